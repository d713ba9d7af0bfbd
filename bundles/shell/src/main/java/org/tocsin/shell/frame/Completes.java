package org.tocsin.shell.frame;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says what the Tab key offers for an option or argument. An enum needs no such mark. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Completes {

  Source value();

  /** Where the names come from. Some depend on an earlier argument. */
  enum Source {
    AGENT,
    /** Of the agent. */
    MODULE,
    /** Of the alerts of the agent and module. */
    TEMPLATE,
    GROUP,
    CALENDAR,
    ACTION,
    COMMAND,
    ACTION_OR_COMMAND,
    /** Of the Command. */
    FIELD,
    KIND,
    /** Of the kind. */
    DEFINITION,
    /** A definition of the kind or, if that is {@code alert}, an agent too. */
    DEFINITION_OR_AGENT,
    DELIVERY,
    EVENT_TYPE,
    TOKEN,
    SAME_AS
  }
}
