package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tocsin.store.jdbc.Site.at;
import static org.tocsin.store.jdbc.Site.sample;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Notice;
import org.tocsin.core.state.Reading;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.store.Attempt;
import org.tocsin.store.Commit;
import org.tocsin.store.Cutoffs;
import org.tocsin.store.LogStore;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;
import org.tocsin.store.StandbyException;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

/** What the store does on every database. */
abstract class StoreContract extends StoreFixture {
  private static final long ALWAYS = Long.MAX_VALUE;

  @Test
  void theEvaluatorsStateSurvivesARestart() throws Exception {
    Changes fired = commit(1, sample("cpu", 1, 95.5), sample("load", 1, 0.1 + 0.2));
    site.evaluator
        .controls()
        .acknowledge(Selection.of(fired.alerts().get(0).key()), "ann", "on it", null);
    List<Switch> switches =
        Stream.of(
                new Scope.OfGroup("lab"),
                new Scope.OfAgent("db"),
                new Scope.OfModule("web", "load"),
                new Scope.OfAlert(new AlertKey("web", "cpu", "high")))
            .map(scope -> new Switch(scope, Flag.QUIET, Switch.Position.ON))
            .toList();
    site.evaluator.controls().set(switches);
    Changes acknowledged = commit(2);

    restart();

    assertThat(store.load().alerts()).isNotEmpty().isEqualTo(acknowledged.alerts());
    assertThat(store.load().switches()).containsExactlyInAnyOrderElementsOf(switches);
    assertThat(new Site(store.load()).view()).isEqualTo(site.view());
    assertThat(store.outbox().all(Progress.PENDING))
        .containsExactly(Owed.fresh(fired.notifications().get(0)));
    assertThat(store.logs().events(LogStore.EventQuery.ALL, null, Paging.FIRST).items())
        .extracting(LogStore.Numbered::event)
        .containsAll(fired.events());
    assertThat(store.logs().explanations(fired.alerts().get(0).key(), ALWAYS, 10)).isNotEmpty();
  }

  @Test
  void aProblemRecoversAfterARestartWithoutFiringAgain() throws Exception {
    Decision firing = commit(1, sample("cpu", 1, 95)).notifications().get(0).decision();
    restart();
    site = new Site(store.load());

    assertThat(commit(2, sample("cpu", 2, 96)).notifications()).isEmpty();
    commit(3, sample("cpu", 3, 5));

    assertThat(store.outbox().ofProblem(firing.alert(), firing.problem()))
        .extracting(owed -> owed.notification().decision().kind())
        .containsExactly(Message.Kind.FIRED, Message.Kind.RECOVERED);
  }

  @Test
  void definitionsFilesAndTheAuditLogAreKept() {
    StoredDefinition first = new StoredDefinition(DefinitionKind.TAG, "z", "name: z");
    StoredDefinition second = new StoredDefinition(DefinitionKind.GROUP, "a", "name: a");
    StoredDefinition edited = new StoredDefinition(DefinitionKind.TAG, "z", "{name: z}");
    List<SourceFile> files = List.of(new SourceFile("b.yaml", "# é"), new SourceFile("a.yaml", ""));
    AuditEntry entry = new AuditEntry(at(1), "ann", "create", "tag z");
    assertThat(store.lastGoodFiles()).isEmpty();

    store.commit(
        new Commit(Changes.NONE, List.of(entry), List.of(first, second), List.of(), files));
    store.commit(new Commit(Changes.NONE, List.of(), List.of(edited), List.of(), null));
    restart();

    assertThat(store.definitions()).containsExactly(edited, second);
    assertThat(store.lastGoodFiles()).contains(files);
    assertThat(store.logs().audit("ann", Paging.FIRST).items()).containsExactly(entry);

    store.commit(new Commit(Changes.NONE, List.of(), List.of(), List.of(edited), List.of()));
    assertThat(store.definitions()).containsExactly(second);
    assertThat(store.lastGoodFiles()).contains(List.of());
  }

  @Test
  void theIdOfAForgottenModuleIsNotUsedAgain() {
    commit(1, sample("cpu", 1, 95));
    int id = site.id("cpu");
    store.history().fold(ALWAYS);
    site.evaluator.controls().forget(Selection.ALL);
    commit(2);

    assertThat(store.load().modules()).isEmpty();
    assertThat(store.load().readings()).isEmpty();
    assertThat(store.load().lastModuleId()).isEqualTo(id);
  }

