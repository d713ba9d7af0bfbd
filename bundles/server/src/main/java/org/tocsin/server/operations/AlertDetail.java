package org.tocsin.server.operations;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.view.AlertView;

/**
 * An alert's effective settings.
 *
 * @param schedule in words
 */
public record AlertDetail(
    AlertView alert,
    String description,
    String condition,
    @Nullable String recoveryCondition,
    int minAlerts,
    int maxAlerts,
    long timeThresholdSeconds,
    boolean resetCounter,
    boolean recovery,
    String schedule,
    List<Step> actions) {

  /**
   * One action of the alert.
   *
   * @param when in words, such as "firings 3 to 5, at most every 1h"
   * @param firing what it would send now; empty if its Command is not deployed
   * @param recovery the same for a recovery; empty if there is none
   */
  public record Step(
      String action,
      String command,
      String when,
      @Nullable String fallback,
      List<FieldText> firing,
      List<FieldText> recovery) {}
}
