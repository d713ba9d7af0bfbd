package org.tocsin.it.pager;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;

/**
 * A third party's Command. It notes each attempt in pager.log as "AGENT VERSION ID", and hangs if
 * the module is named after its bundle's version.
 */
@Declaration(name = "pager", timeoutSeconds = 600)
public class Pager implements BundleActivator, Command {
  private String version;

  @Override
  public void start(BundleContext context) {
    version = "v" + context.getBundle().getVersion().getMajor();
    context.registerService(Command.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public Outcome send(Message message) throws InterruptedException {
    try {
      Path log = Path.of(System.getProperty("karaf.base"), "pager.log");
      Files.writeString(
          log, message.agent() + " " + version + " " + message.id() + "\n", CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (message.module().orElseThrow().equals(version)) {
      new CountDownLatch(1).await();
    }
    return Outcome.delivered(version);
  }
}
