package org.tocsin.server.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;

/**
 * Changes the definitions in force, one change at a time. Parsing happens on the caller's thread,
 * so that samples are not kept waiting.
 */
public final class DefinitionKeeper {
  private static final Logger LOG = LoggerFactory.getLogger(DefinitionKeeper.class);
  private static final String FILES = "files";

  private final Engine engine;
  private final DefinitionFiles files;
  private Object seen = "";
  private Object tried = "";

  public DefinitionKeeper(Engine engine, DefinitionFiles files) {
    this.engine = engine;
    this.files = files;
  }

  public Catalog current() throws UnavailableException {
    return engine
        .catalog()
        .orElseThrow(
            () -> new UnavailableException(engine.notReady().orElse("the server is starting")));
  }

  /**
   * Reloads if the files have changed and then stayed the same since the last call, so that one
   * that is half written is not mistaken for a shorter one.
   *
   * @return whether they have changed since the last call
   */
  public synchronized boolean poll() {
    Object version = files.version();
    boolean settled = version.equals(seen);
    seen = version;
    if (settled && !version.equals(tried) && engine.notReady().isEmpty()) {
      tryToLoad(version);
    }
    return !settled;
  }

  private void tryToLoad(Object version) {
    try {
      List<String> known = files.errors();
      try {
        load(FILES);
      } catch (InvalidDefinitionsException e) {
        if (!e.errors().equals(known)) {
          raise(e);
        }
      }
      tried = version;
    } catch (UnavailableException e) {
      LOG.debug("The reload will be tried again: {}", e.getMessage());
    }
  }

  /** Reads the files, and puts them in force if they have changed and are right. */
  public synchronized void reload(String user)
      throws InvalidDefinitionsException, UnavailableException {
    Optional<String> refusal = engine.notReady();
    if (refusal.isPresent()) {
      throw new UnavailableException(refusal.get());
    }
    files.disinherit();
    load(user);
  }

  private void load(String user) throws InvalidDefinitionsException, UnavailableException {
    Catalog base = current();
    Catalog next = files.load(base.sources().stored(), base);
    if (!next.sources().files().equals(base.sources().files())) {
      apply(
          base,
          next,
          transaction -> transaction.audit(user, "reload", "Reloaded the definition files"));
      LOG.info("Reloaded the definition files");
    } else if (!next.equals(base)) {
      apply(base, next, transaction -> {});
    }
  }

  /**
   * Changes the stored definitions, if the whole set is right afterwards.
   *
   * @param audit writes the audit entry, in the same commit
   */
  public synchronized Catalog change(Edit edit, Consumer<Transaction> audit)
      throws InvalidDefinitionsException, UnavailableException {
    Catalog base = current();
    Catalog next =
        Catalog.load(
            new Sources(base.sources().files(), edit.apply(base), base.sources().commands()));
    apply(base, next, audit);
    // Files that were refused may be right in the light of this change.
    tried = "";
    return next;
  }

  private void apply(Catalog base, Catalog next, Consumer<Transaction> also)
      throws UnavailableException {
    boolean applied =
        engine.call(
            transaction -> {
              if (!transaction.catalog().equals(base)) {
                return false;
              }
              transaction.define(next);
              also.accept(transaction);
              return true;
            });
    if (!applied) {
      throw new UnavailableException("the server has just reopened its store");
    }
  }

  private void raise(InvalidDefinitionsException e) throws UnavailableException {
    String text = "The definition files are not in force: " + e.errors().get(0);
    engine.run(
        transaction ->
            transaction
                .evaluator()
                .log(
                    LoggedEvent.of(
                        transaction.now(),
                        LoggedEvent.ERROR,
                        Priority.WARNING,
                        new AlertKey("", "", ""),
                        text)));
  }

  /** Works out all the stored definitions after a change. */
  public interface Edit {
    List<StoredDefinition> apply(Catalog current) throws InvalidDefinitionsException;
  }
}
