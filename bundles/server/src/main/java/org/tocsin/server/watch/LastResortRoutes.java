package org.tocsin.server.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Written;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Route;
import org.tocsin.server.service.Parts;

/**
 * Knows the last-resort action and its fallbacks, even if the server has never reached its store.
 * The action may be defined in the store, and the files may be wrong, so a copy is kept on disk.
 */
final class LastResortRoutes {
  private final Parts parts;
  private final Path file;
  private final KeptNotification copy;
  private String filesRead = "";
  private @Nullable List<Route> copied;
  private volatile Optional<Bulletins> offline = Optional.empty();

  LastResortRoutes(Parts parts) {
    this.parts = parts;
    file = parts.stateFolder().resolve("last-resort.json");
    copy = new KeptNotification(file);
  }

  /** Returns how to reach the action, or empty if none is set. It never blocks. */
  Optional<Bulletins> current() {
    Optional<Catalog> inForce = parts.engine().catalog();
    return inForce.isPresent() ? in(inForce.get()) : offline;
  }

  /**
   * Brings the copy up to date or, while no definitions are in force, looks for the action without
   * them.
   *
   * @return why the copy cannot be written
   */
  Optional<String> refresh() {
    Optional<Catalog> inForce = parts.engine().catalog();
    if (inForce.isPresent()) {
      return save(in(inForce.get()));
    }
    if (!parts.engine().isStarting()) {
      String digest = parts.files().digestOnDisk();
      if (!digest.equals(filesRead)) {
        offline = withoutStore();
        filesRead = digest;
      }
    }
    return Optional.empty();
  }

  private Optional<String> save(Optional<Bulletins> action) {
    List<Route> routes = action.map(Bulletins::routes).orElse(List.of());
    try {
      if (!routes.equals(copied)) {
        copy.keep(action.map(Bulletins::specimen));
        copied = routes;
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("cannot write " + file + ": " + e.getMessage());
    }
  }

  /** The files come first, so that an address which was corrected during a stop is used. */
  private Optional<Bulletins> withoutStore() {
    try {
      Catalog files = parts.files().loadWithoutStore();
      Optional<Bulletins> action = in(files);
      boolean mayBeReplacedInStore =
          action.stream()
              .flatMap(found -> found.routes().stream())
              .flatMap(route -> files.find(DefinitionKind.ACTION, route.action()).stream())
              .anyMatch(written -> written.owner() == Written.Owner.BUILT_IN);
      return mayBeReplacedInStore ? fromCopy().or(() -> action) : action;
    } catch (InvalidDefinitionsException e) {
      return fromCopy();
    }
  }

  /** The zone is not in the copy; it only changes how times are shown. */
  private Optional<Bulletins> fromCopy() {
    return copy.read()
        .map(Notification::routes)
        .map(routes -> new Bulletins(parts.cluster().name(), routes, ZoneId.of("UTC")));
  }

  private Optional<Bulletins> in(Catalog catalog) {
    return Optional.ofNullable(catalog.definitions().settings().lastResort())
        .map(catalog.definitions()::routes)
        .map(
            routes ->
                new Bulletins(
                    parts.cluster().name(), routes, catalog.definitions().settings().zone()));
  }
}
