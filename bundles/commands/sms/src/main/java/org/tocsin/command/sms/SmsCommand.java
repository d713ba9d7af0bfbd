package org.tocsin.command.sms;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.pdu.Sms;

/** Sends an SMS through a GSM modem, and takes replies. Without a modem it runs no thread. */
@Component(
    service = {Command.class, Modems.class},
    configurationPid = "org.tocsin.command.sms",
    immediate = true)
@Declaration(
    name = SmsCommand.NAME,
    description = "Sends an SMS through a GSM modem",
    fields = {
      @Field(
          name = "to",
          label = "Phone numbers, separated by commas",
          kind = TextKind.LINE,
          role = Field.Role.RECIPIENTS,
          required = true),
      @Field(name = "message", label = "The text", role = Field.Role.BODY)
    },
    timeoutSeconds = SmsCommand.TIMEOUT_SECONDS,
    concurrency = 1,
    exclusive = true,
    messagesPerMinute = 5,
    maxUnknownOutcomes = 3)
public final class SmsCommand implements Command, Modems {
  static final String NAME = "sms";
  static final String CUT_MARK = " [cut]";

  /** Enough for 45 s of waiting on the SIM or the network, and then ten parts at 7 s each. */
  static final int TIMEOUT_SECONDS = 120;

  static final Duration TIME_LIMIT = Duration.ofSeconds(TIMEOUT_SECONDS);

  private static final Logger LOG = LoggerFactory.getLogger(SmsCommand.class);

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  volatile @Nullable Intake intake;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  volatile @Nullable Acknowledgements acknowledgements;

  private final Platform platform;
  private final Spool spool;
  private final Fleet fleet;
  private final List<Routine> routines = new ArrayList<>();
  private volatile Settings settings = Settings.NONE;

  /** Creates one that keeps its files under the installation's {@code var} folder. */
  @Activate
  public SmsCommand(BundleContext context) {
    this(Platform.in(Path.of(Objects.toString(context.getProperty("karaf.base"), ""))));
  }

  SmsCommand(Platform platform) {
    this.platform = platform;
    spool = new Spool(platform.folder().resolve("inbox"), platform.clock());
    fleet = new Fleet(platform, spool);
  }

  @Activate
  @Modified
  synchronized void configure(Map<String, Object> properties) {
    settings = Settings.of(properties);
    settings.warning().ifPresent(warning -> LOG.warn("Keys are {}", warning));
    fleet.configure(settings.modems());
    if (settings.modems().isEmpty()) {
      stopRoutines();
    } else if (routines.isEmpty()) {
      Server server = new BoundServer();
      Replies replies = new Replies(spool, fleet, server, platform);
      Watch watch = new Watch(fleet::reports, server, platform.ticker());
      routines.add(Routine.start("replies", platform.pace(), replies::handleWaiting, () -> {}));
      routines.add(Routine.start("watch", platform.pace(), watch::reportIfDue, () -> {}));
    }
  }

  @Deactivate
  synchronized void deactivate() {
    stopRoutines();
    fleet.stop();
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    String reply = message.acknowledgementCode().map(code -> " Reply: ack " + code).orElse("");
    String text = message.field("message");
    if (text.isBlank()) {
      text = message.summary() + (reply.isEmpty() ? "" : "." + reply);
    }
    // The code usually stands at the end of a text, where a cut would take it away.
    boolean hasCode = message.acknowledgementCode().filter(text::contains).isPresent();
    String cutMark = hasCode ? CUT_MARK + reply : CUT_MARK;
    // The margin lets the modem's own outcome arrive before the dispatcher's interrupt.
    Duration limit = message.timeout().minus(message.timeout().dividedBy(50));
    return send(message.field("to"), text, cutMark, limit, fleet.stations());
  }

  @Override
  public Outcome send(String number, String text, @Nullable String modem)
      throws InterruptedException {
    List<Station> chosen =
        fleet.stations().stream()
            .filter(station -> modem == null || station.name().equals(modem))
            .toList();
    return modem != null && chosen.isEmpty()
        ? Outcome.rejected("no modem is named " + modem)
        : send(number, text, CUT_MARK, TIME_LIMIT, chosen);
  }

  private Outcome send(
      String number, String text, String cutMark, Duration limit, List<Station> among)
      throws InterruptedException {
    Optional<PhoneNumber> recipient = PhoneNumber.parse(number);
    return recipient.isEmpty()
        ? Outcome.rejected("\"" + Words.oneLine(number) + "\" is not a phone number")
        : fleet.send(new Sms(recipient.get(), text, cutMark), limit, among);
  }

  @Override
  public Optional<Health> health() {
    List<ModemReport> modems = reports();
    if (modems.isEmpty()) {
      String warning = settings.warning().map("; "::concat).orElse("");
      return Optional.of(new Health(false, UNCONFIGURED + warning));
    }
    String detail =
        Stream.concat(modems.stream().map(ModemReport::describe), settings.warning().stream())
            .collect(Collectors.joining("; "));
    return Optional.of(new Health(modems.stream().anyMatch(ModemReport::ready), detail));
  }

  @Override
  public List<ModemReport> reports() {
    return fleet.reports();
  }

  @Override
  public Map<String, Path> devices() {
    Map<String, Path> devices = new LinkedHashMap<>();
    for (Station station : fleet.stations()) {
      station.device().ifPresent(device -> devices.put(station.name(), device));
    }
    return devices;
  }

  private void stopRoutines() {
    routines.forEach(Routine::stop);
    routines.clear();
  }

  private final class BoundServer implements Server {
    @Override
    public Intake intake() throws UnavailableException {
      return present(intake);
    }

    @Override
    public Acknowledgements acknowledgements() throws UnavailableException {
      return present(acknowledgements);
    }

    @Override
    public String agent() {
      return settings.agent();
    }

    private <T> T present(@Nullable T service) throws UnavailableException {
      if (service == null) {
        throw new UnavailableException("the server is not running");
      }
      return service;
    }
  }
}
