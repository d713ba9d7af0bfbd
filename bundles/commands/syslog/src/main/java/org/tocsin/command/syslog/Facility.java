package org.tocsin.command.syslog;

/** The part of a system that a record claims to come from, by the names that syslog daemons use. */
enum Facility {
  USER(1),
  MAIL(2),
  DAEMON(3),
  AUTH(4),
  SYSLOG(5),
  LPR(6),
  NEWS(7),
  UUCP(8),
  CRON(9),
  AUTHPRIV(10),
  FTP(11),
  LOCAL0(16),
  LOCAL1(17),
  LOCAL2(18),
  LOCAL3(19),
  LOCAL4(20),
  LOCAL5(21),
  LOCAL6(22),
  LOCAL7(23);

  private final int code;

  Facility(int code) {
    this.code = code;
  }

  /** Returns the number that opens a record of this severity. */
  int pri(int severity) {
    return code * 8 + severity;
  }
}
