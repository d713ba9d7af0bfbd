package org.tocsin.http.tls;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.Input;

/**
 * Serves HTTPS from the first moment at which the certificate and the key are good, and takes over
 * each later pair that is. No fault in them stops the server: the log and {@code tocsin:inputs}
 * name it.
 */
@Component(immediate = true, configurationPid = "org.tocsin.listeners")
public final class HttpsListener implements Input {
  private static final Logger LOG = LoggerFactory.getLogger(HttpsListener.class);
  private static final int LOOK_SECONDS = 2;

  private final BundleContext context;
  private final ScheduledExecutorService looks =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "tocsin-https"));
  private volatile Report report = report(State.OFF, "no https_cert_file is set");
  private @Nullable Serving serving;

  private record Serving(
      HttpsConnector connector,
      ServiceRegistration<?> registration,
      List<PemFile> files,
      Instant expiry) {}

  @Activate
  public HttpsListener(BundleContext context) {
    this.context = context;
  }

  @Activate
  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the executor is shut down.
  void start(Map<String, ?> properties) {
    Path home = Path.of(requireNonNullElse(context.getProperty("karaf.base"), "."));
    try {
      Optional<HttpsSettings> settings = HttpsSettings.read(properties, home);
      if (settings.isPresent()) {
        look(settings.get());
        looks.scheduleWithFixedDelay(
            () -> look(settings.get()), LOOK_SECONDS, LOOK_SECONDS, TimeUnit.SECONDS);
      }
    } catch (TlsException e) {
      announce(State.DOWN, String.valueOf(e.getMessage()));
    }
  }

  @Deactivate
  synchronized void stop() {
    looks.shutdown();
    if (serving != null) {
      serving.registration().unregister();
    }
  }

  @Override
  public Report report() {
    return report;
  }

  private synchronized void look(HttpsSettings settings) {
    if (looks.isShutdown()) {
      return;
    }
    String fault = "";
    try {
      serve(settings);
    } catch (TlsException e) {
      fault = String.valueOf(e.getMessage());
    }
    String place = settings.address() + ":" + settings.port();
    if (serving == null) {
      announce(State.DOWN, fault);
    } else if (serving.connector().hasFailed()) {
      announce(State.DOWN, "cannot listen on " + place + ": it is in use, or not this machine's");
    } else if (serving.expiry().isBefore(Instant.now())) {
      announce(State.DOWN, settings.certificate() + ": it expired at " + serving.expiry());
    } else {
      announce(
          State.UP,
          "listens on %s, with a certificate that expires at %s".formatted(place, serving.expiry())
              + (fault.isEmpty() ? "" : "; it stays, because " + fault));
    }
  }

  private void serve(HttpsSettings settings) throws TlsException {
    List<PemFile> files =
        List.of(PemFile.read(settings.certificate()), PemFile.read(settings.key()));
    Serving old = serving;
    if (old != null && old.files().equals(files)) {
      return;
    }
    Identity identity = Identity.of(files.get(0), files.get(1));
    if (old == null) {
      HttpsConnector connector = new HttpsConnector(settings, identity);
      ServiceRegistration<?> registration =
          context.registerService(ConnectorFactory.class, connector, null);
      serving = new Serving(connector, registration, files, identity.expiry());
    } else {
      old.connector().renew(identity);
      serving = new Serving(old.connector(), old.registration(), files, identity.expiry());
    }
  }

  private void announce(State state, String detail) {
    Report next = report(state, detail);
    if (!next.equals(report)) {
      if (state == State.UP) {
        LOG.info("HTTPS {}", detail);
      } else {
        LOG.warn("HTTPS is down: {}", detail);
      }
    }
    report = next;
  }

  private static Report report(State state, String detail) {
    return new Report("https", state, detail, List.of());
  }
}
