package org.tocsin.shell.verbs;

import java.util.Optional;
import org.tocsin.server.operations.Editing;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import picocli.CommandLine.Mixin;

/** A verb that leaves a definition changed. As JSON, its result is that definition. */
abstract class Change extends Verb {
  @Mixin final Format format = new Format();

  @Override
  public final void run(Context context) {
    Editing.Shown shown = change(context);
    if (format.isJson()) {
      context.screen().document(shown.json());
    } else {
      remark(shown.listed()).ifPresent(context.screen()::line);
    }
  }

  abstract Editing.Shown change(Context context);

  /** Returns what the user cannot know from the arguments. */
  Optional<String> remark(Editing.Listed changed) {
    return Optional.empty();
  }
}
