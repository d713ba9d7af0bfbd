package org.tocsin.server.service;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.engine.Transaction;
import org.tocsin.server.operations.OperationException;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Progress;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

/**
 * The parts of the server at one user's service, with each of their failures turned into an {@link
 * OperationException}.
 */
record Backend(Parts parts, User user) {
  String userName() {
    return user.name();
  }

  Sight sight() {
    return new Sight(user);
  }

  /** Names the agents that the user can see; null for all. */
  @Nullable Set<String> agentsInSight() {
    return user.hasGroups() ? view(views -> requireNonNull(sight().agents(views))) : null;
  }

  /** Looks at as much of a selection as the user can see. */
  <T> T view(Selection selection, BiFunction<Views, Selection, T> look) {
    return view(views -> look.apply(views, sight().narrow(selection, views)));
  }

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

  void audit(String operation, String text) {
    evaluate(
        transaction -> {
          transaction.audit(userName(), operation, text);
          return true;
        });
  }

  <T> T read(Function<Store, T> query) {
    return attempt(() -> query.apply(parts.store()));
  }

  /** Counts the notifications about some agents; through any Command, given null. */
  long countDeliveries(Progress progress, @Nullable String command, Set<String> agents) {
    OutboxStore.Query query = new OutboxStore.Query(progress, command, null, null);
    return read(store -> store.outbox().list(query, agents, new Paging(0, 1))).total();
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
