package org.tocsin.core.view;

import java.time.Instant;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;
import org.tocsin.core.equation.Variable;

/**
 * A module.
 *
 * @param variable its name in an equation
 * @param time that of the value
 * @param since when the status last changed
 * @param flags those in force, whether set on it, its agent or its group
 */
public record ModuleView(
    String agent,
    String name,
    String variable,
    ModuleType type,
    Status status,
    @Nullable Value value,
    @Nullable String unit,
    @Nullable Instant time,
    Instant since,
    long intervalSeconds,
    Set<Flag> flags) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*");

  /** Spells a module as a variable: LogTrend's way if that gives one word, else in backticks. */
  public static String variableOf(String module) {
    String word = Variable.nameOf(module);
    return WORD.matcher(word).matches()
        ? word
        : new Variable(new Variable.Owner.Own(), module, true).toString();
  }
}
