package org.tocsin.config.logtrend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.SourceFolder;
import org.tocsin.config.Sources;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.config.logtrend.agent.AgentFile;
import org.tocsin.config.tree.Mistake;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.SourceFile;

class LogTrendFilesTest {
  private static final String ALARM =
      """
      <ComplexAlarm>
        <DataBase Name="trends" Host="db.example.org" Port="5432"
                  User="reader" Password="hunter2"/>
        <Source>2</Source>
        <Agent>8</Agent>
        <Number>3</Number>
        <Name>Hot room</Name>
        <Level><Error/></Level>
        <Action>
          <Syslog>too hot</Syslog>
        </Action>
        <Equation>
          superior(temperature, 30)
        </Equation>
      </ComplexAlarm>
      """;
  private static final String AGENT =
      """

        <?xml version="1.0" standalone="no"?>
      <!DOCTYPE Configuration SYSTEM "absent.dtd">
      <Configuration>
        <Generic>
          <AgentDescriptionFile>weatheragentdescription.xml</AgentDescriptionFile>
          <Source>2</Source>
          <Agent Number="8" Version="1"/>
          <Time Between_Collections="2m" Between_Deliveries="6m"
                Before_Warn_If_Serveur_Not_Responding="3h"/>
          <DataFuture>
            <!-- <Send Host="old" Password="hunter2"/> -->
            <Send Host="hub" Port="81" Password='hunter2' MailForBridge="b@example.org"/>
          </DataFuture>
        </Generic>
        <Specific><Frost Below="0"/></Specific>
      </Configuration>
      """;

  @TempDir Path home;

