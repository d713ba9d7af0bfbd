package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tocsin.access.NamedTokens;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.server.operations.Credentials;
import org.tocsin.server.service.OperationsService;
import org.tocsin.store.StoredToken;

class TokensTest extends ServerFixture {
  private static final User BOB = new User("bob", Role.VIEWER, Set.of("web", "a, \"b\""));

  @Test
  void aTokenIsStoredAsAHashAndWorksUntilItIsRevoked() throws Exception {
    String token = as("ann").credentials().createToken(BOB, null).token();
    assertThat(server.store().tokens().all().toString()).contains("bob").doesNotContain(token);
    restart();

    NamedTokens tokens = (NamedTokens) operations;
    assertThat(tokens.holderOf(token)).contains(BOB);
    assertThat(tokens.holderOf(token + "0")).isEmpty();
    as("ann").credentials().revokeToken("bob");

    assertThat(tokens.holderOf(token)).isEmpty();
    assertThat(audit())
        .containsExactly(
            "ann create token 'bob' with the role viewer in a, \"b\", web",
            "ann revoke token 'bob'");
  }

  @Test
  void theTokensThatWereReadOutlastAnOutage() throws Exception {
    NamedTokens tokens = (NamedTokens) operations;
    assertThat(tokens.holderOf("unknown")).isEmpty();
    String token = as("ann").credentials().createToken(BOB, null).token();

    server.store().close();

    assertThat(tokens.holderOf(token)).contains(BOB);
    assertThatThrownBy(() -> new OperationsService(server).holderOf(token))
        .isInstanceOf(UnavailableException.class);
  }

  @Test
  void aTokenExpires() throws Exception {
    String token = as("ann").credentials().createToken(BOB, null).token();
    StoredToken stored = server.store().tokens().all().get(0);
    as("ann").credentials().revokeToken("bob");
    server
        .store()
        .tokens()
        .add(
            new StoredToken("bob", stored.hash(), "viewer", List.of(), 0, "ann", 1L),
            new AuditEntry(0, "ann", "create", ""));

    assertThat(new OperationsService(server).holderOf(token)).isEmpty();
  }

  @Test
  void refusesNamesThatWouldMisleadAndLimitsThatWouldNotHold() {
    Credentials credentials = operations.credentials();
    credentials.createToken(BOB, null);
    Map.of(
            BOB,
            "already",
            named("admin"),
            "reserved",
            named("action:x"),
            "lower-case",
            new User("root", Role.ADMINISTRATOR, Set.of("web")),
            "cannot limit",
            new User("eve", Role.VIEWER, Set.of("")),
            "is empty")
        .forEach(
            (holder, words) ->
                assertThatThrownBy(() -> credentials.createToken(holder, null))
                    .hasMessageContaining(words));
    assertThatThrownBy(() -> credentials.revokeToken("bop")).hasMessageContaining("'bob'");
    assertThat(credentials.tokens()).hasSize(1);
  }

  private static User named(String name) {
    return new User(name, Role.SENDER, Set.of());
  }
}
