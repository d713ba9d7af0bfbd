package org.tocsin.server.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Revision;
import org.tocsin.config.Written;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.server.engine.DefinitionKeeper;
import org.tocsin.server.engine.Transaction;
import org.tocsin.server.operations.Editing;

/** The {@link Editing} operations. */
final class EditingService implements Editing {
  private final Backend backend;

  EditingService(Backend backend) {
    this.backend = backend;
  }

  @Override
  public Page<Listed> list(Set<DefinitionKind> kinds, Glob name, Paging paging) {
    Catalog catalog = backend.catalog();
    Predicate<Written> inSight = inSight();
    List<Written> found =
        catalog.all().stream()
            .filter(
                entry ->
                    (kinds.isEmpty() || kinds.contains(entry.kind())) && name.matches(entry.name()))
            .filter(inSight)
            .sorted(Comparator.comparing(Written::kind).thenComparing(Written::name))
            .toList();
    return paging.cut(found, entry -> listed(catalog, entry));
  }

  @Override
  public Shown show(DefinitionKind kind, String name) {
    Catalog catalog = backend.catalog();
    return shown(catalog, find(catalog, kind, name));
  }

  @Override
  public Shown create(DefinitionKind kind, @Nullable String name, String text, List<String> edits) {
    return save(
        "create",
        catalog -> {
          Revision revision = Revision.parse(kind, text).edited(edits);
          return vacant(catalog, (name == null ? revision : revision.named(name)).finish(now()));
        });
  }

  @Override
  public Shown put(DefinitionKind kind, String name, String text) {
    return save(
        "put",
        catalog -> {
          Revision revision = Revision.parse(kind, text).named(name);
          Optional<Written> old =
              catalog.find(kind, name).filter(entry -> entry.owner() != Written.Owner.BUILT_IN);
          return (old.isPresent() ? revision.keepingSecretsOf(editable(old.get())) : revision)
              .finish(now());
        });
  }

  @Override
  public Shown edit(DefinitionKind kind, String name, List<String> edits) {
    String keys =
        edits.stream()
            .map(edit -> edit.replaceFirst("(?s)\\+?=.*", ""))
            .collect(Collectors.joining(", "));
    return save(
        "edit",
        ": " + keys,
        catalog -> {
          Written old = editable(find(catalog, kind, name));
          StoredDefinition changed =
              Revision.of(old).edited(edits).keepingSecretsOf(old).finish(now());
          if (!changed.name().equals(name)) {
            throw Backend.invalid(
                "a name cannot be edited; copy the " + kind.noun() + ", and delete the old one");
          }
          return changed;
        });
  }

  @Override
  public Shown copy(DefinitionKind kind, String name, String newName, List<String> edits) {
    return save(
        "copy",
        " from " + Names.quote(name),
        catalog -> {
          Written original = find(catalog, kind, name);
          if (!backend.user().administers()) {
            EditRights.requireNoSecret(catalog, original);
          }
          return vacant(catalog, Revision.of(original).edited(edits).named(newName).finish(now()));
        });
  }

  @Override
  public void delete(DefinitionKind kind, String name) {
    backend.attempt(
        () ->
            change(
                catalog -> {
                  Written entry = editable(find(catalog, kind, name));
                  List<String> users = catalog.usersOf(kind, name);
                  if (!users.isEmpty()) {
                    throw Backend.conflict(
                        "the "
                            + entry
                            + " is used by "
                            + (backend.user().hasGroups() ? "others" : Backend.enumerate(users)));
                  }
                  return catalog.sources().stored().stream()
                      .filter(stored -> stored.kind() != kind || !stored.name().equals(name))
                      .toList();
                },
                transaction ->
                    transaction.audit(
                        backend.userName(), "delete", kind.noun() + " " + Names.quote(name))));
  }

  @Override
  public String export(Set<DefinitionKind> kinds, boolean withSecrets) {
    if (withSecrets) {
      backend.user().require(Role.ADMINISTRATOR);
      backend.audit("export", "Exported definitions with their secrets");
    }
    return backend.catalog().export(kinds, withSecrets, inSight());
  }

  @Override
  public int importDays(String calendar, byte[] icalendar, String sameAs, @Nullable String group) {
    return backend.attempt(
        () -> {
          Revision text = Revision.ofIcalendar(icalendar);
          int count = text.icalendarDays(backend.parts().zone());
          if (count == 0) {
            throw Backend.invalid("no event in the file covers a whole day");
          }
          // The name follows the content, so importing a file again replaces its days.
          String name =
              calendar + "@ics-" + UUID.nameUUIDFromBytes(icalendar).toString().substring(0, 8);
          StoredDefinition days =
              text.withText("calendar", calendar)
                  .withText("same_as", sameAs)
                  .withText("group", group)
                  .named(name)
                  .finish(now());
          StoredDefinition holder =
              Revision.parse(DefinitionKind.CALENDAR, "").named(calendar).finish(now());
          change(
              catalog -> {
                List<StoredDefinition> stored = with(catalog.sources().stored(), days);
                return catalog.find(DefinitionKind.CALENDAR, calendar).isPresent()
                    ? stored
                    : with(stored, holder);
              },
              transaction ->
                  transaction.audit(
                      backend.userName(), "import", "the special days " + Names.quote(name)));
          return count;
        });
  }

