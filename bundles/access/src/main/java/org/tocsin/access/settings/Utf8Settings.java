package org.tocsin.access.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Collections;
import java.util.Dictionary;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationPlugin;
import org.osgi.service.component.annotations.Component;

/**
 * Lets the .cfg files of Tocsin and its plugins be UTF-8. Karaf reads each byte as one character of
 * ISO-8859-1, so a value whose bytes make valid UTF-8 is read again as that.
 *
 * <p>It ranks before Karaf's own plugins, as the values that those fill in are already right.
 */
@Component(immediate = true, property = ConfigurationPlugin.CM_RANKING + ":Integer=100")
public final class Utf8Settings implements ConfigurationPlugin {
  @Override
  public void modifyConfiguration(
      @Nullable ServiceReference<?> target, Dictionary<String, Object> settings) {
    if (!String.valueOf(settings.get(Constants.SERVICE_PID)).startsWith("org.tocsin.")) {
      return;
    }
    for (String key : Collections.list(settings.keys())) {
      if (settings.get(key) instanceof String value) {
        settings.put(key, reread(value));
      }
    }
  }

  private static String reread(String value) {
    try {
      return UTF_8
          .newDecoder()
          .decode(ISO_8859_1.newEncoder().encode(CharBuffer.wrap(value)))
          .toString();
    } catch (CharacterCodingException latinOrEscaped) {
      return value;
    }
  }
}
