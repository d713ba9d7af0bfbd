package org.tocsin.server.service;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.core.evaluator.Views;
import org.tocsin.server.engine.Transaction;
import org.tocsin.server.operations.OperationException;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

/**
 * The parts of the server, with each of their failures turned into an {@link OperationException}.
 */
record Backend(Parts parts) {

  /** Runs work on the evaluator. */
  <T> T evaluate(Function<Transaction, T> work) {
    return attempt(() -> parts.engine().call(work));
  }

  <T> T view(Function<Views, T> look) {
    return evaluate(transaction -> look.apply(transaction.evaluator().views()));
  }

  Catalog catalog() {
    return attempt(() -> parts.keeper().current());
  }

  void audit(String user, String operation, String text) {
    evaluate(
        transaction -> {
          transaction.audit(user, operation, text);
          return true;
        });
  }

  <T> T read(Function<Store, T> query) {
    return attempt(() -> query.apply(parts.store()));
  }

  <T> T attempt(Step<T> step) {
    try {
      return step.run();
    } catch (UnavailableException e) {
      throw new OperationException(
          OperationException.Reason.UNAVAILABLE, String.valueOf(e.getMessage()));
    } catch (StoreException e) {
      throw new OperationException(
          OperationException.Reason.UNAVAILABLE, "the store is unavailable: " + e.getMessage());
    } catch (InvalidDefinitionsException e) {
      throw new OperationException(
          OperationException.Reason.INVALID, String.valueOf(e.getMessage()));
    }
  }

  static OperationException notFound(String message) {
    return new OperationException(OperationException.Reason.NOT_FOUND, message);
  }

  static OperationException invalid(String message) {
    return new OperationException(OperationException.Reason.INVALID, message);
  }

  static OperationException conflict(String message) {
    return new OperationException(OperationException.Reason.CONFLICT, message);
  }

  /** Names some things for the audit log, without listing thousands. */
  static String enumerate(List<?> things) {
    int shown = 10;
    String first =
        things.stream().limit(shown).map(Object::toString).collect(Collectors.joining(", "));
    return things.size() > shown ? first + " and " + (things.size() - shown) + " more" : first;
  }

  interface Step<T> {
    T run() throws UnavailableException, InvalidDefinitionsException;
  }
}
