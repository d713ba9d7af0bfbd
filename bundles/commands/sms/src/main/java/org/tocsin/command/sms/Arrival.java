package org.tocsin.command.sms;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tocsin.hardware.pdu.Incoming;

/**
 * A whole message or report, and the letters that it was put together from.
 *
 * @param letters never empty
 */
record Arrival(Incoming item, List<Letter> letters) {
  /** How long the missing parts of a message are waited for. */
  static final Duration PATIENCE = Duration.ofMinutes(10);

  private record Series(String modem, String sender, int reference, int total) {}

  String modem() {
    return letters.get(0).modem();
  }

  /** Returns the messages that are complete or have waited long enough, oldest first. */
  static List<Arrival> assemble(List<Letter> letters, Instant now) {
    List<Draft> drafts = new ArrayList<>();
    Map<Series, Draft> latest = new HashMap<>();
    for (Letter letter : letters) {
      Draft draft = new Draft();
      if (letter.item() instanceof Incoming.Text text && text.part().total() > 1) {
        Incoming.Part part = text.part();
        Series series = new Series(letter.modem(), text.sender(), part.reference(), part.total());
        // References are reused, so another text in a place that is taken starts a new message.
        draft = latest.merge(series, draft, (open, fresh) -> open.suits(text) ? open : fresh);
        draft.texts.put(part.index(), text.text());
      }
      if (draft.letters.isEmpty()) {
        drafts.add(draft);
      }
      draft.letters.add(letter);
    }
    return drafts.stream().flatMap(draft -> draft.finish(now).stream()).toList();
  }

  private static final class Draft {
    private final List<Letter> letters = new ArrayList<>();
    private final Map<Integer, String> texts = new HashMap<>();

    boolean suits(Incoming.Text text) {
      return texts.getOrDefault(text.part().index(), text.text()).equals(text.text());
    }

    Optional<Arrival> finish(Instant now) {
      Letter first = letters.get(0);
      if (!(first.item() instanceof Incoming.Text start) || texts.isEmpty()) {
        return Optional.of(new Arrival(first.item(), letters));
      }
      int total = start.part().total();
      if (texts.size() < total
          && Duration.between(first.arrival(), now).abs().compareTo(PATIENCE) < 0) {
        return Optional.empty();
      }
      String text =
          IntStream.rangeClosed(1, total)
              .mapToObj(index -> texts.getOrDefault(index, "[missing part]"))
              .collect(Collectors.joining());
      Incoming whole = new Incoming.Text(start.sender(), text, Incoming.Part.WHOLE);
      return Optional.of(new Arrival(whole, letters));
    }
  }
}
