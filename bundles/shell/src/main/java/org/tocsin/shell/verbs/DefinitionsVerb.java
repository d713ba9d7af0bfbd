package org.tocsin.shell.verbs;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Editing.Listed;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.frame.Slice;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "definitions",
    description = "List definitions, and who owns each.",
    footer = {"  tocsin:definitions", "  tocsin:definitions templates 'cpu*'"})
final class DefinitionsVerb extends Report<Page<Listed>> {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "KIND",
      description = Phrases.KIND + " Default: all.")
  @Completes(Source.KIND)
  @Nullable DefinitionKind kind;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "A name, or a pattern with * and ?. Default: all.")
  @Completes(Source.DEFINITION)
  Glob name = Glob.ALL;

  @Mixin final Slice slice = new Slice();

  @Override
  protected Page<Listed> perform(Context context) {
    return context.definitions().list(kind == null ? Set.of() : Set.of(kind), name, slice.paging());
  }

  @Override
  protected void print(Page<Listed> page, Screen screen) {
    Table<Listed> table =
        new Table<Listed>()
            .column("KIND", Listed::kind)
            .column("NAME", Listed::name)
            .column("OWNER", Listed::owner)
            .column("SUMMARY", Listed::summary);
    slice.print(page, "definitions", table, screen);
  }
}
