package org.tocsin.command.ssh;

/** The keys of {@code org.tocsin.command.ssh.cfg}, which explains them. */
@interface SshConfig {
  String user() default "";

  String key__file() default "";

  String key__passphrase() default "";

  String password() default "";
}
