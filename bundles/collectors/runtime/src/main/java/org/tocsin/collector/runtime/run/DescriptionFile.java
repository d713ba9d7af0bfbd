package org.tocsin.collector.runtime.run;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Data;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Batch.Raised;
import org.tocsin.collector.runtime.batch.Batch.Reading;
import org.tocsin.config.logtrend.agent.AgentConfiguration;

/** Lists an agent's data and alarms, as far as they have come to light, in an XML file. */
final class DescriptionFile {
  private final AgentConfiguration agent;
  private final Path folder;
  private final Map<String, Reading> data = new LinkedHashMap<>();
  private final Set<AlarmKey> alarms = new LinkedHashSet<>();
  private String written = "";

  private record AlarmKey(String name, Alarm.Level level) {}

  DescriptionFile(AgentConfiguration agent, Path folder) {
    this.agent = agent;
    this.folder = folder;
  }

  /** Adds what is new, up to the size of a batch. */
  void learn(List<Reading> readings, List<Raised> raised) {
    if (data.size() + alarms.size() < Batch.MAX_ITEMS) {
      for (Reading reading : readings) {
        data.put(
            reading.name(),
            new Reading(reading.name(), reading.type(), reading.unit(), null, null, null));
      }
      for (Raised alarm : raised) {
        alarms.add(new AlarmKey(alarm.name(), alarm.level()));
      }
    }
  }

  /** Writes the file, if one is wanted and it would change. */
  void save() throws IOException {
    String xml = agent.descriptionFile().isEmpty() ? written : xml();
    if (!xml.equals(written)) {
      Path file = folder.resolve(agent.descriptionFile()).toAbsolutePath();
      Files.createDirectories(requireNonNullElse(file.getParent(), file));
      Path draft = file.resolveSibling("." + file.getFileName() + "." + agent.id().agent());
      Files.move(Files.writeString(draft, xml), file, StandardCopyOption.ATOMIC_MOVE);
      written = xml;
    }
  }

  String xml() throws IOException {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      out.writeStartElement("AgentDescription");
      out.writeAttribute("Name", agent.name());
      out.writeAttribute("Collector", agent.collector());
      out.writeAttribute("Source", Integer.toString(agent.id().source()));
      out.writeAttribute("Number", Integer.toString(agent.id().agent()));
      out.writeAttribute("Version", agent.version());
      int number = 0;
      for (Reading reading : data.values()) {
        item(out, "Data", ++number, reading.name());
        out.writeAttribute("Type", spelt(reading.type()));
        out.writeAttribute("Unit", reading.unit());
      }
      number = 0;
      for (AlarmKey alarm : alarms) {
        item(out, "Alarm", ++number, alarm.name());
        out.writeAttribute("Level", spelt(alarm.level()));
      }
      out.writeCharacters("\n");
      out.writeEndElement();
      out.close();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return text + "\n";
  }

  private static void item(XMLStreamWriter out, String tag, int number, String name)
      throws XMLStreamException {
    out.writeCharacters("\n  ");
    out.writeEmptyElement(tag);
    out.writeAttribute("Number", Integer.toString(number));
    out.writeAttribute("Name", name);
  }

  private static String spelt(Enum<?> constant) {
    String name = constant.name();
    return name.equals(Data.Type.DATE_TIME.name())
        ? "DateTime"
        : name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }
}
