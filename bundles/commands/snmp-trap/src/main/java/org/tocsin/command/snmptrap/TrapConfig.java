package org.tocsin.command.snmptrap;

/** The keys of {@code org.tocsin.command.snmp-trap.cfg}, which explains them. */
@interface TrapConfig {
  String version() default "2c";

  String inform() default "false";

  String community() default "public";

  String enterprise__number() default "32473";

  String user() default "";

  String auth__protocol() default "sha-256";

  String auth__password() default "";

  String privacy__protocol() default "aes";

  String privacy__password() default "";

  String engine__id() default "";
}
