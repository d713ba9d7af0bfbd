package org.tocsin.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.config.logtrend.LogTrendFiles;
import org.tocsin.config.logtrend.xml.XmlText;
import org.tocsin.config.read.Findings;
import org.tocsin.config.read.Item;
import org.tocsin.config.read.Outline;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.TreeWriter;
import org.tocsin.config.tree.YamlReader;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.text.Names;

/** The items of files, of the store and of the stock, each with its owner, not yet understood. */
final class Gathering {
  static final String STOCK = "built-in";

  private static final List<String> SELECTORS = List.of("agent", "group", "service", "logtrend");

  private final Findings findings;
  private final Outline outline;
  private final IdentityHashMap<Item, Written.Owner> owners = new IdentityHashMap<>();

  private Gathering(Findings findings) {
    this.findings = findings;
    outline = new Outline(findings);
  }

  /**
   * Reads files and stored definitions.
   *
   * @param otherCommands the names of commands that are defined elsewhere
   */
  static Gathering of(Sources sources, Set<String> otherCommands, Findings findings)
      throws InvalidDefinitionsException {
    Gathering gathered = new Gathering(findings);
    sources.files().stream()
        .filter(file -> !SourceFile.isAttachment(file.name()))
        .forEach(gathered::addFile);
    // After a syntax error, every reference into that file would be reported too.
    refuseErrors(findings);
    for (StoredDefinition stored : sources.stored()) {
      findings.attempt(() -> gathered.add(parse(stored), Written.Owner.STORE));
    }
    gathered.addLogTrendFiles(sources, otherCommands);
    return gathered;
  }

  static void refuseErrors(Findings findings) throws InvalidDefinitionsException {
    if (!findings.errors().isEmpty()) {
      throw new InvalidDefinitionsException(findings.errors());
    }
  }

  Outline outline() {
    return outline;
  }

  List<Written> written() {
    return outline.items().stream()
        .map(item -> Written.of(item, owners.getOrDefault(item, Written.Owner.FILE)))
        .toList();
  }

  /** Adds the stock definitions that nothing has replaced. */
  void addStock() {
    for (Item stock : stockItems()) {
      if (outline.items().stream()
          .noneMatch(item -> item.kind() == stock.kind() && item.name().equals(stock.name()))) {
        add(stock, Written.Owner.BUILT_IN);
      }
    }
  }

  /** Takes in a draft. A replacement stands where the old item did, since order can decide. */
  void replaceBy(Gathering draft) {
    Map<Identity, List<Item>> drafted = new LinkedHashMap<>();
    for (Item item : draft.outline.items()) {
      drafted.computeIfAbsent(Identity.of(item), any -> new ArrayList<>()).add(item);
    }
    List<Item> merged = new ArrayList<>();
    for (Item item : outline.items()) {
      List<Item> replacements = drafted.replace(Identity.of(item), List.of());
      merged.addAll(replacements == null ? List.of(item) : replacements);
    }
    drafted.values().forEach(merged::addAll);
    outline.items().clear();
    outline.items().addAll(merged);
    outline.override(draft.outline.settings());
  }

  private void addFile(SourceFile file) {
    if (file.guessed()) {
      findings.warn(guessedEncoding(file));
    }
    if (!XmlText.isXml(file.name())) {
      findings.attempt(
          () ->
              YamlReader.read(file.text(), line -> new Place(file.name(), line))
                  .forEach(outline::add));
    }
  }

  private void add(Item item, Written.Owner owner) {
    outline.items().add(item);
    owners.put(item, owner);
  }

  /** Comes after all else, since an action element may name a command that is defined there. */
  private void addLogTrendFiles(Sources sources, Set<String> otherCommands) {
    Set<String> commands = new HashSet<>(sources.commands().keySet());
    commands.addAll(otherCommands);
    outline.items().stream()
        .filter(item -> item.kind() == DefinitionKind.COMMAND)
        .forEach(item -> commands.add(item.name()));
    LogTrendFiles logTrend = new LogTrendFiles(commands, findings.warnings()::add);
    for (SourceFile file : sources.files()) {
      if (XmlText.isXml(file.name())) {
        findings.attempt(() -> logTrend.translate(file).ifPresent(outline::add));
      }
    }
  }

  private static Mistake guessedEncoding(SourceFile file) {
    long plain = file.text().chars().takeWhile(next -> next < 0x80).count();
    String[] lines = file.text().substring(0, (int) plain + 1).split("\\R", -1);
    return new Mistake(
        new Place(file.name(), lines.length),
        "this is not UTF-8, so it is read as Windows-1252, with "
            + Names.quote(file.text().substring((int) plain, (int) plain + 1))
            + " in this line; save it as UTF-8"
            + (XmlText.isXml(file.name())
                ? ", or declare its encoding"
                : ", or name its code page in a first line such as # encoding: windows-1252"));
  }

  private static Item parse(StoredDefinition stored) {
    Place place = new Place(stored.kind().noun() + " " + Names.quote(stored.name()), 0);
    List<Node> documents = YamlReader.read(stored.yaml(), line -> place);
    return Item.of(
        stored.kind(), documents.isEmpty() ? new Node.Mapping(place, List.of()) : documents.get(0));
  }

  private static List<Item> stockItems() {
    try (InputStream in = requireNonNull(Gathering.class.getResourceAsStream("stock.yaml"))) {
      Outline stock = new Outline(new Findings());
      YamlReader.read(
              new String(in.readAllBytes(), StandardCharsets.UTF_8), line -> new Place(STOCK, 0))
          .forEach(stock::add);
      return stock.items();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A derived name has the values of most selectors, but not which they are. */
  private record Identity(DefinitionKind kind, String name, List<String> selectors) {
    static Identity of(Item item) {
      List<String> selectors =
          item.isNamed()
              ? List.of()
              : SELECTORS.stream()
                  .map(key -> item.node().get(key).map(TreeWriter::json).orElse(""))
                  .toList();
      return new Identity(item.kind(), item.name(), selectors);
    }
  }
}