  @Override
  public void reload() {
    backend.attempt(
        () -> {
          backend.parts().keeper().reload(backend.userName());
          return true;
        });
  }

  private Shown save(String operation, Author author) {
    return save(operation, "", author);
  }

  /** The audit entry names the definition and never quotes it, since it may hold secrets. */
  private Shown save(String operation, String note, Author author) {
    AtomicReference<StoredDefinition> saved = new AtomicReference<>();
    DefinitionKeeper.Edit edit =
        catalog -> {
          StoredDefinition definition = author.write(catalog);
          saved.set(definition);
          return with(catalog.sources().stored(), definition);
        };
    Supplier<StoredDefinition> written = () -> requireNonNull(saved.get());
    Catalog after =
        backend.attempt(
            () ->
                change(
                    edit,
                    transaction ->
                        transaction.audit(
                            backend.userName(),
                            operation,
                            written.get().kind().noun()
                                + " "
                                + Names.quote(written.get().name())
                                + note)));
    return shown(after, after.find(written.get().kind(), written.get().name()).orElseThrow());
  }

  /** Every change of the stored definitions goes through here. */
  private Catalog change(DefinitionKeeper.Edit edit, Consumer<Transaction> audit)
      throws InvalidDefinitionsException, UnavailableException {
    return backend
        .parts()
        .keeper()
        .change(
            catalog -> {
              List<StoredDefinition> stored = edit.apply(catalog);
              if (!backend.user().administers()) {
                new EditRights(backend).check(catalog, stored);
              }
              return stored;
            },
            audit);
  }

  private Predicate<Written> inSight() {
    Set<String> agents = backend.agentsInSight();
    return entry -> backend.sight().covers(entry, agents);
  }

  private static List<StoredDefinition> with(
      List<StoredDefinition> stored, StoredDefinition definition) {
    List<StoredDefinition> all = new ArrayList<>(stored);
    all.replaceAll(
        old ->
            old.kind() == definition.kind() && old.name().equals(definition.name())
                ? definition
                : old);
    if (!all.contains(definition)) {
      all.add(definition);
    }
    return all;
  }

  /** A stock definition gives way to one of the same name. */
  private static StoredDefinition vacant(Catalog catalog, StoredDefinition definition) {
    Optional<Written> taken =
        catalog
            .find(definition.kind(), definition.name())
            .filter(entry -> entry.owner() != Written.Owner.BUILT_IN);
    if (taken.isPresent()) {
      throw Backend.conflict(
          "the "
              + taken.get()
              + " exists already"
              + (taken.get().owner() == Written.Owner.FILE ? ", at " + taken.get().place() : ""));
    }
    return definition;
  }

  private static Written editable(Written entry) {
    return switch (entry.owner()) {
      case STORE -> entry;
      case FILE ->
          throw Backend.conflict(
              "the " + entry + " belongs to a file; change it at " + entry.place());
      case BUILT_IN ->
          throw Backend.conflict(
              "the " + entry + " is built in; copy it, or define one of the same name");
    };
  }

  private Written find(Catalog catalog, DefinitionKind kind, String name) {
    if (kind == DefinitionKind.COMMAND && catalog.sources().commands().containsKey(name)) {
      throw Backend.conflict(
          "the Command "
              + Names.quote(name)
              + " is built in or comes from a bundle, so it has no definition to show or change");
    }
    Predicate<Written> inSight = inSight();
    return catalog
        .find(kind, name)
        .filter(inSight)
        .orElseThrow(
            () ->
                Backend.notFound(
                    "no "
                        + kind.noun()
                        + " is named "
                        + Names.quote(name)
                        + Names.suggestion(
                            name,
                            catalog.all().stream()
                                .filter(entry -> entry.kind() == kind)
                                .filter(inSight)
                                .map(Written::name)
                                .toList())));
  }

  private static Shown shown(Catalog catalog, Written entry) {
    return new Shown(listed(catalog, entry), catalog.yaml(entry), catalog.json(entry));
  }

  private static Listed listed(Catalog catalog, Written entry) {
    boolean stored = entry.owner() == Written.Owner.STORE;
    return new Listed(
        entry.kind(),
        entry.name(),
        stored ? "store" : entry.place(),
        stored,
        catalog.summary(entry));
  }

  private Instant now() {
    return backend.parts().clock().instant();
  }

  private interface Author {
    StoredDefinition write(Catalog current) throws InvalidDefinitionsException;
  }
}
