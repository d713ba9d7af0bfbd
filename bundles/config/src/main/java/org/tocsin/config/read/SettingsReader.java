package org.tocsin.config.read;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalInt;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Settings;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Names;

/** Reads the top-level keys that are not lists. */
final class SettingsReader {
  static final String KEYS =
      "timezone precision home_url server_name server_address max_modules event_window log_window"
          + " last_resort";

  private SettingsReader() {}

  static Settings read(Node.Mapping node, Context context) {
    Section section = new Section("the file", node, KEYS);
    List<Macro> macros =
        List.of(
            new Macro(Macro.HOME_URL, section.text("home_url")),
            new Macro(
                "_server_name_", section.get("server_name").map(Setting::text).orElse("tocsin")),
            new Macro("_server_ip_", section.text("server_address")));
    return new Settings(
        section.get("timezone").map(SettingsReader::zone).orElse(ZoneId.of("UTC")),
        section
            .get("precision")
            .map(digits -> OptionalInt.of(digits.integer(0, 17)))
            .orElse(OptionalInt.empty()),
        macros,
        section.count("max_modules", Settings.DEFAULT_MAX_MODULES),
        section.get("event_window").map(Setting::positiveDuration).orElse(null),
        section.get("log_window").map(Setting::positiveDuration).orElse(null),
        section
            .get("last_resort")
            .map(name -> context.refer(DefinitionKind.ACTION, name))
            .orElse(null));
  }

  private static ZoneId zone(Setting setting) {
    try {
      return ZoneId.of(setting.text());
    } catch (DateTimeException e) {
      throw setting.mistake(
          Names.quote(setting.text())
              + " is not a time zone"
              + Names.suggestion(setting.text(), ZoneId.getAvailableZoneIds()));
    }
  }
}
