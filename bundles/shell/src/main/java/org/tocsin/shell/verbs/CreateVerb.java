package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.server.operations.Editing;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "create",
    description = "Make a definition, from keys, a file or both.",
    footer = {
      "  tocsin:create action mail-me command=mail fields.to=me@example.org",
      "  tocsin:create alert template=cpu-high agent=web-1 module=cpu",
      "  tocsin:create template --file cpu-high.yaml"
    })
final class CreateVerb extends Change {
  @Parameters(index = "0", paramLabel = "KIND", description = Phrases.KIND)
  @Completes(Source.KIND)
  DefinitionKind kind = DefinitionKind.ALERT;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "Leave it out if the file gives it, and for an alert or a special day.")
  @Nullable String first;

  @Parameters(index = "2..*", paramLabel = "KEY=VALUE", description = Phrases.EDITS)
  List<String> rest = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "A file on the server with one definition, in YAML or JSON.")
  @Nullable String file;

  @Option(names = "--replace", description = "If NAME exists, replace it whole with the file.")
  boolean replace;

  @Override
  Editing.Shown change(Context context) {
    String name = name();
    List<String> edits = new ArrayList<>(rest);
    if (name == null && first != null) {
      edits.add(0, first);
    }
    String text = file == null ? "" : InputFile.named(file, context.caller()).text();
    if (!replace) {
      return context.definitions().create(kind, name, text, edits);
    }
    if (name == null || file == null || !edits.isEmpty()) {
      throw new Failure("--replace takes a NAME and --file, and no keys");
    }
    return context.definitions().put(kind, name, text);
  }

  @Override
  Optional<String> remark(Editing.Listed created) {
    return name() == null
        ? Optional.of("Created " + created.kind().noun() + " " + created.name() + ".")
        : Optional.empty();
  }

  private @Nullable String name() {
    return first == null || first.contains("=") ? null : first;
  }
}
