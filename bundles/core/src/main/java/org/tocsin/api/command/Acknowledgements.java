package org.tocsin.api.command;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.tocsin.api.intake.UnavailableException;

/**
 * The service through which a two-way channel acknowledges alerts. The Command decides who may.
 * Refer to it as optional and dynamic, so that the Command does not depend on the server's life.
 */
@ProviderType
public interface Acknowledgements {

  /**
   * Returns the recipients, as the actions spell them, to whom the named Command has sent the open
   * problem with this code. The case of the code does not matter.
   */
  List<String> notified(String code, String command) throws UnavailableException;

  /**
   * Stops the repeats and escalation of an alert until it recovers.
   *
   * @param who the sender, for the audit log, such as {@code sms:+447700900123}
   * @return a line that names the alert, or empty if no open problem has this code
   */
  Optional<String> acknowledge(String code, String who, String reason) throws UnavailableException;
}
