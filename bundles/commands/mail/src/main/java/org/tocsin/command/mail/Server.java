package org.tocsin.command.mail;

/** Where mail is handed over, and how the connection is protected. */
record Server(String host, int port, Security security, String caFile) {
  /** The values of the {@code security} key. */
  enum Security {
    NONE(25),
    STARTTLS(587),
    TLS(465);

    final int usualPort;

    Security(int usualPort) {
      this.usualPort = usualPort;
    }

    static Security usualOn(int port) {
      return port == TLS.usualPort ? TLS : port == STARTTLS.usualPort ? STARTTLS : NONE;
    }
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
