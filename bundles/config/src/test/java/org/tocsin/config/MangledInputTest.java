package org.tocsin.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tocsin.core.definition.SourceFile;

/** However a file is damaged, it loads or gives errors that name their place. */
class MangledInputTest {
  private static final List<String> DEBRIS =
      List.of(
          "",
          "\n",
          " ",
          "\t",
          ":",
          ",",
          ";",
          "=",
          "-",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "*",
          "&a ",
          "!",
          "\"",
          "'",
          "\\",
          "#",
          "~",
          "?",
          "<<: ",
          "---\n",
          "%",
          "|",
          "0",
          "-1",
          "99",
          "1e999",
          "99999999999999999999",
          "\0",
          "\"\\ud83d\"",
          "😀",
          "\\U",
          "\\x",
          "T",
          "Z",
          "BEGIN:VEVENT\n",
          "END:VEVENT\n",
          ";BYSETPOS=0",
          ";BYDAY=9MO",
          ";BYWEEKNO=60",
          ";INTERVAL=0",
          ";BYHOUR=3",
          ";TZID=",
          ";VALUE=DATE");

  @Property(seed = "3", tries = 1_500)
  void yaml(@ForAll Random random) {
    assertLoadsOrExplains(
        List.of(new SourceFile("a.yaml", mangle(Fixtures.resource("every-kind.yaml"), random))));
  }

  @Property(seed = "5", tries = 1_000)
  void icalendar(@ForAll boolean outlook, @ForAll Random random) {
    String clean = Fixtures.resource(outlook ? "outlook.ics" : "google.ics");
    assertLoadsOrExplains(calendar(mangle(clean, random)));
  }

  @Property(seed = "9", tries = 200)
  void recurrenceRules(@ForAll Random random) {
    StringBuilder rule = new StringBuilder("FREQ=" + any(random, "DAILY WEEKLY MONTHLY YEARLY"));
    for (int left = random.nextInt(4); left > 0; left--) {
      String part =
          any(random, "INTERVAL COUNT BYMONTH BYMONTHDAY BYYEARDAY BYWEEKNO BYSETPOS BYDAY BYHOUR");
      rule.append(';')
          .append(part)
          .append('=')
          .append(any(random, "-400 -5 -1 0 1 2 7 13 31 53 366"));
      rule.append(part.equals("BYDAY") ? "MO" : "");
    }
    String event = "BEGIN:VEVENT\nDTSTART;VALUE=DATE:20960229\nRRULE:" + rule + "\nEND:VEVENT\n";
    assertLoadsOrExplains(calendar("BEGIN:VCALENDAR\nVERSION:2.0\n" + event + "END:VCALENDAR\n"));
  }

  private static String any(Random random, String words) {
    String[] all = words.split(" ", -1);
    return all[random.nextInt(all.length)];
  }

  private static List<SourceFile> calendar(String icalendar) {
    return List.of(
        new SourceFile("a.yaml", "calendars: [{name: c, days: {ics: a.ics}}]"),
        new SourceFile("a.ics", icalendar));
  }

  private static void assertLoadsOrExplains(List<SourceFile> files) {
    try {
      Catalog catalog = Fixtures.load(files);
      assertThat(Fixtures.errors(catalog.export(Set.of(), true, all -> true))).isEmpty();
    } catch (InvalidDefinitionsException e) {
      assertThat(e.errors()).allMatch(error -> error.matches("a\\.(yaml|ics):[1-9]\\d*: .+"));
    }
  }

  /** Replaces words, marks or lines with debris, or with other parts of the text. */
  private static String mangle(String text, Random random) {
    List<String> parts =
        new ArrayList<>(List.of(text.split(random.nextInt(4) == 0 ? "(?<=\n)" : "\\b")));
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      List<String> from = random.nextBoolean() ? DEBRIS : parts;
      int at = random.nextInt(parts.size());
      parts.set(
          at, (random.nextBoolean() ? parts.get(at) : "") + from.get(random.nextInt(from.size())));
    }
    return String.join("", parts);
  }
}