  @Test
  void aCommitThatFailsAtItsEndLeavesNothing() throws Exception {
    Commit commit =
        new Commit(
            site.accept(1, sample("cpu", 1, 95)),
            List.of(new AuditEntry(at(1), "ann", "reload", "files")),
            List.of(),
            List.of(),
            List.of(new SourceFile("a.yaml", "")));
    refuseInserts("source_file");

    assertThatThrownBy(() -> store.commit(commit)).isInstanceOf(StoreException.class);

    claim(store);
    assertThat(store.load()).isEqualTo(Snapshot.EMPTY);
    assertThat(List.of(rows("notification"), rows("event"), rows("audit"))).containsOnly(0L);
    allowInserts("source_file");
    store.commit(commit);
    assertThat(rows("notification")).isOne();
  }

  @Test
  void theDispatchersWorkCanBeRecordedTwice() {
    Notification first = commit(1, sample("cpu", 1, 95)).notifications().get(0);
    Notification fallback = first.fallback().orElseThrow();
    Attempt attempt =
        new Attempt(first.id(), 1, at(2), "ops", "ops", Attempt.Step.REJECTED, "550", 0);
    OutboxStore.Update update =
        new OutboxStore.Update(
            List.of(fallback), List.of(attempt), Map.of(first.id(), Progress.FAILED));
    OutboxStore outbox = store.outbox();

    outbox.update(update);
    outbox.update(update);

    Owed failed = new Owed(first, Progress.FAILED, List.of(attempt));
    assertThat(outbox.all(Progress.FAILED)).containsExactly(failed);
    assertThat(outbox.undeliveredIds()).containsExactly(first.id(), fallback.id());
    assertThat(outbox.withIdPrefix(first.id().substring(0, 9))).containsExactly(failed);
    assertThat(outbox.ofAlert(first.decision().alert(), ALWAYS, 1))
        .containsExactly(Owed.fresh(fallback));
    assertThat(
            outbox
                .list(new OutboxStore.Query(null, "pager", "page", "web"), null, Paging.FIRST)
                .items())
        .containsExactly(failed);
  }

  @Test
  void theBacklogKnowsWhenEachFailed() {
    Notification first = commit(1, sample("cpu", 1, 95)).notifications().get(0);
    commit(2, sample("cpu", 2, 5));

    settle(first, Progress.FAILED);

    assertThat(store.outbox().backlog("", at(1)))
        .containsExactly(new OutboxStore.Backlog("pager", 1, at(2), 1, 1));
    assertThat(store.outbox().backlog("", at(2)))
        .containsExactly(new OutboxStore.Backlog("pager", 1, at(2), 1, 0));
    assertThat(store.outbox().backlog("web", 0)).isEmpty();
  }

  @Test
  void whatIsDeliveredStaysDelivered() {
    Notification first = commit(1, sample("cpu", 1, 95)).notifications().get(0);

    settle(first, Progress.DELIVERED);
    settle(first, Progress.FAILED);

    assertThat(store.outbox().count(Progress.DELIVERED)).isOne();
  }

  @Test
  void historySpansChunksAndTheJournal() {
    commit(10, sample("load", 10, 1), sample("other", 10, 7));
    assertThat(store.history().fold(at(10))).isFalse();
    assertThat(store.history().fold(at(11))).isTrue();
    commit(20, sample("load", 20, 2));
    store.history().fold(ALWAYS);
    commit(30, sample("load", 30, 3), sample("load", 15, 1.5));

    assertThat(history(0, 30)).containsExactly("1", "1.5", "2", "3");
    assertThat(history(15, 20)).containsExactly("1.5", "2");
    assertThat(history(21, 29)).isEmpty();
  }

