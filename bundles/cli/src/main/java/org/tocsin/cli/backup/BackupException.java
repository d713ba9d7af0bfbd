package org.tocsin.cli.backup;

import java.io.IOException;

/** Why a backup or a restore is refused, as one line for the operator. */
final class BackupException extends IOException {
  private static final long serialVersionUID = 1L;

  BackupException(String message) {
    super(message);
  }

  BackupException(String message, Throwable cause) {
    super(message, cause);
  }
}
