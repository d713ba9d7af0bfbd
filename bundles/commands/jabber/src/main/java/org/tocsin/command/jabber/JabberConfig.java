package org.tocsin.command.jabber;

/** The keys of {@code org.tocsin.command.jabber.cfg}, which explains them. */
@interface JabberConfig {
  String account() default "";

  String password() default "";

  String host() default "";

  String port() default "5222";

  String security() default "starttls";

  String ca__file() default "";

  String nick() default "tocsin";

  String room__password() default "";

  String acknowledge__from() default "";
}
