package org.tocsin.input.pandora;

/** The keys of {@code org.tocsin.input.pandora.cfg}, which explains them. */
@interface PandoraConfig {
  String host() default "";

  String port() default "";

  String password() default "";

  String cert__file() default "";

  String key__file() default "";

  String ca__file() default "";

  String max__connections() default "500";

  String idle__timeout() default "1m";

  String spool() default "";
}
