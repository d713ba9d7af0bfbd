package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.FlipFlop;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;
import org.tocsin.core.message.Macro;
import org.tocsin.peers.Mangler;

class PacketReaderTest {
  private static final ZonedDateTime NOW =
      ZonedDateTime.parse("2026-10-25T02:31+01:00[Europe/Paris]");
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final String FULL =
      """
      <?xml version='1.0' encoding='UTF-8'?>
      <agent_data agent_name='till-3' timestamp='2026/03/04 10:00:00' timezone_offset='-1'
        interval='60' group='Shops' secondary_groups='North, Shops' address='192.0.2.3,192.0.2.4'
        parent_agent_name='gate' agent_alias="Till" os_name='linux' description='' agent_mode='0'>
      <custom_fields><field><name>Floor no.</name><value>2</value></field></custom_fields>
      <module><name><![CDATA[Paper]]></name><data> 7,5</data><status>warning</status>
        <min>1</min><post_process>0.5</post_process><unit>m</unit><tags>a, b</tags><quiet>1</quiet>
        <min_warning>1</min_warning><max_warning>9</max_warning>
        <min_critical>3</min_critical><critical_inverse>1</critical_inverse>
        <min_ff_event>2</min_ff_event><ff_type>1</ff_type><module_interval>5</module_interval>
        <alert_template>one</alert_template><alert_template>two</alert_template></module>
      <module><name>Errors</name><type>async_string</type><str_critical>jam(?!med)</str_critical>
        <each_ff>1</each_ff><min_ff_event_warning>4</min_ff_event_warning><ff_timeout>9</ff_timeout>
        <timestamp>2026-03-04 09:00:00</timestamp><cron_interval>7</cron_interval>
        <datalist><data><value>a </value><timestamp>2026-03-04T05:00:00Z</timestamp></data>
        <data><value>b</value></data></datalist></module>
      <module><name>Drawer</name><type>generic_proc</type><data></data></module>
      <log_module><source>till</source><data>"one\n\ntwo"</data></log_module>
      <log_module><source>card</source><encoding>base64</encoding><data>dGhyZWU=</data></log_module>
      <events><event>eyJkYXRhIjoib3BlbiIsInNldmVyaXR5IjoiNCJ9</event></events>
      <inventory><anything/></inventory>
      </agent_data>
      """;
  private static final Instant TIME = Instant.parse("2026-03-04T08:00:00Z");

  private final Remarks remarks = new Remarks();

  @Test
  void describesTheAgent() throws BadFileException {
    Packet packet = read(FULL);

    assertThat(packet.learning()).isEqualTo(Packet.Learning.NONE);
    assertThat(packet.description())
        .isEqualTo(
            new AgentDefinition(
                List.of("Shops", "North"),
                List.of("192.0.2.3", "192.0.2.4"),
                Duration.ofMinutes(1),
                new AgentDefinition.Parent("gate", false, null),
                null,
                null,
                Set.of(),
                new Details(
                    Map.of(Detail.ALIAS, "Till", Detail.OS, "linux"),
                    List.of(new Macro("_agentcustomfield_Floorno_", "2"))),
                Map.of()));
    assertThat(remarks.count()).isZero();
  }

  @Test
  void describesModules() throws BadFileException {
    Map<String, DescribedModule> modules = read(FULL).modules();

    assertThat(modules.get("Paper").templates()).containsExactly("one", "two");
    assertThat(modules.get("Paper").definition())
        .isEqualTo(
            new ModuleDefinition(
                new Conversion(ModuleType.NUMBER, 0.5, 1, OPEN),
                new StatusRules(
                    new Threshold.Range(1, 9, false),
                    new Threshold.Range(3, OPEN, true),
                    new FlipFlop(2, 2, 2, true, Duration.ZERO),
                    0),
                false,
                Duration.ofMinutes(5),
                Set.of(Flag.QUIET),
                List.of(new Tag("a", Details.NONE), new Tag("b", Details.NONE)),
                new Details(Map.of(Detail.UNIT, "m"), List.of()),
                ""));
    ModuleDefinition errors = modules.get("Errors").definition();
    assertThat(errors.async()).isTrue();
    assertThat(errors.interval()).hasSeconds(7);
    assertThat(errors.rules().judge(Value.of("a jam"))).isEqualTo(Status.CRITICAL);
    assertThat(errors.rules().flipFlop())
        .isEqualTo(new FlipFlop(0, 4, 0, false, Duration.ofSeconds(9)));
    assertThat(modules.get("Drawer").definition().rules().judge(Value.of(0)))
        .isEqualTo(Status.CRITICAL);
  }

