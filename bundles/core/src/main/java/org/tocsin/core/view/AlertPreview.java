package org.tocsin.core.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.Notification;

/** An alert's effective settings, and what each of its actions would send now. */
public record AlertPreview(AlertView alert, Template template, List<Step> steps) {

  /**
   * One action.
   *
   * @param assignment with the threshold in force
   * @param recovery null if the template announces none
   */
  public record Step(
      Assignment assignment,
      boolean isDefault,
      Notification firing,
      @Nullable Notification recovery) {}
}
