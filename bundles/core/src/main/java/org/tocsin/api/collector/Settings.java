package org.tocsin.api.collector;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An element of a configuration file. It is immutable. Where a setting is missing or wrong, a
 * method throws what {@link #mistake} returns, which a Collector need not catch.
 */
@ProviderType
public interface Settings {

  /** Returns the one child with a tag. */
  Settings child(String tag);

  /** Returns the children with a tag, in the order of writing. */
  List<? extends Settings> children(String tag);

  /** Returns an attribute, if it is there. */
  Optional<String> find(String attribute);

  /** Returns an attribute. */
  String text(String attribute);

  /** Returns the text outside any child, without its indentation. It may be empty. */
  String content();

  /** Returns an attribute that is a decimal number. */
  double number(String attribute);

  /** Returns an attribute such as {@code 90} or {@code 5m}, which is at least a second. */
  Duration duration(String attribute, Duration fallback);

  /** Returns what tells this element from the others in its file. */
  String path();

  /** Returns an exception whose message gives the file, this element's line and a cause. */
  RuntimeException mistake(String cause);
}
