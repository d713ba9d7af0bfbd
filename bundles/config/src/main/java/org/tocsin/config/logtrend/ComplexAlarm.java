package org.tocsin.config.logtrend;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tocsin.api.Priority;
import org.tocsin.api.collector.Alarm;
import org.tocsin.config.logtrend.agent.AlarmEvents;
import org.tocsin.config.logtrend.xml.Element;
import org.tocsin.config.tree.Node;
import org.tocsin.core.text.Names;

/** A {@code <ComplexAlarm>}, which stands for a template, an alert and their actions. */
record ComplexAlarm(Element root, int source, int agent, int number) {
  static final String ROOT = "ComplexAlarm";

  private static final Set<String> THIS_HOST = Set.of("localhost", "127.0.0.1", "::1");

  static ComplexAlarm of(Element root) {
    root.onlyChildren(
        "DataBase", "Source", "Agent", "Number", "Name", "Level", "Action", "Equation");
    return new ComplexAlarm(
        root,
        root.child("Source").count(),
        root.child("Agent").count(),
        root.child("Number").count());
  }

  String numbers() {
    return source + "/" + agent + "/" + number;
  }

  /** Returns the notice for a database that is not the server's own. */
  Optional<String> notice() {
    Element database = root.childOrEmpty("DataBase");
    String name = database.find("Name").orElse("tocsin");
    String host = database.find("Host").orElse("localhost");
    return name.equals("tocsin") && THIS_HOST.contains(host)
        ? Optional.empty()
        : Optional.of(
            database.notice(
                "names %s on %s, which is not contacted: the alarm runs on this server's own store"
                    .formatted(Names.quote(name), Names.quote(host))));
  }

  Node translate(Collection<String> commands) {
    String title = root.childOrEmpty("Name").content().replaceAll("\\s+", " ");
    // One file is often copied for each agent, so only the numbers make the name unique.
    String name = (title.isEmpty() ? "Complex alarm" : title) + " (" + numbers() + ")";
    Element equation = root.child("Equation");
    Tree template =
        new Tree(root)
            .text("name", name)
            .text("priority", Names.of(priority()))
            .map("condition", new Tree(equation).text("equation", equation.requiredContent()))
            .plain("silent_recovery", true);
    Actions actions = new Actions("alarm-" + numbers().replace('/', '-'), commands);
    Tree alert =
        new Tree(root)
            .text("template", name)
            .map("logtrend", new Tree(root).plain("source", source).plain("agent", agent))
            .list("actions", actions.assign(root));
    return new Tree(root)
        .list("actions", actions.definitions())
        .list("templates", List.of(template))
        .list("alerts", List.of(alert))
        .node();
  }

  private Priority priority() {
    Element level = root.child("Level").onlyChildren("Info", "Warning", "Error");
    if (level.children().size() != 1) {
      throw level.mistake("takes one of <Info/>, <Warning/> and <Error/>");
    }
    return AlarmEvents.priority(
        Alarm.Level.valueOf(level.children().get(0).tag().toUpperCase(Locale.ROOT)));
  }
}
