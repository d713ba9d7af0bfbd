package org.tocsin.server.operations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.tocsin.access.Role;

/**
 * Who may call an operation, which {@link Operations#as} enforces. One without this mark is for
 * administrators alone.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Needs {
  /** The role that the user's must include. None means that any will do. */
  Role[] value() default {};

  /** Whether it shows the whole server, and so is closed to a user whom groups confine. */
  boolean allGroups() default false;
}
