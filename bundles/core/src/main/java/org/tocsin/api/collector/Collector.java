package org.tocsin.api.collector;

import java.io.IOException;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of agent. Make an implementation a Declarative Services component, and annotate its class
 * with {@link Name}. If it has a public constructor without parameters and needs no other service,
 * {@code tocsin agent} can run it too, where there is no OSGi framework.
 *
 * <p>A Collector only measures. Schedules, time limits, buffering, delivery and the actions of
 * alarms are the runtime's work.
 */
@ConsumerType
public interface Collector {

  /**
   * Starts the agent that one configuration file asks for. Several may be open at once.
   *
   * <p>The call comes on the new agent's thread, under the rules of {@link Probe}. If it throws,
   * operators see the message, and it is repeated when the next collection is due.
   *
   * @param specific the file's {@code <Specific>} element, which is empty if there is none
   */
  Probe open(Settings specific) throws IOException, InterruptedException;

  /** The name by which configuration files ask for a Collector. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Name {
    /** Lower-case letters, digits and hyphens. */
    String value();
  }
}
