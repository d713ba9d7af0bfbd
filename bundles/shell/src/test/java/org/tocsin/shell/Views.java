package org.tocsin.shell;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;
import org.tocsin.core.equation.Variable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.view.AgentView;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.server.operations.CommandView;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.Logs;

/** Things for a {@link FakeServer} to answer with. */
final class Views {
  static final Instant TIME = FakeServer.NOW.minusSeconds(60);
  static final AlertKey KEY = new AlertKey("web-1", "cpu", "cpu-high");
  static final String ID = "3fa85f64-5717-3562-b3fc-2c963f66afa6";

  private Views() {}

  static AgentView agent(String name) {
    return new AgentView(
        name,
        "servers",
        Status.CRITICAL,
        2,
        1,
        TIME,
        null,
        new AgentDefinition.LogTrendId(5, 7),
        Set.of());
  }

  static ModuleView module(String name, Value value) {
    return new ModuleView(
        "web-1",
        name,
        Variable.nameOf(name),
        ModuleType.NUMBER,
        Status.NORMAL,
        value,
        null,
        TIME,
        TIME,
        300,
        Set.of());
  }

  static AlertView alert() {
    return new AlertView(
        "web-1",
        "cpu",
        "cpu-high",
        AlertView.State.ACKNOWLEDGED,
        Priority.CRITICAL,
        1,
        2,
        Value.of(95.5),
        TIME,
        "7KQ2M9",
        new AlertView.Acknowledged("ann", "on it", TIME, null),
        null,
        null,
        null,
        Set.of(Flag.STANDBY));
  }

  static DeliveryView delivery(String to) {
    return new DeliveryView(
        ID,
        TIME,
        org.tocsin.api.command.Message.Kind.FIRED,
        "web-1",
        "cpu",
        "cpu-high",
        "mail-ops",
        "mail",
        to,
        DeliveryView.State.FAILED,
        3,
        TIME,
        null,
        "550 no",
        null);
  }

  static CommandView command() {
    return new CommandView(
        "mail",
        "Sends mail",
        "mail 1.0",
        CommandView.State.UP,
        "",
        null,
        0,
        List.of(FieldSpec.undescribed(1)));
  }

  static Editing.Shown shown(DefinitionKind kind, String name) {
    return new Editing.Shown(
        new Editing.Listed(kind, name, "store", true, "mail"),
        "name: " + name + "\n",
        "{\"name\":\"" + name + "\"}");
  }

  static Logs.EventView event(long id, String type, String agent) {
    return new Logs.EventView(
        id,
        TIME,
        type,
        Priority.CRITICAL,
        "tocsin",
        agent,
        "cpu",
        "cpu-high",
        "event " + id,
        false,
        "",
        "",
        "",
        Map.of("job", "db"));
  }
}
