package org.tocsin.server.service;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Sources;
import org.tocsin.config.Written;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Settings;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.server.operations.Backtests;

/**
 * Lays a draft over the live definitions. Both are loaded as one set, the draft first, and each
 * live definition or setting that then turns out to be said twice gives way.
 */
final class Overlay {
  private static final Pattern CLASH =
      Pattern.compile(" is (already defined|set to something else) at ");

  /** An alert's derived name has the values of most selectors, but not which they are. */
  private static final Pattern SELECTOR =
      Pattern.compile("\"(agent|group|service|logtrend)\": ?(\\{[^}]*})?");

  private final List<SourceFile> draft;
  private final Catalog live;
  private final List<SourceFile> settings;
  private final List<Written> kept;

  private Overlay(List<SourceFile> draft, Catalog live) {
    this.draft = draft;
    this.live = live;
    settings = settings(live.definitions().settings());
    kept = new ArrayList<>(live.all());
    kept.removeIf(written -> written.owner() == Written.Owner.BUILT_IN);
  }

  /** Returns the definitions that would be in force with a draft. */
  static Definitions load(Backtests.Draft draft, Catalog live) throws InvalidDefinitionsException {
    List<SourceFile> files = files(draft);
    return draft.whole()
        ? Catalog.load(new Sources(files, List.of(), live.sources().commands())).definitions()
        : new Overlay(files, live).merge();
  }

  private static List<SourceFile> files(Backtests.Draft draft) throws InvalidDefinitionsException {
    if (draft instanceof Backtests.Draft.Of text) {
      return List.of(text.file());
    }
    Path path = ((Backtests.Draft.At) draft).path();
    if (Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw Backend.invalid(path + ": it is neither a plain file nor a folder");
    }
    List<SourceFile> files = new SourceFolder(path, path).read();
    if (files.stream().allMatch(file -> SourceFile.isAttachment(file.name()))) {
      throw Backend.invalid(path + ": there is no YAML file in it");
    }
    return files;
  }

  private Definitions merge() {
    Catalog merged = loadGivingWay();
    Set<Identity> drafted =
        merged.all().stream()
            .filter(written -> written.owner() == Written.Owner.FILE)
            .map(Identity::of)
            .collect(Collectors.toSet());
    // Unnamed definitions may be repeated, so these did not clash.
    boolean replacesMore = kept.removeIf(written -> drafted.contains(Identity.of(written)));
    return inLiveOrder((replacesMore ? loadGivingWay() : merged).definitions());
  }

  private Catalog loadGivingWay() {
    while (true) {
      try {
        return Catalog.load(sources());
      } catch (InvalidDefinitionsException e) {
        List<String> clashes = e.errors().stream().filter(CLASH.asPredicate()).toList();
        boolean gaveWay = kept.removeIf(written -> isBlamed(written.toString(), clashes));
        gaveWay |= settings.removeIf(file -> isBlamed(file.name(), clashes));
        if (!gaveWay) {
          throw Backend.invalid(
              e.errors().stream().map(this::placed).collect(Collectors.joining("\n")));
        }
      }
    }
  }

  private Sources sources() {
    Stream<SourceFile> attachments =
        live.sources().files().stream().filter(file -> SourceFile.isAttachment(file.name()));
    return new Sources(
        Stream.of(draft.stream(), settings.stream(), attachments).flatMap(files -> files).toList(),
        kept.stream()
            .map(written -> new StoredDefinition(written.kind(), written.name(), written.json()))
            .toList(),
        live.sources().commands());
  }

  /** Gives its file and line back to a live definition that the draft has made wrong. */
  private String placed(String error) {
    return kept.stream()
        .filter(written -> written.owner() == Written.Owner.FILE)
        .filter(written -> isBlamed(written.toString(), List.of(error)))
        .map(written -> written.place() + ": " + error)
        .findFirst()
        .orElse(error);
  }

  /**
   * Where order decides, a replacement takes the place of what it replaces, and new ones follow.
   */
  private Definitions inLiveOrder(Definitions merged) {
    Definitions before = live.definitions();
    Function<StandaloneAlert, String> name = alert -> alert.template().name();
    return new Definitions(
        merged.settings(),
        merged.groups(),
        merged.tags(),
        merged.agents(),
        ordered(merged.policies(), before.policies(), Policy::name),
        merged.commands(),
        merged.actions(),
        merged.templates(),
        merged.alerts(),
        ordered(merged.correlations(), before.correlations(), name),
        merged.traps(),
        merged.services(),
        merged.downtimes());
  }

  private static <T> List<T> ordered(List<T> items, List<T> model, Function<T, String> name) {
    List<String> names = Stream.concat(model.stream(), items.stream()).map(name).toList();
    return items.stream().sorted(Comparator.comparing(name.andThen(names::indexOf))).toList();
  }

  private static boolean isBlamed(String place, List<String> errors) {
    return errors.stream().anyMatch(error -> error.startsWith(place + ":"));
  }

  /** Returns each setting that bears on a decision as a file of its own. */
  private static List<SourceFile> settings(Settings settings) {
    List<SourceFile> files = new ArrayList<>();
    BiConsumer<String, Object> add =
        (key, value) -> files.add(new SourceFile("the live " + key, key + ": \"" + value + "\""));
    add.accept("timezone", settings.zone());
    add.accept("max_modules", settings.maxModules());
    Optional.ofNullable(settings.eventWindow())
        .ifPresent(window -> add.accept("event_window", window.toSeconds()));
    Optional.ofNullable(settings.logWindow())
        .ifPresent(window -> add.accept("log_window", window.toSeconds()));
    return files;
  }

  private record Identity(DefinitionKind kind, String name, Set<String> selectors) {
    static Identity of(Written written) {
      return new Identity(
          written.kind(),
          written.name(),
          SELECTOR
              .matcher(written.json())
              .results()
              .map(MatchResult::group)
              .collect(Collectors.toSet()));
    }
  }
}
