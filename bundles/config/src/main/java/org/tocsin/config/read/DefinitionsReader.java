package org.tocsin.config.read;

import java.util.List;
import java.util.Map;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.Action;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Group;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.Settings;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.CommandSpec;

/** Reads an outline, each kind after those that it builds on. */
public final class DefinitionsReader {
  private DefinitionsReader() {}

  /**
   * Reads all definitions. The result is of use only if the findings then hold no error.
   *
   * @param deployed the Commands that bundles provide, by name
   */
  public static Definitions read(
      Outline outline,
      Map<String, CommandSpec> deployed,
      Attachments attachments,
      Findings findings) {
    Context context = new Context(outline.items(), findings);
    Settings settings = settings(outline.settings(), context, findings);
    Map<String, Group> groups = context.byName(DefinitionKind.GROUP, AgentReader::group);
    Map<String, Tag> tags = context.byName(DefinitionKind.TAG, AgentReader::tag);
    ModuleReader modules = new ModuleReader(context, tags);
    Map<String, AgentDefinition> agents = new AgentReader(context, modules).readAll();
    List<Service> services = new ServiceReader(context).readAll();
    if (!services.isEmpty()) {
      agents.put(Service.AGENT, ServiceReader.agentOf(services));
    }
    TimeReader times =
        new TimeReader(
            context,
            new CalendarReader(context, attachments, settings.zone()).readAll(),
            settings.zone());
    Map<String, ScriptCommand> scripts =
        context.byName(DefinitionKind.COMMAND, item -> CommandReader.read(context, item, deployed));
    FieldsReader fields = new FieldsReader(context, deployed, scripts);
    Map<String, Action> actions =
        new ActionReader(context, fields, deployed.keySet(), scripts).readAll();
    TemplateReader templateReader = new TemplateReader(context, fields, times);
    Map<String, Template> templates = context.byName(DefinitionKind.TEMPLATE, templateReader::read);
    AlertReader alerts = new AlertReader(context, modules, templates);
    StandaloneReader standalone = new StandaloneReader(context, templateReader, alerts, settings);
    List<Policy> policies = alerts.readPolicies();
    return new Definitions(
        settings,
        groups,
        tags,
        agents,
        policies,
        scripts,
        actions,
        templates,
        alerts.readAlerts(),
        standalone.readCorrelations(),
        standalone.readTraps(),
        services,
        context.each(DefinitionKind.DOWNTIME, times::downtime));
  }

  private static Settings settings(Node.Mapping node, Context context, Findings findings) {
    try {
      return SettingsReader.read(node, context);
    } catch (Mistake mistake) {
      findings.add(mistake);
      return SettingsReader.read(Node.Mapping.EMPTY, context);
    }
  }
}
