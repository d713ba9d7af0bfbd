package org.tocsin.server;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Command;
import org.tocsin.server.dispatch.Channel;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.service.Parts;

/** Follows the {@link Command} services as they come and go. */
@Component(service = {})
public final class CommandTracker {
  private static final Logger LOG = LoggerFactory.getLogger(CommandTracker.class);

  private final Channels channels;
  private final Map<ServiceReference<Command>, Channel> tracked = new ConcurrentHashMap<>();

  @Activate
  public CommandTracker(@Reference Parts parts) {
    channels = parts.channels();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addCommand(Command command, ServiceReference<Command> reference) {
    Bundle bundle = reference.getBundle();
    String provider =
        bundle == null
            ? command.getClass().getName()
            : bundle.getSymbolicName() + " " + bundle.getVersion();
    try {
      Channel channel = new Channel(command, provider);
      tracked.put(reference, channel);
      channels.add(
          channel,
          reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking
              ? ranking
              : 0);
      LOG.debug("The Command {} is provided by {}", channel.spec().name(), provider);
    } catch (IllegalArgumentException e) {
      LOG.warn(
          "The Command {} of {} is ignored, because {}",
          command.getClass().getName(),
          provider,
          e.getMessage());
    }
  }

  void updatedCommand(ServiceReference<Command> reference) {
    Optional.ofNullable(tracked.get(reference)).ifPresent(channels::reconfigured);
  }

  /** The Command is deactivated only after this returns, so a send in flight can still end well. */
  void removeCommand(ServiceReference<Command> reference) {
    Optional.ofNullable(tracked.remove(reference)).ifPresent(channels::remove);
  }
}
