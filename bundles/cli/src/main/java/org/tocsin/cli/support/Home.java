package org.tocsin.cli.support;

import java.nio.file.Path;

/** The installation's folder, as the scripts in bin/ name it. */
public final class Home {
  private Home() {}

  public static Path path() {
    return Path.of(System.getProperty("tocsin.home", "."));
  }
}
