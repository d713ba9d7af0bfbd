package org.tocsin.command.mail;

/** The keys of {@code org.tocsin.command.mail.cfg}. All are text, so that none fails activation. */
public @interface MailConfig {
  String host() default "";

  String port() default "";

  String security() default "";

  String from() default "";

  String helo__name() default "";

  String ca__file() default "";

  String username() default "";

  String password() default "";

  String oauth__token__url() default "";

  String oauth__client__id() default "";

  String oauth__client__secret() default "";

  String oauth__scope() default "";

  String oauth__refresh__token() default "";
}