  @Test
  void makesATemplateAnAlertAndActionsOfAComplexAlarm() throws Exception {
    write("etc/hot.xml", ALARM);

    Catalog catalog = load();

    assertThat(json(catalog, DefinitionKind.TEMPLATE, "Hot room (2/8/3)"))
        .contains("critical", "superior(temperature, 30)");
    assertThat(catalog.export(Set.of(DefinitionKind.ALERT), true, all -> true))
        .contains("Hot room (2/8/3)", "source: 2", "agent: 8", "alarm-2-8-3-syslog");
    assertThat(catalog.find(DefinitionKind.ACTION, "alarm-2-8-3-syslog").orElseThrow().place())
        .isEqualTo("etc/hot.xml:10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <Mail Address='a@x.org' Subject='S'>Hi</Mail> | mail | to:a@x.org,subject:S,content_type:text/plain,sender:a@x.org,message:Hi
          <Mail Address='a@x.org' Sender='b@x.org' SMTPServer='mx'/> | mail | to:a@x.org,content_type:text/plain,sender:b@x.org,smtp_server:mx
          <SMS NationalPhone='07' InternationalPhone='+447'>Hi</SMS> | sms | to:+447,message:Hi
          <Execute>/bin/cool</Execute> | exec | run:/bin/cool
          <Xmessage Display=':1'>Hi</Xmessage> | xmessage | display::1,message:Hi
          <SnmpTrap OID='1.3' SourceName='s'>Hi</SnmpTrap> | snmp-trap | oid:1.3,source_name:s,message:Hi
          <LogLine Field1='x'/> | log_line | field1:x
          """)
  void mapsAnActionToItsCommand(String element, String command, String fields) throws Exception {
    write("etc/hot.xml", ALARM.replace("<Syslog>too hot</Syslog>", element));
    write("etc/own.yaml", "commands: [{name: log_line, run: echo _field1_}]");

    String json = json(load(), DefinitionKind.ACTION, "alarm-2-8-3-" + command);

    assertThat(json.replaceAll("[\" ]", "")).contains("command:" + command, "{" + fields + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <Source>2</Source> | `` | :1: <ComplexAlarm> has no <Source>
          <Agent>8 | <Agent>eight | :5: <Agent> 'eight' is not a whole number
          <Error/> | <Eror/> | :8: <Eror> has no place in <Level>; did you mean 'Error'?
          <Error/> | <Error/><Info/> | :8: <Level> takes one of
          <Syslog>too hot</Syslog> | <Mail Adress='a'/> | :10: <Mail> takes no attribute Adress
          </Name> | </name> | :7: The element type "Name"
          superior( | superoir( | :12:
          """)
  void namesTheLineOfAMistake(String good, String bad, String error) throws Exception {
    write("etc/hot.xml", ALARM.replace(good, bad));

    assertThat(errors()).first().asString().startsWith("etc/hot.xml" + error);
  }

  @Test
  void refusesTwoAlarmsWithTheSameNumbers() throws Exception {
    write("etc/a.xml", ALARM);
    write("deploy/b.xml", ALARM.replace("Hot", "Warm"));

    assertThat(errors())
        .containsExactly(
            "deploy/b.xml:6: <Number> repeats the source, agent and number 2/8/3 of etc/a.xml:6");
  }

  @Test
  void givesNoticesAndKeepsNoPassword() throws Exception {
    write("etc/hot.xml", ALARM);
    write("etc/weather.xml", AGENT);
    write("etc/other.xml", "<AgentDescription/>");

    Catalog catalog = load();

    assertThat(String.join("\n", catalog.warnings()))
        .contains(
            "etc/hot.xml:2: <DataBase> names 'trends' on 'db.example.org'",
            "etc/weather.xml:13: <Send> MailForBridge is not supported",
            "etc/other.xml:1: <AgentDescription> is neither");
    assertThat(catalog.sources().files()).noneMatch(file -> file.text().contains("hunter2"));
  }

  @Test
  void takesOnlyComplexAlarmsFromTheSecondFolder() throws Exception {
    write("etc/empty.yaml", "");
    write("deploy/hot.xml", "<!-- <features> -->" + ALARM);
    write("deploy/features.xml", "<features><broken");
    write("deploy/weather.xml", AGENT);
    write("deploy/stray.yaml", "[");

    assertThat(load().sources().files())
        .extracting(SourceFile::name)
        .containsExactly("etc/empty.yaml", "deploy/hot.xml");
  }

  @Test
  void readsTheDeclaredEncoding() throws Exception {
    String declared = "<?xml version='1.0' encoding='%s'?>" + ALARM.replace("Hot room", "Été");
    Files.write(write("etc/a.xml", ""), declared.formatted("ISO-8859-1").getBytes(ISO_8859_1));
    Files.write(
        write("deploy/b.xml", ""),
        declared.formatted("UTF-16").replace(">3<", ">4<").getBytes(UTF_16));

    assertThat(load().all()).extracting(one -> one.name()).contains("Été (2/8/3)", "Été (2/8/4)");
  }

  @ParameterizedTest
  @CsvSource({"'SYSTEM \"%s\"'", "'\"inline\"'"})
  void expandsNoEntity(String definition) throws Exception {
    Path secret = write("secret.txt", "inline");
    String doctype = "<!DOCTYPE ComplexAlarm [\n<!ENTITY x " + definition + ">\n]>\n";
    write("etc/hot.xml", doctype.formatted(secret.toUri()) + ALARM.replace("Hot room", "&x;"));

    assertThat(errors())
        .singleElement()
        .asString()
        .startsWith("etc/hot.xml:10:")
        .contains("No entity is expanded");
  }

  @Test
  void refusesWhatIsPastALimit() throws Exception {
    write("etc/hot.xml", "<a>".repeat(40));
    assertThat(errors()).singleElement().asString().contains("nested more than 32");

    write("etc/hot.xml", ALARM + " ".repeat(1 << 20));
    assertThat(errors()).singleElement().asString().contains("at most 1 MiB");
  }

  @Test
  void readsAnAgentsFile() throws Exception {
    AgentConfiguration agent = AgentFile.read(write("weather.xml", AGENT));

    assertThat(agent.collector()).isEqualTo("weather");
    assertThat(agent.name()).isEqualTo("weather-2-8");
    assertThat(agent.timing().deliveries()).isEqualTo(Duration.ofMinutes(6));
    assertThat(agent.timing().patience()).isEqualTo(Duration.ofHours(3));
    assertThat(agent.destination())
        .isEqualTo(new AgentConfiguration.Send("hub", 81, "hunter2", false, "", 64 << 20));
    assertThat(agent.specific().child("Frost").number("Below")).isZero();
    assertThat(agent.toString()).doesNotContain("hunter2");
  }

  @Test
  void makesCorrelationsOfAnAgentsActions() throws Exception {
    write(
        "etc/weather.xml",
        AGENT.replace("<Frost Below=\"0\"/>", "<Frost><Action><Syslog/></Action></Frost>"));

    assertThat(load().export(Set.of(), true, all -> true))
        .contains("weather-2-8 Frost warning", "Specific/Frost", "agent-2-8-syslog");
  }

  @Property(seed = "6", tries = 300)
  void meetsAnyDamageWithAPlace(
      @ForAll boolean agent,
      @ForAll @IntRange(max = 330) int at,
      @ForAll @IntRange(max = 20) int cut,
      @ForAll char inserted) {
    String text = agent ? AGENT : ALARM;
    String damaged = text.substring(0, at) + inserted + text.substring(at + cut);
    try {
      Optional<?> document =
          new LogTrendFiles(List.of(), warning -> {}).translate(new SourceFile("f.xml", damaged));
      assertThat(document).isPresent();
    } catch (Mistake mistake) {
      assertThat(mistake).hasMessageMatching("(?s)f\\.xml:[1-9]\\d*: .+");
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), text);
  }

  private Catalog load() throws InvalidDefinitionsException {
    SourceFolder folder =
        new SourceFolder(home.resolve("etc"), Path.of("etc"))
            .withComplexAlarmsIn(home.resolve("deploy"), Path.of("deploy"));
    return Catalog.load(new Sources(folder.read(), List.of(), Map.of()));
  }

  private List<String> errors() {
    return catchThrowableOfType(InvalidDefinitionsException.class, this::load).errors();
  }

  private static String json(Catalog catalog, DefinitionKind kind, String name) {
    return catalog.find(kind, name).orElseThrow().json();
  }
}
