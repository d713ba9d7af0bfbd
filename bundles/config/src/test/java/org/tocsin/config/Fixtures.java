package org.tocsin.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.TextKind;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.FieldSpec;

/** Loads definitions from texts, with two Commands deployed. */
final class Fixtures {
  static final Map<String, CommandSpec> COMMANDS =
      Map.of(
          "mail",
              command(
                  "mail",
                  field("to", true, false),
                  field("subject", false, false),
                  field("message", false, false)),
          "webhook", command("webhook", field("url", true, true), field("body", false, false)));

  private Fixtures() {}

  static Catalog load(String yaml) throws InvalidDefinitionsException {
    return load(List.of(new SourceFile("a.yaml", yaml)));
  }

  static Catalog load(List<SourceFile> files) throws InvalidDefinitionsException {
    return Catalog.load(new Sources(files, List.of(), COMMANDS));
  }

  /** Returns the errors, a line each; empty if there is none. */
  static String errors(String yaml) {
    try {
      load(yaml);
      return "";
    } catch (InvalidDefinitionsException e) {
      return e.getMessage();
    }
  }

  static String resource(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CommandSpec command(String name, FieldSpec... fields) {
    return CommandSpec.of(name, List.of(fields));
  }

  private static FieldSpec field(String name, boolean required, boolean secret) {
    return new FieldSpec(name, "", TextKind.PLAIN, Field.Role.SETTING, required, secret, List.of());
  }
}
