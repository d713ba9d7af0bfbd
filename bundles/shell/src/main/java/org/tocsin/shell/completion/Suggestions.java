package org.tocsin.shell.completion;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AgentView;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.CommandView;
import org.tocsin.server.operations.Credentials;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.Operations;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Syntax;
import org.tocsin.store.Progress;

/**
 * Asks the server for one short page of the names that start with a prefix.
 *
 * @param earlier the arguments already on the line
 * @param prefix what has been typed of this one
 */
record Suggestions(Operations operations, Map<Source, String> earlier, String prefix) {
  private static final Paging PAGE = new Paging(0, 200);
  private static final List<String> EVENT_TYPES =
      List.of(
          LoggedEvent.FIRED,
          LoggedEvent.RECOVERED,
          LoggedEvent.CEASED,
          LoggedEvent.ACKNOWLEDGED,
          LoggedEvent.VALIDATED,
          LoggedEvent.ERROR,
          LoggedEvent.REPORTED,
          "going_up_critical",
          "going_up_warning",
          "going_down_warning",
          "going_down_normal",
          "going_unknown");

  Found from(Source source) {
    return switch (source) {
      case AGENT ->
          Found.in(operations.monitoring().agents(typed(), Set.of(), PAGE), AgentView::name);
      case MODULE ->
          Found.in(
              operations
                  .monitoring()
                  .modules(new Selection(agent(), typed(), Glob.ALL), Set.of(), PAGE),
              ModuleView::name);
      case TEMPLATE ->
          Found.in(
              operations
                  .monitoring()
                  .alerts(new Selection(agent(), module(), typed()), Set.of(), PAGE),
              AlertView::template);
      case GROUP -> defined(DefinitionKind.GROUP);
      case CALENDAR -> defined(DefinitionKind.CALENDAR);
      case ACTION -> defined(DefinitionKind.ACTION);
      case COMMAND -> Found.all(commands().map(CommandView::name).toList());
      case ACTION_OR_COMMAND -> from(Source.ACTION).and(from(Source.COMMAND));
      case FIELD -> fields();
      case KIND -> Found.all(Syntax.words(DefinitionKind.class));
      case DEFINITION -> kind().map(this::defined).orElse(Found.NONE);
      case DEFINITION_OR_AGENT ->
          from(Source.DEFINITION)
              .and(
                  kind().equals(Optional.of(DefinitionKind.ALERT))
                      ? from(Source.AGENT)
                      : Found.NONE);
      case DELIVERY -> deliveries();
      case TOKEN ->
          Found.all(
              operations.credentials().tokens().stream().map(Credentials.TokenView::name).toList());
      case EVENT_TYPE -> Found.all(EVENT_TYPES);
      case SAME_AS -> Found.all(Syntax.words(DayOfWeek.class)).and(Found.all(List.of("holiday")));
    };
  }

  private Glob typed() {
    return Glob.of(Glob.exactly(prefix) + "*");
  }

  private Glob agent() {
    return Glob.of(
        earlier.getOrDefault(Source.AGENT, earlier.getOrDefault(Source.DEFINITION_OR_AGENT, "*")));
  }

  private Glob module() {
    return Glob.of(earlier.getOrDefault(Source.MODULE, "*"));
  }

  private Optional<DefinitionKind> kind() {
    return DefinitionKind.parse(earlier.getOrDefault(Source.KIND, ""));
  }

  private Found defined(DefinitionKind kind) {
    return Found.in(
        operations.definitions().list(Set.of(kind), typed(), PAGE), Editing.Listed::name);
  }

  private Stream<CommandView> commands() {
    return operations.deliveries().commands().stream();
  }

  private Found fields() {
    return Found.all(
        commands()
            .filter(command -> command.name().equals(earlier.get(Source.ACTION_OR_COMMAND)))
            .flatMap(command -> command.fields().stream())
            .map(field -> field.name() + "=")
            .toList());
  }

  /** Old deliveries cannot be found by a prefix, so this offers the newest and the failed ones. */
  private Found deliveries() {
    return Found.all(
        Stream.of(Deliveries.Filter.ALL, new Deliveries.Filter(Progress.FAILED, null, null, null))
            .flatMap(filter -> operations.deliveries().list(filter, PAGE).items().stream())
            .map(DeliveryView::id)
            .toList());
  }

  /**
   * Some names.
   *
   * @param more whether there are others with the same prefix
   */
  record Found(List<String> names, boolean more) {
    static final Found NONE = all(List.of());

    static Found all(List<String> names) {
      return new Found(names, false);
    }

    static <T> Found in(Page<T> page, Function<T, String> name) {
      return new Found(
          page.items().stream().map(name).toList(), page.total() > page.items().size());
    }

    Found and(Found other) {
      return new Found(
          Stream.concat(names.stream(), other.names.stream()).toList(), more || other.more);
    }
  }
}
