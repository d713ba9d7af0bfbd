package org.tocsin.api.command;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One field of a {@link Declaration}. Actions and templates fill it by name or by position. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Field {

  /** Lower-case letters, digits and underscores. */
  String name();

  /** A few words that tell an operator what to put here. */
  String label() default "";

  /** The kind of text, which decides how the values of macros are escaped. */
  TextKind kind() default TextKind.PLAIN;

  /** What the field means to the dispatcher. */
  Role role() default Role.SETTING;

  /** Whether a message is rejected, without reaching the Command, when this is empty. */
  boolean required() default false;

  /** Whether the value is kept out of listings, logs and the JSON form of a message. */
  boolean secret() default false;

  /** The only values allowed besides the empty one. None means any. */
  String[] choices() default {};

  /** What a field means to the dispatcher. */
  enum Role {
    /** Nothing: it is passed on. */
    SETTING,
    /** Where the message goes. Each destination has its own queue. */
    DESTINATION,
    /**
     * Destinations separated by commas. The Command is called for each with only that one in the
     * field, and each is retried on its own. At most one field has this role.
     */
    RECIPIENTS,
    /** A headline that a person reads. It is marked on recovery, and replaced in a digest. */
    SUBJECT,
    /** A text that a person reads. It is marked on recovery, and replaced in a digest. */
    BODY
  }
}
