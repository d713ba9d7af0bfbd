package org.tocsin.command.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.util.converter.Converters;
import org.tocsin.api.Value;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.mail.chart.History;
import org.tocsin.peers.PeerProcess;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

/** The contract, and what a mailbox receives. */
class MailCommandTest extends CommandContract {
  private static final GreenMail SERVER = new GreenMail(setup());
  private static ServerSocket mute;
  @TempDir static Path installation;

  private final MailCommand command = new MailCommand(installation, config());

  @BeforeAll
  static void start() throws IOException {
    SERVER.start();
    SERVER.setUser("alert@example.org", "alert", "pässword");
    mute = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
  }

  @AfterAll
  static void stop() throws IOException {
    SERVER.stop();
    mute.close();
  }

  @BeforeEach
  void emptyMailboxes() throws Exception {
    SERVER.purgeEmailFromAllMailboxes();
  }

  @Override
  protected Scenario delivering() {
    command.configure(config("security", "none", "username", "alert", "password", "pässword"));
    return new Scenario(command, message()).withSecret("pässword");
  }

  @Override
  protected Scenario unavailable() throws IOException {
    return new Scenario(
        new MailCommand(installation, Mails.config(PeerProcess.freePort())), message());
  }

  @Override
  protected Scenario refusing() {
    command.configure(config("security", "none", "username", "alert", "password", "hunter2"));
    return new Scenario(command, message()).withSecret("hunter2");
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.of(
        new Scenario(new MailCommand(installation, Mails.config(mute.getLocalPort())), message()));
  }

  @Test
  void carriesAnyTextInAsciiAndAddsNoHeaderForAValue() throws Exception {
    MimeMessage mail =
        send(
            Mails.to("Zoë <ops@example.org>")
                .field("subject", "Température élevée 磁盘 _data_")
                .value(Value.of("é\r\nBcc: other@example.org")));

    assertThat(GreenMailUtil.getWholeMessage(mail)).matches("\\p{ASCII}+");
    assertThat(mail.getSubject()).isEqualTo("Température élevée 磁盘 é  Bcc: other@example.org");
    assertThat(mail.getHeader("Bcc")).isNull();
    assertThat(((InternetAddress) mail.getAllRecipients()[0]).getPersonal()).isEqualTo("Zoë");
  }

  @Test
  void takesItsSenderAndServerFromFieldsAndKeepsTheLoginToItself() throws Exception {
    // The server named in the field would refuse this login, if it were offered.
    command.configure(
        Mails.config(mute.getLocalPort(), "username", "alert", "password", "hunter2"));

    MimeMessage mail =
        send(
            message()
                .field("sender", "watch@example.org")
                .field("smtp_server", "127.0.0.1:" + SERVER.getSmtp().getPort()));

    assertThat(mail.getHeader("From")).containsExactly("watch@example.org");
    assertThat(command.health()).isEmpty();
  }

  @Test
  void rejectsAServerThatIsNoHost() throws Exception {
    assertThat(command.send(message().field("smtp_server", "a b").build()))
        .isEqualTo(Outcome.rejected("smtp_server: 'a b' is not host[:port]"));
  }

  @Test
  void fallsBackOnTheSummary() throws Exception {
    MimeMessage mail = send(message());

    assertThat(mail.getSubject()).isEqualTo(message().build().summary());
    assertThat(part(mail, 0).getContent()).isEqualTo(message().build().summary());
  }

  @Test
  void keepsTheLinesOfAMessageWithoutMarkup() throws Exception {
    MimeMessage mail =
        send(message().field("message", "Ask <me@example.org>\n_data_").value(Value.of("<b>&")));

    assertThat(text(part(mail, 0))).isEqualTo("Ask <me@example.org>\n<b>&");
    assertThat(text(part(mail, 1))).contains("Ask &lt;me@example.org&gt;<br>\n&lt;b&gt;&amp;");
    assertThat(part(mail, 1).isMimeType("text/html")).isTrue();
  }

  @Test
  void derivesTheTextPartFromMarkup() throws Exception {
    String html =
        """
        <style>p {color: red}</style><h1>Down</h1>
        <p>It is <b>_data_</b>,<br>see <a href="https://example.org/">this</a></p>
        <table><tr><td>a</td><td>1</td></tr><tr><td>b</td><td>2</td></tr></table>
        <ul><li>one<li>two</ul><pre>x\n  y</pre>""";

    MimeMessage mail = send(message().field("message", html).value(Value.of("<i>&")));

    assertThat(text(part(mail, 0)))
        .isEqualTo(
            "Down\n\nIt is <i>&,\nsee this <https://example.org/>\n\na\t1\nb\t2\n\n- one\n- two\n\nx\n  y");
    assertThat(text(part(mail, 1))).isEqualTo(html.replace("_data_", "&lt;i&gt;&amp;"));
  }

  @Test
  void sendsPlainTextAlone() throws Exception {
    MimeMessage mail =
        send(
            message()
                .field("content_type", "text/plain")
                .field("message", "<b>_data_\n.\nend")
                .value(Value.of("&é")));

    assertThat(mail.isMimeType("text/plain")).isTrue();
    assertThat(text(mail).strip()).isEqualTo("<b>&é\n.\nend");
  }

