package org.tocsin.shell.frame;

import org.tocsin.server.operations.Credentials;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.shell.output.Screen;

/** The surroundings of one run of a verb. */
public record Context(Server server, Caller caller, Screen screen) {

  public Monitoring monitoring() {
    return server.operations().monitoring();
  }

  public Deliveries deliveries() {
    return server.operations().deliveries();
  }

  public Editing definitions() {
    return server.operations().definitions();
  }

  public Credentials credentials() {
    return server.operations().credentials();
  }

  public Logs logs() {
    return server.operations().logs();
  }
}
