package org.tocsin.api.command;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;

/** One notification for one destination, with its macros expanded. It is immutable. */
@ProviderType
public interface Message {

  /** Why a message is sent. A later release may add kinds. */
  enum Kind {
    FIRED,
    RECOVERED,
    /**
     * Stands for the messages that exceeded a rate limit. Its subject and body count and name their
     * alerts; everything else is from the most severe of them.
     */
    DIGEST
  }

  /** Returns the id, which every attempt repeats so that a receiver can drop a duplicate. */
  String id();

  /** Returns an id that all messages share from an alert's first firing to its recovery. */
  String problem();

  /** Returns why this message is sent. */
  Kind kind();

  /** Returns when it was decided, which may be long before this attempt. */
  Instant time();

  /** Returns the template's priority. */
  Priority priority();

  /** Returns the template's name. */
  String template();

  /** Returns the agent's name. */
  String agent();

  /** Returns the agent's main address, if it has one. */
  Optional<String> agentAddress();

  /** Returns the module's name, if the alert has a single module. */
  Optional<String> module();

  /** Returns the value that caused this message, if a single one did. */
  Optional<Value> value();

  /** Returns how often the alert has fired in its current window. */
  int timesFired();

  /** Returns the action's name. */
  String action();

  /** Returns the short code that acknowledges the alert; empty unless this message is a firing. */
  Optional<String> acknowledgementCode();

  /** Returns one line of plain text that says what happened, for use when a field is empty. */
  String summary();

  /**
   * Returns a field, escaped for its declared kind, or the empty string if nothing sets it.
   *
   * @throws IllegalArgumentException if the Command declares no such field
   */
  String field(String name);

  /** Returns a field escaped for another kind, as when a second field chooses the format. */
  String field(String name, TextKind kind);

  /**
   * Returns a field in which each chart macro is replaced, unescaped, by what {@code charts} makes
   * of it. The other forms drop chart macros.
   */
  String field(String name, TextKind kind, Function<Chart, String> charts);

  /** Returns the message as one line of JSON, without its secret fields. */
  String toJson();

  /** Returns the time that this attempt may take. Set the time-outs of sockets within it. */
  Duration timeout();
}
