package org.tocsin.cli.ruletest;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.config.read.Setting;
import org.tocsin.config.tree.Node;

/** What a step says of one module. */
record ModuleEntry(String agent, String module, Setting value) {

  /** Reads a map whose keys are {@code agent/module}, or agents that each have a map of modules. */
  static List<ModuleEntry> allIn(Setting map) {
    List<ModuleEntry> entries = new ArrayList<>();
    for (Setting entry : map.entries()) {
      String[] names = entry.key().split("/", 2);
      if (entry.node() instanceof Node.Mapping) {
        entry
            .entries()
            .forEach(module -> entries.add(new ModuleEntry(entry.key(), module.key(), module)));
      } else if (names.length == 2) {
        entries.add(new ModuleEntry(names[0], names[1], entry));
      } else {
        throw entry.mistake(
            "expected AGENT/MODULE as the key; values are separated by blanks, not commas");
      }
    }
    if (entries.isEmpty()) {
      throw map.mistake("it names no module");
    }
    return entries;
  }
}
