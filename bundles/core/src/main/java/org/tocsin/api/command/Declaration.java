package org.tocsin.api.command;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a {@link Command} and describes what it takes. It is an annotation so that {@code tocsin
 * check} and {@code tocsin replay} can read it from a jar without running the Command.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Declaration {

  /** What an action writes after {@code command:}. Lower-case letters, digits and hyphens. */
  String name();

  /** One line for listings. */
  String description() default "";

  /** The fields by position: the first is {@code field1}. At most 20. */
  Field[] fields() default {};

  /**
   * How many of the first fields a template may fill by position. It must name the others, since
   * what it has at their positions is written for other Commands. An action may fill any.
   */
  int positionalFields() default 20;

  /** The time that one attempt may take, unless the action has a {@code timeout}. */
  int timeoutSeconds() default 30;

  /** How many attempts may run at once for one action and destination. */
  int concurrency() default 4;

  /** Whether all destinations share one device, so that only one attempt runs at a time. */
  boolean exclusive() default false;

  /**
   * How many messages a minute one action may send to one destination before the rest go as a
   * digest, unless the action sets its own limit. 0 is no limit.
   */
  int messagesPerMinute() default 0;

  /**
   * How many attempts with an unknown outcome make a delivery fail, for channels where a duplicate
   * is costly. 0 retries them like any other failure.
   */
  int maxUnknownOutcomes() default 0;
}
