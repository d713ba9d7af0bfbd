package org.tocsin.cli.remote;

/** Why a command could not be run, as one line for the operator. */
final class RemoteException extends Exception {
  private static final long serialVersionUID = 1L;

  RemoteException(String message) {
    super(message);
  }

  RemoteException(String message, Throwable cause) {
    super(message, cause);
  }
}
