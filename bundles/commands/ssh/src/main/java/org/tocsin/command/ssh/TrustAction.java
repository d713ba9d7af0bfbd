package org.tocsin.command.ssh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.tocsin.command.support.StateFile;

/**
 * {@code tocsin:ssh-trust}. It fails unless the host ends up trusted, so a script can rely on it.
 */
@Service
@Command(
    scope = "tocsin",
    name = "ssh-trust",
    description = "Shows a host's SSH key, and trusts it once you confirm it")
public final class TrustAction implements Action {
  @Reference @Nullable BundleContext context;

  @Argument(name = "host", description = "HOST[:PORT], as the actions spell it", required = true)
  String host = "";

  @Option(
      name = "--fingerprint",
      description = "Trust the key if it has this SHA256:... fingerprint")
  String fingerprint = "";

  @Option(name = "--yes", description = "Trust whatever key a new host shows")
  boolean yes;

  @Option(name = "--replace", description = "With --fingerprint: replace a key that has changed")
  boolean replace;

  @Override
  public Object execute() throws IOException, InterruptedException {
    Path installation = Path.of(requireNonNull(context).getProperty(StateFile.BASE_PROPERTY));
    return new HostTrust(new KnownHosts(installation))
        .trust(host, new HostTrust.Consent(fingerprint, yes, replace));
  }
}
