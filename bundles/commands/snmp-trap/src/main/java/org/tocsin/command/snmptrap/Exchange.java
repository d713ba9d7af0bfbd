package org.tocsin.command.snmptrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.PortUnreachableException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcher;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Snmp;
import org.snmp4j.Target;
import org.snmp4j.event.ResponseEvent;
import org.snmp4j.event.ResponseListener;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.MessageProcessingModel;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.UdpLine;
import org.tocsin.command.support.snmp.EngineBoot;

/** One trap, or one inform and its answer. */
final class Exchange {
  private static final Map<OID, String> REPORTS =
      Map.of(
          SnmpConstants.usmStatsUnknownUserNames, "it does not know the user",
          SnmpConstants.usmStatsWrongDigests, "auth_password or auth_protocol is wrong",
          SnmpConstants.usmStatsDecryptionErrors, "privacy_password or privacy_protocol is wrong",
          SnmpConstants.usmStatsUnsupportedSecLevels, "the user has another security level");

  private final TrapSettings settings;
  private final Engine engine;
  private final Message message;
  private final Endpoint receiver;
  private final Countdown countdown;

  /** What differs between the versions. The remark tells the operator who the sender was. */
  private record Request(
      MessageProcessingModel model, Target<UdpAddress> target, PDU pdu, String remark) {}

  Exchange(TrapSettings settings, Engine engine, Message message, Endpoint receiver) {
    this.settings = settings;
    this.engine = engine;
    this.message = message;
    this.receiver = receiver;
    countdown = new Countdown(message.timeout());
  }

  Outcome run() {
    try (UdpLine line = UdpLine.to(receiver)) {
      LineTransport transport = new LineTransport(line);
      Request request = request(transport);
      MessageDispatcher dispatcher = new MessageDispatcherImpl();
      dispatcher.addMessageProcessingModel(request.model());
      try (Snmp snmp = new Snmp(dispatcher, transport)) {
        if (settings.inform()) {
          return inform(snmp, transport, request);
        }
        snmp.send(request.pdu(), request.target(), transport);
        line.checkNotRefused();
        return Outcome.delivered(
            "sent to " + receiver + request.remark() + "; a trap is not confirmed");
      }
    } catch (IOException e) {
      return Outcome.retryLater(receiver + ": " + Failures.describe(e));
    }
  }

  private Request request(LineTransport transport) throws IOException {
    Notification notification =
        new Notification(message, settings.enterpriseNumber(), engine.uptime());
    if (settings.security() instanceof TrapSettings.User user) {
      EngineBoot boot = engine.boot(user.engineId(), settings.enterpriseNumber());
      UserSecurity security = new UserSecurity(user);
      ScopedPDU pdu = new ScopedPDU();
      pdu.setContextEngineID(new OctetString(boot.id().bytes()));
      return new Request(
          security.processingModel(boot, engine.uptime()),
          security.target(transport.peer()),
          fill(pdu, notification),
          " from the engine " + boot.id());
    }
    TrapSettings.Community community = (TrapSettings.Community) settings.security();
    String field = message.field("community");
    byte[] name = (field.isEmpty() ? community.name() : field).getBytes(UTF_8);
    Target<UdpAddress> target = new CommunityTarget<>(transport.peer(), new OctetString(name));
    target.setVersion(community.v1() ? SnmpConstants.version1 : SnmpConstants.version2c);
    return community.v1()
        ? new Request(
            new MPv1(), target, notification.toV1(transport.getAddress().getInetAddress()), "")
        : new Request(new MPv2c(), target, fill(new PDU(), notification), "");
  }

  private PDU fill(PDU pdu, Notification notification) {
    pdu.setType(settings.inform() ? PDU.INFORM : PDU.TRAP);
    pdu.addAll(notification.toBindings());
    return pdu;
  }

  private Outcome inform(Snmp snmp, LineTransport transport, Request request) throws IOException {
    CompletableFuture<PDU> answer = new CompletableFuture<>();
    request.target().setRetries(0);
    request.target().setTimeout(countdown.millisLeft());
    snmp.send(
        request.pdu(),
        request.target(),
        transport,
        null,
        new ResponseListener() {
          @Override
          public <A extends Address> void onResponse(ResponseEvent<A> event) {
            if (event.getResponse() != null) {
              answer.complete(event.getResponse());
            }
          }
        });
    try {
      while (!answer.isDone() && !countdown.isOver()) {
        transport.receive(countdown.millisLeft());
      }
    } catch (PortUnreachableException refused) {
      throw refused;
    } catch (IOException e) {
      return Outcome.unknown(receiver + ": " + Failures.describe(e));
    }
    return answer.isDone()
        ? judge(answer.join())
        : Outcome.unknown(
            receiver + " did not answer; receivers also ignore a wrong community or password");
  }

  private Outcome judge(PDU answer) {
    if (answer.getType() == PDU.REPORT) {
      OID counter = answer.size() == 0 ? new OID() : answer.get(0).getOid();
      return Outcome.retryLater(
          receiver + " refused the inform: " + REPORTS.getOrDefault(counter, "report " + counter));
    }
    return answer.getErrorStatus() == PDU.noError
        ? Outcome.delivered(receiver + " confirmed the inform")
        : Outcome.rejected(receiver + " answered: " + answer.getErrorStatusText());
  }
}