  @Test
  void aResentSampleIsInHistoryOnceButRepeatedUndatedOnesAllAre() {
    Sample undated = new Sample("web", "load", Value.of(3));
    commit(2, sample("load", 1, 1), sample("load", 2, 2));
    store.history().fold(ALWAYS);
    commit(3, sample("load", 1, 1), sample("load", 2, 2));
    commit(4, undated, undated);

    assertThat(history(0, 9)).containsExactly("1", "2", "3", "3");
    store.history().fold(ALWAYS);
    assertThat(history(0, 9)).containsExactly("1", "2", "3", "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chunk", "latest", "fold"})
  void aFoldThatIsCutOffLosesAndRepeatsNothing(String table) throws Exception {
    commit(2, sample("load", 1, 1), sample("load", 2, 2));
    refuseInserts(table);
    assertThatThrownBy(() -> store.history().fold(ALWAYS)).isInstanceOf(StoreException.class);
    allowInserts(table);
    restart();

    assertThat(history(0, 9)).containsExactly("1", "2");
    assertThat(new Site(store.load()).view()).isEqualTo(site.view());

    commit(3, sample("load", 3, 3));
    assertThat(store.history().fold(ALWAYS)).isTrue();
    assertThat(history(0, 9)).containsExactly("1", "2", "3");
    assertThat(List.of(rows("journal"), rows("chunk"))).containsExactly(0L, 1L);
    assertThat(new Site(store.load()).view()).isEqualTo(site.view());
  }

  @Test
  void aJournalOfSixHoursIsFoldedOnlyIfItHoldsEnough() {
    long later = 6 * 3_600;
    commit(0, sample("load", 0, 1));
    commit(later, sample("load", later, 1));
    assertThat(store.history().fold(Long.MIN_VALUE)).isFalse();

    commit(
        later,
        LongStream.range(1, 10_000)
            .mapToObj(second -> sample("load", second, 2))
            .toArray(Sample[]::new));

    assertThat(store.history().fold(Long.MIN_VALUE)).isTrue();
  }

