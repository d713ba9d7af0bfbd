package org.tocsin.server.service;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.Intakes;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.config.Catalog;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.input.Addressee;
import org.tocsin.core.input.Packet;
import org.tocsin.core.input.PacketIntake;

/** The {@link Intakes}: the intake, behind the role and the groups of a user. */
@Component
public final class IntakeGate implements Intakes {
  private final Parts parts;
  private final IntakeService intake;
  private volatile @Nullable Admission latest;

  @Activate
  public IntakeGate(@Reference Parts parts) {
    this.parts = parts;
    intake = new IntakeService(parts);
  }

  @Override
  public Intake of(User user) {
    user.require(Role.SENDER);
    return user.administers() ? intake : new Screened(user);
  }

  @Override
  public PacketIntake ofPackets(User user) {
    user.require(Role.SENDER);
    return user.administers() ? intake : new Screened(user);
  }

  private Admission admission() throws UnavailableException {
    Catalog catalog = parts.keeper().current();
    Admission known = latest;
    if (known == null || !known.catalog().equals(catalog)) {
      known = Admission.of(catalog);
      latest = known;
    }
    return known;
  }

  private static String agentOf(Occurrence occurrence) {
    if (occurrence instanceof Event event) {
      return requireNonNullElse(event.agent(), "");
    }
    return occurrence instanceof LogLine line ? line.agent() : "";
  }

  private final class Screened implements Intake, PacketIntake {
    private final User user;

    Screened(User user) {
      this.user = user;
    }

    @Override
    public Receipt accept(List<Sample> samples) throws UnavailableException {
      Map<String, String> refused = refused(samples.stream().map(Sample::agent));
      if (refused.isEmpty()) {
        return intake.accept(samples);
      }
      List<Integer> kept = new ArrayList<>();
      List<Receipt.Rejection> rejections = new ArrayList<>();
      for (int index = 0; index < samples.size(); index++) {
        String reason = refused.get(samples.get(index).agent());
        if (reason == null) {
          kept.add(index);
        } else {
          rejections.add(new Receipt.Rejection(index, reason));
        }
      }
      Receipt receipt = intake.accept(kept.stream().map(samples::get).toList());
      parts.tally().rejected().add(rejections.size());
      receipt
          .rejections()
          .forEach(
              one -> rejections.add(new Receipt.Rejection(kept.get(one.index()), one.reason())));
      rejections.sort(Comparator.comparingInt(Receipt.Rejection::index));
      return new Receipt(receipt.accepted(), receipt.late(), rejections);
    }

    @Override
    public Receipt accept(Packet sent) throws UnavailableException {
      // Its numbers may lead it to another agent than the one that it names.
      Packet packet = Addressee.resolve(sent, parts.keeper().current().definitions().agents());
      requireAdmitted(Stream.of(packet.agent()));
      return intake.accept(packet);
    }

    @Override
    public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
      requireAdmitted(occurrences.stream().map(IntakeGate::agentOf));
      intake.report(occurrences);
    }

    private void requireAdmitted(Stream<String> agents) throws UnavailableException {
      Optional<String> reason = refused(agents).values().stream().findFirst();
      if (reason.isPresent()) {
        throw new ForbiddenException(reason.get());
      }
    }

    /** Returns the reason for each agent that is refused. */
    private Map<String, String> refused(Stream<String> agents) throws UnavailableException {
      Admission admission = admission();
      if (admission.admitsAll(user)) {
        return Map.of();
      }
      Set<String> names = agents.collect(Collectors.toSet());
      return parts
          .engine()
          .call(
              transaction -> {
                Views views = transaction.evaluator().views();
                Map<String, String> reasons = new TreeMap<>();
                for (String name : names) {
                  admission.refusal(user, name, views).ifPresent(why -> reasons.put(name, why));
                }
                return reasons;
              });
    }
  }
}
