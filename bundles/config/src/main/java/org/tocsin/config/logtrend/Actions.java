package org.tocsin.config.logtrend;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tocsin.config.logtrend.xml.Element;

/** Translates the {@code <Action>} elements of one file, and gathers the actions that result. */
final class Actions {
  private final String prefix;
  private final Collection<String> commands;
  private final List<Tree> definitions = new ArrayList<>();
  private final Map<String, Integer> uses = new HashMap<>();

  /** Names the actions with a prefix, and looks unknown elements up among some Commands. */
  Actions(String prefix, Collection<String> commands) {
    this.prefix = prefix;
    this.commands = commands;
  }

  List<Tree> definitions() {
    return definitions;
  }

  /** Defines the actions that an element holds, and returns the list that assigns them. */
  List<Tree> assign(Element owner) {
    List<Tree> assignments = new ArrayList<>();
    for (Element list : owner.children("Action")) {
      for (Element action : list.children()) {
        String command = command(action.onlyChildren());
        int use = uses.merge(command, 1, Integer::sum);
        String name = prefix + "-" + command + (use == 1 ? "" : "-" + use);
        Tree definition =
            new Tree(action)
                .text("name", name)
                .text("command", command)
                .map("fields", fields(action));
        definitions.add(definition);
        assignments.add(new Tree(action).text("action", name));
      }
    }
    return assignments;
  }

  private String command(Element action) {
    String tag = action.tag();
    return switch (tag) {
      case "Execute" -> "exec";
      case "Mail", "SMS", "Syslog", "Xmessage" -> tag.toLowerCase(Locale.ROOT);
      default ->
          commands.contains(tag)
              ? tag
              : commands.stream()
                  .filter(name -> bare(name).equalsIgnoreCase(bare(tag)))
                  .sorted()
                  .findFirst()
                  .orElse(words(tag, "-"));
    };
  }

  private static Tree fields(Element action) {
    Tree fields = new Tree(action);
    switch (action.tag()) {
      case "Mail" -> mail(action, fields);
      case "SMS" -> fields.text("to", phone(action));
      case "Syslog" -> action.onlyAttributes();
      case "Xmessage" ->
          fields.text("display", action.onlyAttributes("Display").find("Display").orElse(""));
      case "Execute" -> {
        return fields.text("run", action.onlyAttributes().requiredContent());
      }
      default -> action.attributes().forEach((key, text) -> field(action, fields, key, text));
    }
    field(action, fields, "message", action.content());
    return fields;
  }

  private static void field(Element action, Tree fields, String attribute, String text) {
    String name = words(attribute, "_").replace('-', '_');
    if (!text.isEmpty() && fields.has(name)) {
      throw action.mistake("sets the field " + name + " twice");
    }
    fields.text(name, text);
  }

  private static void mail(Element mail, Tree fields) {
    String to = mail.onlyAttributes("Address", "Subject", "Sender", "SMTPServer").text("Address");
    if (to.isBlank()) {
      throw mail.isNot("Address", "an address");
    }
    fields
        .text("to", to)
        .text("subject", mail.find("Subject").orElse(""))
        .text("content_type", "text/plain")
        .text("sender", mail.find("Sender").orElse(to.replaceFirst("(@[^,]*),.*", "$1")))
        .text("smtp_server", mail.find("SMTPServer").orElse(""));
  }

  private static String phone(Element sms) {
    return sms.onlyAttributes("NationalPhone", "InternationalPhone")
        .find("InternationalPhone")
        .filter(number -> !number.isBlank())
        .or(() -> sms.find("NationalPhone").filter(number -> !number.isBlank()))
        .orElseThrow(() -> sms.mistake("has no InternationalPhone or NationalPhone"));
  }

  private static String bare(String name) {
    return name.replaceAll("[-_ ]", "");
  }

  /** Turns {@code SnmpTrap} or {@code SNMPTrap} into its words, in lower case. */
  private static String words(String camelCase, String separator) {
    return camelCase
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", separator)
        .toLowerCase(Locale.ROOT);
  }
}
