package org.tocsin.command.syslog;

/** The keys of {@code org.tocsin.command.syslog.cfg}, which explains them. */
@interface SyslogConfig {
  String host() default "localhost";

  String port() default "";

  String transport() default "udp";

  String framing() default "octet_counting";

  String ca__file() default "";

  String format() default "rfc5424";

  String facility() default "daemon";

  String hostname() default "";

  String app__name() default "tocsin";

  String enterprise__number() default "32473";

  String max__length() default "";

  String too__long() default "cut";
}
