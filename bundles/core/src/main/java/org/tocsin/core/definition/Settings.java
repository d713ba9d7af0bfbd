package org.tocsin.core.definition;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.Macro;

/**
 * What holds for all definitions.
 *
 * @param precision the most decimals that macros show; empty for all
 * @param macros the server's name, address and home URL
 * @param maxModules how many modules may exist before new ones are refused
 * @param eventWindow the default and longest window of a correlation on events; null if not set
 * @param logWindow the same for logs
 * @param lastResort the action that is told when the server cannot work; null if not set
 */
public record Settings(
    ZoneId zone,
    OptionalInt precision,
    List<Macro> macros,
    int maxModules,
    @Nullable Duration eventWindow,
    @Nullable Duration logWindow,
    @Nullable String lastResort) {
  public static final int DEFAULT_MAX_MODULES = 2_000_000;
}