  @Test
  void aFoldOfManyModulesKeepsEachOnesLastValue() {
    commit(
        1, IntStream.range(0, 1_100).mapToObj(i -> sample("m" + i, 1, i)).toArray(Sample[]::new));

    store.history().fold(ALWAYS);

    assertThat(store.load().readings().values())
        .extracting(Reading::value)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 1_100).mapToObj(Value::of).toList());
  }

  @Test
  void ofTwoValuesThatArriveTogetherTheLaterSurvivesAFold() {
    // Its date is too far ahead to be believed, so it is stored as undated.
    commit(5, sample("load", 9_999, 1));
    commit(5, sample("load", 5, 2));

    store.history().fold(ALWAYS);

    assertThat(store.load().readings().get(site.id("load")).value()).isEqualTo(Value.of(2));
  }

  @Test
  void retentionTakesOldHistoryButNotTheLastValue() throws Exception {
    commit(1, sample("load", 1, 1), sample("idle", 1, 7));
    store.history().fold(ALWAYS);
    commit(9, sample("load", 9, 2));
    store.history().fold(ALWAYS);

    purge(new Cutoffs(at(5), 0, 0, 0, 0));

    assertThat(history(0, 9)).containsExactly("2");
    assertThat(new Site(store.load()).view()).isEqualTo(site.view());
  }

  @Test
  void retentionGoesByKindAndSparesWhatIsPending() throws Exception {
    List<Notification> all =
        commit(1, sample("cpu1", 1, 95), sample("cpu2", 1, 95), sample("cpu3", 1, 95))
            .notifications();
    settle(all.get(0), Progress.DELIVERED);
    settle(all.get(1), Progress.FAILED);
    store.logs().addNotices(List.of(new Notice(at(1), "ann", "title", "text")));

    purge(new Cutoffs(0, 0, 0, at(2), at(1)));
    assertThat(List.of(rows("notification"), rows("attempt"), rows("notice")))
        .containsExactly(2L, 1L, 1L);

    purge(new Cutoffs(ALWAYS, ALWAYS, ALWAYS, ALWAYS, ALWAYS));
    assertThat(store.outbox().undeliveredIds()).containsExactly(all.get(2).id());
    assertThat(List.of(rows("attempt"), rows("event"), rows("explanation"), rows("notice")))
        .containsOnly(0L);
  }

  @Test
  void anyTextIsKeptInSamplesAndNotifications() throws Exception {
    Value text = Value.of("error \0 'é' \"警\" 🔔 \\ ; --");
    Changes changes = commit(1, new Sample("wéb 警🔔", "log", text));
    store.logs().addNotices(List.of(new Notice(at(1), "ann", "a\0b", "警🔔")));
    restart();

    assertThat(new Site(store.load()).view()).isEqualTo(site.view());
    assertThat(store.outbox().all(Progress.PENDING))
        .containsExactly(Owed.fresh(changes.notifications().get(0)));
    assertThat(store.logs().notices("ann", Paging.FIRST).items())
        .containsExactly(new Notice(at(1), "ann", "a b", "警🔔"));
  }

  @Test
  void theLongestNamesFit() throws Exception {
    String agent = incompressible(Names.MAX_LENGTH);
    commit(1, new Sample(agent, "cpu" + incompressible(Names.MAX_MODULE_LENGTH - 3), Value.of(95)));

    assertThat(new Site(store.load()).view()).isEqualTo(site.view());
    assertThat(
            store
                .outbox()
                .list(new OutboxStore.Query(null, null, null, agent), null, Paging.FIRST)
                .total())
        .isOne();
  }

  @Test
  void aDatabaseFromANewerVersionIsRefusedUntouched() throws Exception {
    store.close();
    execute("UPDATE meta SET value = 99 WHERE name = 'format_version'");
    long before = number("SELECT sum(value) FROM meta");
    Store older = open(url);

    assertThatThrownBy(older::claim).hasMessageContaining("version 99, from a newer Tocsin");
    assertThatThrownBy(() -> older.commit(Commit.of(site.accept(1, sample("cpu", 1, 95)))))
        .isInstanceOf(StoreException.class);
    assertThat(number("SELECT sum(value) FROM meta")).isEqualTo(before);
    assertThat(rows("journal")).isZero();
  }

  @Test
  void aSecondServerIsRefusedUntilTheFirstStops() {
    Store second = open(url);

    assertThatThrownBy(second::claim).hasMessage("another server is using this database");
    commit(1, sample("cpu", 1, 95));
    store.close();

    claim(second);
    assertThat(second.outbox().count(Progress.PENDING)).isOne();
  }

  @Test
  void aServerThatWasReplacedCannotWriteUntilItClaimsAgain() throws Exception {
    Commit stale = Commit.of(site.accept(1, sample("cpu", 1, 95)));
    refuseInserts("journal");
    assertThatThrownBy(() -> store.commit(stale)).isInstanceOf(StoreException.class);
    allowInserts("journal");
    Store second = open(url);
    claim(second);

    assertThatThrownBy(() -> store.commit(stale)).hasMessageContaining("another server is using");
    second.close();
    assertThatThrownBy(() -> store.commit(stale)).isInstanceOf(StandbyException.class);

    assertThat(rows("journal")).isZero();
    claim(store);
    store.commit(stale);
    assertThat(rows("journal")).isOne();
  }

  @Test
  void aServerLearnsThatAnotherHasComeAndGone() throws Exception {
    refuseInserts("journal");
    assertThatThrownBy(() -> commit(1, sample("cpu", 1, 95))).isInstanceOf(StoreException.class);
    Store second = open(url);
    claim(second);
    second.close();

    eventually(() -> assertThatThrownBy(store::confirm).isInstanceOf(StandbyException.class));
    assertThatThrownBy(store::claim).isInstanceOf(StandbyException.class);
    claim(store);
    store.confirm();
  }

  private void settle(Notification notification, Progress progress) {
    Attempt.Step step =
        progress == Progress.DELIVERED ? Attempt.Step.DELIVERED : Attempt.Step.REJECTED;
    Attempt attempt = new Attempt(notification.id(), 1, at(1), "", "", step, "", 0);
    store
        .outbox()
        .update(
            new OutboxStore.Update(
                List.of(), List.of(attempt), Map.of(notification.id(), progress)));
  }

  private void purge(Cutoffs cutoffs) {
    eventually(() -> assertThat(store.purge(cutoffs)).isFalse());
  }

  private List<String> history(long from, long to) {
    int id = site.id("load");
    return store.history().read(Set.of(id), at(from), at(to)).getOrDefault(id, List.of()).stream()
        .map(point -> point.value().asText())
        .toList();
  }

  private static String incompressible(int length) {
    return new Random(1)
        .ints(length, 0x4e00, 0x9f00)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