  @Test
  void readsSamplesLogsAndEvents() throws BadFileException {
    Packet packet = read(FULL);

    assertThat(packet.samples())
        .containsExactly(
            new Sample("till-3", "Paper", Value.of(" 7,5"), TIME),
            new Sample("till-3", "Errors", Value.of("a "), Instant.parse("2026-03-04T05:00:00Z")),
            new Sample("till-3", "Errors", Value.of("b"), Instant.parse("2026-03-04T07:00:00Z")));
    assertThat(packet.statuses()).isEqualTo(Map.of(0, Status.WARNING));
    assertThat(packet.occurrences())
        .containsExactly(
            line("till", "one"),
            line("till", "two"),
            line("card", "three"),
            new Event(
                "pandora",
                Priority.CRITICAL,
                "open",
                "till-3",
                "",
                "system",
                "",
                "",
                Map.of(),
                TIME));
  }

  @ParameterizedTest
  @CsvSource({"AUTO,", "'',", "2026/10/25 02:30:00, 2026-10-25T01:30:00Z"})
  void datesASampleEvenInTheHourThatComesTwice(String stamp, Instant expected) throws Exception {
    String xml = FULL.replace("2026/03/04 10:00:00", stamp).replace("offset='-1'", "offset=''");

    assertThat(read(xml).samples().get(0).time()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1", "windows-1252"})
  void readsTheDeclaredEncoding(String encoding) throws BadFileException {
    String xml = FULL.replace("UTF-8", encoding).replace("Paper", "Température");

    assertThat(read(xml.getBytes(Charset.forName(encoding))).modules()).containsKey("Température");
  }

  @ParameterizedTest
  @CsvSource({
    "generic_proc, nonsense, the type 'nonsense' is unknown",
    "<min>1, <min>low, min: 'low' is not a number",
    "(?!med), (, str_critical: Unclosed group",
    "09:00:00, soon, timestamp:",
    "dGhyZWU=, ?, not Base64",
    "eyJkYXRh, AAAAAAAA, not JSON"
  })
  void ignoresABadElementAndTakesTheRest(String good, String bad, String remark) throws Exception {
    assertThat(read(FULL.replace(good, bad)).samples()).hasSize(3);
    assertThat(remarks.first()).contains(remark);
  }

  @ParameterizedTest
  @CsvSource({
    "<agent_data , <!DOCTYPE a [<!ENTITY e 'text'>]><agent_data , DOCTYPE is disallowed",
    "Drawer, &e;, line 17",
    "Drawer, ]]>, line 17",
    "Drawer, é, UTF-8",
    "</agent_data>, '', line",
    "agent_data, other, not agent_data",
    "till-3, '', agent_name is empty",
    "2026/03/04, 2026/02/31, timestamp:",
    "UTF-8, nonsense, encoding"
  })
  void saysWhyAFileIsBad(String good, String bad, String reason) {
    assertBad(FULL.replace(good, bad), reason);
  }

  @Test
  void refusesAFilePastItsLimits() {
    assertBad(FULL.replace("<anything/>", "<a>".repeat(XmlTree.MAX_DEPTH)), "over 32 deep");
    assertBad(FULL.replace("<anything/>", "<a/>".repeat(XmlTree.MAX_ELEMENTS)), "250000 elements");
    assertBad(FULL.replace("two\"", "x\n".repeat(OccurrenceReader.MAX_LOG_LINES)), "log lines");
  }

  @Property(seed = "7", tries = 2000)
  void aMangledFileIsReadOrHasAReason(@ForAll long seed) {
    try {
      Packet packet = read(Mangler.mangle(FULL.getBytes(UTF_8), seed));
      assertThat(packet.samples())
          .allMatch(sample -> packet.modules().containsKey(sample.module()));
    } catch (BadFileException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  private void assertBad(String xml, String reason) {
    assertThatThrownBy(() -> read(xml.getBytes(ISO_8859_1)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(reason);
  }

  private static LogLine line(String source, String text) {
    return new LogLine("till-3", source, Priority.INFORMATIONAL, text, Map.of(), TIME);
  }

  private Packet read(String xml) throws BadFileException {
    return read(xml.getBytes(UTF_8));
  }

  private Packet read(byte[] xml) throws BadFileException {
    Element root = XmlTree.parse(xml);
    return new PacketReader(root, new AgentClock(root, null, NOW), remarks).read();
  }
}
