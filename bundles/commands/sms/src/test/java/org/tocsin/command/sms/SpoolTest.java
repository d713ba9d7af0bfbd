package org.tocsin.command.sms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.hardware.pdu.Incoming;

class SpoolTest {
  private static final Instant NOW = Instant.parse("2026-03-04T10:02:00Z");

  @TempDir Path folder;

  @Test
  void keepsEveryKindOfItemAcrossARestart() throws IOException {
    List<Incoming> items =
        List.of(
            part("a", 1, " =\\\n" + "🔥".charAt(0)),
            new Incoming.Report("+1", 7, 70),
            new Incoming.Unreadable("00"));
    Spool spool = spool();
    for (Incoming item : items) {
      spool.add("main", item);
    }
    Files.writeString(folder.resolve("z.sms"), "damaged");
    assertThat(spool().letters())
        .extracting(Letter::item)
        .containsExactly(
            items.get(0), items.get(1), items.get(2), new Incoming.Unreadable("damaged"));
  }

  @Test
  void dropsTheOldestPastItsCapacity() throws IOException {
    for (int i = 0; i < Spool.CAPACITY; i++) {
      Files.writeString(folder.resolve("%015d.sms".formatted(i)), "old " + i);
    }
    spool().add("main", new Incoming.Unreadable("new"));
    assertThat(spool().letters())
        .extracting(Letter::item)
        .hasSize(Spool.CAPACITY)
        .startsWith(new Incoming.Unreadable("old 1"))
        .endsWith(new Incoming.Unreadable("new"));
  }

  @Test
  void joinsPartsInAnyOrderAndTellsSendersApart() {
    List<Incoming> parts =
        List.of(part("a", 2, "2"), part("b", 1, "x"), part("a", 2, "2"), part("a", 1, "1"));
    assertThat(assemble(parts, NOW)).containsExactly("12");
    assertThat(assemble(parts, NOW.plus(Arrival.PATIENCE)))
        .containsExactly("12", "x[missing part]");
  }

  @Test
  void aReusedReferenceStartsANewMessage() {
    assertThat(assemble(List.of(part("a", 1, "lost"), part("a", 1, "1"), part("a", 2, "2")), NOW))
        .containsExactly("12");
  }

  private Spool spool() {
    return new Spool(folder, InstantSource.fixed(NOW));
  }

  private static Incoming part(String sender, int index, String text) {
    return new Incoming.Text(sender, text, new Incoming.Part(9, 2, index));
  }

  private static List<String> assemble(List<Incoming> items, Instant now) {
    List<Letter> letters = items.stream().map(item -> new Letter("id", NOW, "main", item)).toList();
    return Arrival.assemble(letters, now).stream()
        .map(arrival -> ((Incoming.Text) arrival.item()).text())
        .toList();
  }
}
