package org.tocsin.shell.verbs;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.text.Names;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "send",
    description = {"Send one sample.", "An agent or module that is not yet known is created."},
    footer = {"  tocsin:send web-1 cpu 95", "  tocsin:send freezer temperature -18.5 --time 5m"})
final class SendVerb extends Verb {
  @Parameters(index = "0", paramLabel = "AGENT", description = "The agent's name.")
  @Completes(Source.AGENT)
  String agent = "";

  @Parameters(index = "1", paramLabel = "MODULE", description = "The module's name.")
  @Completes(Source.MODULE)
  String module = "";

  @Parameters(
      index = "2",
      paramLabel = "VALUE",
      description = "A number or a text. Put -- before one that is spelt like an option below.")
  String value = "";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "When it was measured. " + Phrases.PAST)
  @Nullable Instant time;

  @Mixin final Format format = new Format();

  @Override
  protected boolean takesHyphenatedArguments() {
    return true;
  }

  @Override
  public void run(Context context) {
    for (String name : List.of(agent, module)) {
      // Only the value may look like an option: a misspelt one must not create a module.
      if (name.startsWith("--")) {
        throw new Failure("unknown option " + Names.quote(name) + "; see --help");
      }
    }
    Receipt receipt;
    try {
      receipt =
          context
              .server()
              .intake()
              .accept(List.of(new Sample(agent, module, Value.of(value), time)));
    } catch (UnavailableException e) {
      throw new Failure("the sample may not have been stored: " + e.getMessage(), e);
    }
    format.print(context.screen(), receipt, SendVerb::print);
    if (!receipt.rejections().isEmpty()) {
      throw new Failure("the sample was rejected: " + receipt.rejections().get(0).reason());
    }
  }

  private static void print(Receipt receipt, Screen screen) {
    if (receipt.late() > 0) {
      screen.line(
          "Late: stored but not evaluated, as it is no newer than the module's last sample.");
    }
  }
}
