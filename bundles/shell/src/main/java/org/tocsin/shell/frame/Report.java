package org.tocsin.shell.frame;

import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Mixin;

/** A verb with a result, which it prints for a person or as JSON. */
public abstract class Report<T> extends Verb {
  @Mixin final Format format = new Format();

  @Override
  public final void run(Context context) {
    format.print(context.screen(), perform(context), this::print);
  }

  protected abstract T perform(Context context);

  protected abstract void print(T result, Screen screen);
}
