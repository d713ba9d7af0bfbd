package org.tocsin.config.logtrend.agent;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Destination;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Save;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Send;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Timing;
import org.tocsin.config.logtrend.xml.Element;
import org.tocsin.config.logtrend.xml.XmlReader;
import org.tocsin.config.logtrend.xml.XmlText;
import org.tocsin.config.tree.Mistake;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.AgentDefinition.LogTrendId;
import org.tocsin.core.text.Names;

/** Reads {@code <Configuration>} files. An {@link IOException} starts with the place. */
public final class AgentFile {
  public static final String ROOT = "Configuration";

  private static final String PATIENCE = "Before_Warn_If_Serveur_Not_Responding";
  private static final String PATIENCE_IN_ENGLISH = "Before_Warn_If_Server_Not_Responding";
  private static final Pattern DESCRIPTION_FILE =
      Pattern.compile("(?:.*/)?([a-z0-9-]+?)[-_]?(?:agent)?[-_]?(?:description)?\\.xml");
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,5})([KMG])");
  private static final int DEFAULT_PORT = 8181;
  private static final int MAX_PORT = 65_535;

  private AgentFile() {}

  /** Reads a file to run it away from the server. */
  public static AgentConfiguration read(Path file) throws IOException {
    String shownAs = file.toString();
    try {
      return parse(shownAs, XmlText.decode(shownAs, bytes(file, shownAs)));
    } catch (Mistake mistake) {
      throw new IOException(mistake.getMessage());
    }
  }

  /** Reads a file among the server's definitions, less its password; empty if of another kind. */
  public static Optional<AgentConfiguration> readIfAgent(Path file, String shownAs)
      throws IOException {
    byte[] bytes = XmlText.isXml(shownAs) ? bytes(file, shownAs) : new byte[0];
    try {
      return XmlText.hasRoot(bytes, ROOT)
          ? Optional.of(parse(shownAs, XmlText.withoutPasswords(XmlText.decode(shownAs, bytes))))
          : Optional.empty();
    } catch (Mistake mistake) {
      throw new IOException(mistake.getMessage());
    }
  }

  /** Reads a file's text, or throws an unchecked exception that starts with the place. */
  public static AgentConfiguration parse(String source, String text) {
    Element root = XmlReader.read(source, text);
    if (!root.tag().equals(ROOT)) {
      throw root.mistake("is not an agent's <" + ROOT + ">");
    }
    root.onlyAttributes("Collector", "Remote").onlyChildren("Generic", "Specific");
    Element generic =
        root.child("Generic")
            .onlyChildren("AgentDescriptionFile", "Source", "Agent", "Time", "DataFuture");
    Element agent = generic.child("Agent").onlyAttributes("Number", "Version", "Name");
    LogTrendId id = new LogTrendId(generic.child("Source").count(), agent.count("Number"));
    String descriptionFile = generic.childOrEmpty("AgentDescriptionFile").content();
    String collector = collector(root, descriptionFile);
    String name = agent.find("Name").orElse(collector + "-" + id.source() + "-" + id.agent());
    Optional<String> fault = Names.fault(name, Names.MAX_LENGTH);
    if (fault.isPresent()) {
      throw agent.mistake("Name " + fault.get());
    }
    Element specific = root.childOrEmpty("Specific");
    List<String> notices = new ArrayList<>();
    Destination destination = destination(generic.childOrEmpty("DataFuture"), notices);
    return new AgentConfiguration(
        collector,
        root.flag("Remote"),
        name,
        id,
        agent.find("Version").orElse("1"),
        descriptionFile,
        timing(generic.childOrEmpty("Time")),
        destination,
        specific,
        hasActions(specific),
        List.copyOf(notices));
  }

  private static byte[] bytes(Path file, String shownAs) throws IOException {
    try {
      return XmlText.bytes(file);
    } catch (IOException e) {
      throw new IOException(shownAs + ": cannot be read (" + e.getClass().getSimpleName() + ")");
    }
  }

  private static boolean hasActions(Element element) {
    return element.tag().equals("Action")
        || element.children().stream().anyMatch(AgentFile::hasActions);
  }

  private static String collector(Element root, String descriptionFile) {
    Optional<String> named = root.find("Collector");
    if (named.isPresent()) {
      if (!named.get().matches("[a-z0-9-]{1,64}")) {
        throw root.isNot("Collector", "made of lower-case letters, digits and hyphens");
      }
      return named.get();
    }
    Matcher file = DESCRIPTION_FILE.matcher(descriptionFile.toLowerCase(Locale.ROOT));
    if (descriptionFile.length() > Names.MAX_LENGTH || !file.matches()) {
      throw root.mistake("does not say what to run; add an attribute such as Collector=\"host\"");
    }
    return file.group(1).equals("linux") ? "host" : file.group(1);
  }

  private static Timing timing(Element time) {
    time.onlyAttributes(
        "Between_Collections",
        "Between_Deliveries",
        "Collection_Limit",
        PATIENCE,
        PATIENCE_IN_ENGLISH);
    Duration collections = time.duration("Between_Collections", AgentDefinition.DEFAULT_INTERVAL);
    return new Timing(
        collections,
        time.duration("Between_Deliveries", collections),
        time.duration(PATIENCE, time.duration(PATIENCE_IN_ENGLISH, Duration.ofHours(1))),
        time.duration(
            "Collection_Limit", Collections.max(List.of(collections, Duration.ofMinutes(1)))));
  }

  private static Destination destination(Element future, List<String> notices) {
    if (future.onlyChildren("Save", "Send").children().size() > 1) {
      throw future.mistake("takes one <Save> or one <Send>");
    }
    Element save = future.optionalChild("Save").orElse(null);
    if (save != null) {
      if (save.onlyAttributes("FileName", "MaxSize").text("FileName").isBlank()) {
        throw save.isNot("FileName", "the name of a file");
      }
      return new Save(save.text("FileName"), maxBytes(save));
    }
    Element send =
        future
            .childOrEmpty("Send")
            .onlyAttributes(
                "Host", "Port", "Password", "MailForBridge", "TLS", "CAFile", "MaxSize");
    if (send.find("MailForBridge").isPresent()) {
      notices.add(send.notice("MailForBridge is not supported: data never travel by mail"));
    }
    String host = send.find("Host").orElse("127.0.0.1");
    if (!host.matches("[A-Za-z0-9][A-Za-z0-9.-]{0,253}|\\[?[0-9A-Fa-f:.]{2,45}]?")) {
      throw send.isNot("Host", "a host name or address");
    }
    int port = send.find("Port").isPresent() ? send.count("Port") : DEFAULT_PORT;
    if (port < 1 || port > MAX_PORT) {
      throw send.isNot("Port", "a port");
    }
    return new Send(
        host,
        port,
        send.find("Password").orElse(""),
        send.flag("TLS"),
        send.find("CAFile").orElse(""),
        maxBytes(send));
  }

  private static long maxBytes(Element element) {
    Matcher size = SIZE.matcher(element.find("MaxSize").orElse("64M"));
    if (!size.matches()) {
      throw element.isNot("MaxSize", "a size such as 512K, 64M or 1G");
    }
    return Long.parseLong(size.group(1)) << (10 * ("KMG".indexOf(size.group(2)) + 1));
  }
}