  @Test
  void showsChartsInline() throws Exception {
    MimeMessage mail =
        send(
            message()
                .field("message", "See:\n_modulegraph_24h_")
                .chart(History.of(3, i -> 10 * i)));

    Part related = part(mail, 1);
    MimeBodyPart image = (MimeBodyPart) part(related, 1);
    assertThat(related.isMimeType("multipart/related")).isTrue();
    assertThat(text(part(related, 0)))
        .contains(
            "src=\"cid:" + image.getContentID().replaceAll("[<>]", "") + '"', "web-1 &lt;cpu&gt;");
    assertThat(image.getInputStream().readNBytes(4)).endsWith('P', 'N', 'G');
    assertThat(text(part(mail, 0))).contains("web-1 <cpu>", "last 20 %, min 0 %, max 20 %");
  }

  @Test
  void sendsTheMailWhenAChartFails() throws Exception {
    MimeMessage mail =
        send(
            message()
                .field("message", "Down_modulegraph_24h_")
                .chart(new History(null, null, null, null)));

    assertThat(text(part(mail, 0))).isEqualTo("Down");
  }

  @Test
  void repeatsTheMessageIdOnlyForTheSameMessage() throws Exception {
    TestMessage message = message();

    String first = send(message).getMessageID();

    assertThat(send(message).getMessageID()).isEqualTo(first);
    assertThat(send(message()).getMessageID()).isNotEqualTo(first);
  }

  @Test
  void threadsARecoveryUnderItsAlert() throws Exception {
    MimeMessage alert = send(message().problem("a"));
    MimeMessage other = send(message().problem("b"));

    MimeMessage recovery = send(message().problem("a").recovered());

    assertThat(recovery.getHeader("In-Reply-To")).containsExactly(alert.getMessageID());
    assertThat(references(recovery))
        .contains(alert.getMessageID(), references(alert))
        .doesNotContain(references(other));
  }

  @Test
  void keepsTheThreadAcrossARestart() throws Exception {
    MimeMessage alert = send(message().problem("old"));

    new MailCommand(installation, config()).send(message().problem("old").recovered().build());

    assertThat(SERVER.getReceivedMessages()[1].getHeader("In-Reply-To"))
        .containsExactly(alert.getMessageID());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nobody", "a@example.org, b@example.org", "a@example.org\nBcc: b@x.org"})
  void rejectsASenderThatIsNotOneAddressWithoutBlamingTheChannel(String sender) throws Exception {
    Outcome outcome =
        command.send(message().field("sender", "_data_").value(Value.of(sender)).build());

    assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
    assertThat(outcome.detail()).startsWith("sender: ");
    assertThat(command.health()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ops", "a b@example.org", "é@example.org", "all: a@example.org;", "a@"})
  void rejectsWhatIsNoAddressWithoutBlamingTheChannel(String address) throws Exception {
    assertThat(command.send(Mails.to(address).build())).isInstanceOf(Outcome.Rejected.class);
    assertThat(command.health()).isEmpty();
  }

  @Test
  void sendsNothingIfStartTlsIsNotOffered() throws Exception {
    command.configure(config("username", "alert", "password", "pässword"));

    Outcome outcome = command.send(message().build());

    assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
    assertThat(outcome.detail()).contains("STARTTLS");
    assertThat(SERVER.getReceivedMessages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"port, many", "port, 70000", "security, ssl", "from, nobody", "username, alone"})
  void waitsForABadSettingToBeFixed(String key, String value) throws Exception {
    command.configure(config(key, value));

    assertThat(command.send(message().build())).isInstanceOf(Outcome.RetryLater.class);
    assertThat(command.health().orElseThrow().detail()).contains(key + ": ");

    command.configure(config());
    send(message());
    assertThat(command.health().orElseThrow().up()).isTrue();
  }

  @Test
  void usesTheLocalServerByDefault() throws IOException {
    MailConfig empty = Converters.standardConverter().convert(Map.of()).to(MailConfig.class);

    assertThat(Settings.of(empty).server())
        .isEqualTo(new Server("localhost", 25, Server.Security.NONE, ""));
  }

  private MimeMessage send(TestMessage message) throws InterruptedException {
    assertThat(command.send(message.build())).isInstanceOf(Outcome.Delivered.class);
    MimeMessage[] mails = SERVER.getReceivedMessages();
    return mails[mails.length - 1];
  }

  private static String references(MimeMessage mail) throws MessagingException {
    return mail.getHeader("References", " ");
  }

  private static Part part(Part whole, int index) throws Exception {
    return ((Multipart) whole.getContent()).getBodyPart(index);
  }

  private static String text(Part part) throws Exception {
    return part.getContent().toString().replace("\r\n", "\n");
  }

  private static ServerSetup setup() {
    ServerSetup setup = new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort();
    setup.setServerStartupTimeout(30_000);
    return setup;
  }

  private static MailConfig config(String... more) {
    return Mails.config(SERVER.getSmtp().getPort(), more);
  }

  private static TestMessage message() {
    return Mails.to("ops@example.org");
  }
}
