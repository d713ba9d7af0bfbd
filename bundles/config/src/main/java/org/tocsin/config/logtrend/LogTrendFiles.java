package org.tocsin.config.logtrend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.config.logtrend.agent.AgentFile;
import org.tocsin.config.logtrend.agent.AlarmEvents;
import org.tocsin.config.logtrend.xml.Element;
import org.tocsin.config.logtrend.xml.XmlReader;
import org.tocsin.config.logtrend.xml.XmlText;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.text.Names;

/** Translates the XML files of one set of definitions. */
public final class LogTrendFiles {
  private final Collection<String> commands;
  private final Consumer<String> warnings;
  private final Map<String, Place> claimed = new HashMap<>();

  /** Takes the names of the Commands that an unknown action element may mean. */
  public LogTrendFiles(Collection<String> commands, Consumer<String> warnings) {
    this.commands = commands;
    this.warnings = warnings;
  }

  /** Tells whether an XML file in a folder that is shared with others is a complex alarm. */
  public static boolean isComplexAlarm(Path file) {
    try {
      return XmlText.hasRoot(XmlText.bytes(file), ComplexAlarm.ROOT);
    } catch (IOException unreadable) {
      // It may be one, so whoever reads it next is to say why that fails.
      return true;
    }
  }

  /** Returns the document that a file stands for, if any, or throws a {@code Mistake}. */
  public Optional<Node> translate(SourceFile file) {
    Element root = XmlReader.read(file.name(), file.text());
    return switch (root.tag()) {
      case ComplexAlarm.ROOT -> Optional.of(complexAlarm(root));
      case AgentFile.ROOT -> Optional.of(agent(root, AgentFile.parse(file.name(), file.text())));
      default -> {
        warnings.accept(root.notice("is neither <ComplexAlarm> nor <Configuration>: ignored"));
        yield Optional.empty();
      }
    };
  }

  private Node complexAlarm(Element root) {
    ComplexAlarm alarm = ComplexAlarm.of(root);
    claim(root.child("Number"), "the source, agent and number " + alarm.numbers());
    alarm.notice().ifPresent(warnings);
    return alarm.translate(commands);
  }

  private Node agent(Element root, AgentConfiguration agent) {
    Element generic = root.child("Generic");
    String numbers = AlarmEvents.numbers(agent.id().source(), agent.id().agent());
    claim(generic.child("Agent"), "the source and number " + numbers);
    claim(generic.child("Agent"), "the name " + Names.quote(agent.name()));
    agent.notices().forEach(warnings);
    Element send = generic.childOrEmpty("DataFuture").childOrEmpty("Send");
    if (!agent.remote() && send.find("Host").isPresent()) {
      warnings.accept(
          send.notice(
              "Host is not contacted: this server runs the agent and takes its data,"
                  + " unless <Configuration> has Remote=\"true\""));
    }
    return AgentAlarms.translate(root, agent, commands);
  }

  private void claim(Element element, String identity) {
    Place earlier = claimed.putIfAbsent(identity, element.place());
    if (earlier != null) {
      throw element.mistake("repeats " + identity + " of " + earlier);
    }
  }
}
