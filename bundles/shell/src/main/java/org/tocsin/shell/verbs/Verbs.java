package org.tocsin.shell.verbs;

import java.util.List;
import java.util.function.Supplier;
import org.tocsin.shell.frame.Verb;

/** The whole set. */
public final class Verbs {
  public static final List<Supplier<Verb>> ALL =
      List.of(
          StatusVerb::new,
          InputsVerb::new,
          SendVerb::new,
          SendEventVerb::new,
          SendLogVerb::new,
          AgentsVerb::new,
          ModulesVerb::new,
          AlertsVerb::new,
          WhyVerb::new,
          HistoryVerb::new,
          WatchVerb::new,
          BacktestVerb::new,
          AckVerb::new,
          ValidateVerb::new,
          ForceVerb::new,
          SetVerb::new,
          ForgetVerb::new,
          CommandsVerb::new,
          DeliveriesVerb::new,
          RetryVerb::new,
          CancelVerb::new,
          TryVerb::new,
          DefinitionsVerb::new,
          ShowVerb::new,
          CreateVerb::new,
          EditVerb::new,
          CopyVerb::new,
          DeleteVerb::new,
          ExportVerb::new,
          ImportVerb::new,
          ReloadVerb::new,
          EventsVerb::new,
          AuditVerb::new,
          NoticesVerb::new,
          WhoamiVerb::new,
          TokensVerb::new,
          CreateTokenVerb::new,
          RevokeTokenVerb::new);

  private Verbs() {}
}
