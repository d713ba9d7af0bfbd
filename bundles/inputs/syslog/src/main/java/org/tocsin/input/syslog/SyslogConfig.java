package org.tocsin.input.syslog;

/** The keys of {@code org.tocsin.input.syslog.cfg}, which explains them. */
@interface SyslogConfig {
  String host() default "";

  String port() default "";

  String max__connections() default "2000";

  String idle__timeout() default "1d";
}
