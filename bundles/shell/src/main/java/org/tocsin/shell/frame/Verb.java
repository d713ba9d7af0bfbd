package org.tocsin.shell.frame;

import picocli.CommandLine.Option;

/** One run of a command. Its fields are its arguments, and its annotation is its help. */
public abstract class Verb {
  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  /** Does the work. It fails with a {@link Failure} or the operation's own exception. */
  public abstract void run(Context context);

  /** Tells whether a word that starts with a hyphen, and is no option, is an argument. */
  protected boolean takesHyphenatedArguments() {
    return false;
  }
}
