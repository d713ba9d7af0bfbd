package org.tocsin.core.definition;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a module.
 *
 * @param async whether it reports only now and then, and so never goes unknown
 * @param interval null for its agent's
 * @param policy the policy that defines it, or the empty string
 */
public record ModuleDefinition(
    Conversion conversion,
    StatusRules rules,
    boolean async,
    @Nullable Duration interval,
    Set<Flag> flags,
    List<Tag> tags,
    Details details,
    String policy) {

  public static final ModuleDefinition DISCOVERED_NUMBER = plain(ModuleType.NUMBER);
  public static final ModuleDefinition DISCOVERED_TEXT = plain(ModuleType.TEXT);

  private static ModuleDefinition plain(ModuleType type) {
    return new ModuleDefinition(
        Conversion.plain(type),
        StatusRules.NONE,
        false,
        null,
        Set.of(),
        List.of(),
        Details.NONE,
        "");
  }

  public ModuleType type() {
    return conversion.type();
  }
}
