package org.tocsin.access.ssh;

import static javax.security.auth.login.AppConfigurationEntry.LoginModuleControlFlag.REQUIRED;

import java.util.Map;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.karaf.jaas.boot.ProxyLoginModule;
import org.apache.karaf.jaas.config.JaasRealm;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.access.Tokens;

/** The realm "tocsin", which the distribution's SSH server names. Until it exists, none logs in. */
@Component
public final class TokenRealm implements JaasRealm {
  private final AppConfigurationEntry entry;

  @Activate
  public TokenRealm(BundleContext context, @Reference Tokens tokens) {
    entry =
        new AppConfigurationEntry(
            ProxyLoginModule.class.getName(),
            REQUIRED,
            Map.of(
                ProxyLoginModule.PROPERTY_MODULE, TokenLoginModule.class.getName(),
                ProxyLoginModule.PROPERTY_BUNDLE, Long.toString(context.getBundle().getBundleId()),
                TokenLoginModule.TOKENS_OPTION, tokens));
  }

  @Override
  public String getName() {
    return "tocsin";
  }

  @Override
  public int getRank() {
    return 0;
  }

  @Override
  public AppConfigurationEntry[] getEntries() {
    return new AppConfigurationEntry[] {entry};
  }
}
