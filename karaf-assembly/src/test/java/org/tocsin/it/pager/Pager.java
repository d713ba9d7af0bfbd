package org.tocsin.it.pager;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;

/** A third party's Command, which answers with the version of its bundle. */
@Declaration(name = "pager")
public class Pager implements BundleActivator, Command {
  private String version;

  @Override
  public void start(BundleContext context) {
    version = context.getBundle().getVersion().toString();
    context.registerService(Command.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public Outcome send(Message message) {
    return Outcome.delivered(version);
  }
}
