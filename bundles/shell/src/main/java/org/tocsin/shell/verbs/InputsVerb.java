package org.tocsin.shell.verbs;

import java.util.List;
import org.tocsin.api.intake.Input;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "inputs",
    description = "List inputs and Collectors, with what each has taken and refused.",
    footer = "  tocsin:inputs --all")
final class InputsVerb extends Report<List<Input.Report>> {
  @Option(names = "--all", description = "Show the counters that are 0 too.")
  boolean all;

  @Override
  protected List<Input.Report> perform(Context context) {
    return context.server().operations().inputs();
  }

  @Override
  protected void print(List<Input.Report> inputs, Screen screen) {
    if (inputs.isEmpty()) {
      screen.line("No inputs.");
    }
    for (Input.Report input : inputs) {
      screen.line(
          Phrases.answer(input.name() + " is " + screen.spell(input.state()), "", input.detail()));
      Sheet counts = new Sheet(screen, 2);
      input.counts().stream()
          .filter(count -> all || count.value() != 0)
          .forEach(count -> counts.row(count.name(), count.value()));
      counts.print();
    }
  }
}
