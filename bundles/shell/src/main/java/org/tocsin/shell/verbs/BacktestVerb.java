package org.tocsin.shell.verbs;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.replay.Study;
import org.tocsin.core.text.Durations;
import org.tocsin.formats.report.PageFile;
import org.tocsin.server.operations.Backtests;
import org.tocsin.shell.frame.Caller;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.InputFile;
import org.tocsin.shell.frame.Verb;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "backtest",
    description = {
      "Run the definitions, or a draft beside them, over stored history.",
      "Nothing is sent or stored. Ctrl-C stops it."
    },
    footer = {
      "  tocsin:backtest --from 7d",
      "  tocsin:backtest 'web-*' cpu --draft quieter.yaml --html quieter.html"
    })
final class BacktestVerb extends Verb {
  private static final Duration PROGRESS_GAP = Duration.ofSeconds(3);

  @Mixin final ChosenModules chosen = new ChosenModules();

  @Option(
      names = "--draft",
      paramLabel = "PATH",
      description = "A definition file or folder, laid over the live definitions.")
  @Nullable String draft;

  @Option(names = "--whole", description = "The draft replaces all live definitions.")
  boolean whole;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = Phrases.PAST + " Default: 30 days before --to.")
  @Nullable Instant from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Likewise. Default: the newest value of these modules.")
  @Nullable Instant to;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
  @Nullable String html;

  @Mixin final Format format = new Format();

  private Duration nextProgress = PROGRESS_GAP;

  @Override
  public void run(Context context) {
    if (whole && draft == null) {
      throw new Failure("--whole needs --draft");
    }
    Caller caller = context.caller();
    Backtests.Request request =
        new Backtests.Request(
            chosen.agent,
            chosen.module,
            draft == null
                ? null
                : new Backtests.Draft.At(InputFile.named(draft, caller).path(), whole),
            from,
            to,
            html != null);
    try {
      PageFile page = html == null ? null : PageFile.at(InputFile.named(html, caller).path());
      Study study =
          context
              .server()
              .operations()
              .backtests()
              .run(request, (elapsed, share) -> stillWaits(caller, elapsed, share));
      format.print(
          context.screen(),
          study.summary(),
          (summary, screen) -> new BacktestText(summary, screen).print());
      if (page != null) {
        page.write("Backtest", study);
      }
    } catch (CancellationException e) {
      throw new Failure("cancelled", e);
    } catch (IOException e) {
      throw new Failure(String.valueOf(e.getMessage()), e);
    }
  }

  private boolean stillWaits(Caller caller, Duration elapsed, double share) {
    if (elapsed.compareTo(nextProgress) >= 0) {
      nextProgress = elapsed.plus(PROGRESS_GAP);
      caller.progress((int) (share * 100) + "% of the period after " + Durations.format(elapsed));
    }
    return caller.staysFor(Duration.ZERO);
  }
}
