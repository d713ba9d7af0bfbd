package org.tocsin.core.schedule;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A named list of special days. */
public final class Calendar {
  public static final Calendar NONE = new Calendar("", List.of());

  private final String name;
  private final Map<MonthDay, List<SpecialDay>> byDay;

  public Calendar(String name, List<SpecialDay> days) {
    this.name = name;
    byDay =
        days.stream().sorted(SpecialDay.PRECEDENCE).collect(Collectors.groupingBy(SpecialDay::day));
  }

  public String name() {
    return name;
  }

  /** Returns the entry that decides a date for the templates of a group. */
  public Optional<SpecialDay> on(LocalDate date, @Nullable String group) {
    return byDay.getOrDefault(MonthDay.from(date), List.of()).stream()
        .filter(entry -> entry.year().orElse(date.getYear()) == date.getYear())
        .filter(entry -> entry.group() == null || entry.group().equals(group))
        .findFirst();
  }
}
