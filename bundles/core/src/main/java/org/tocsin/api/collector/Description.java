package org.tocsin.api.collector;

import org.osgi.annotation.versioning.ProviderType;

/** Takes the data and alarms that an agent has, in the order in which they are to be numbered. */
@ProviderType
public interface Description {

  /** Announces something that the agent measures. */
  void add(Data<?> data);

  /** Announces an alarm that the agent may raise. */
  void add(Alarm alarm);
}
