package org.tocsin.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tocsin.config.lint.Lint;
import org.tocsin.config.read.Attachments;
import org.tocsin.config.read.DefinitionsReader;
import org.tocsin.config.read.Findings;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.TreeWriter;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.text.Names;

/** A valid set of definitions, with what it was made from and where each one is written. */
public final class Catalog {
  private static final int MAX_WARNINGS = 200;

  private final Sources sources;
  private final Definitions definitions;
  private final List<Written> written;
  private final Node.Mapping settings;
  private final Findings findings;
  private final SecretMask mask;

  private Catalog(Sources sources, Gathering gathered, Definitions definitions, Findings findings) {
    this.sources = sources;
    this.definitions = definitions;
    this.findings = findings;
    settings = gathered.outline().settings();
    mask = new SecretMask(sources.commands(), definitions);
    written = gathered.written();
  }

  /** Reads and checks a whole set, the stock definitions included. */
  public static Catalog load(Sources sources) throws InvalidDefinitionsException {
    Findings findings = new Findings();
    Gathering gathered = Gathering.of(sources, Set.of(), findings);
    Definitions definitions = read(gathered, sources, findings);
    Lint.check(definitions, sources.commands(), findings);
    findings.origins().clear();
    findings.warnings().removeIf(warning -> warning.startsWith(Gathering.STOCK + ":"));
    return new Catalog(sources, gathered, definitions, findings);
  }

  /**
   * Returns the definitions that would be in force with a draft. What the draft says again takes
   * the place of what is here, and the rest of it follows.
   */
  public Definitions withDraft(List<SourceFile> draft) throws InvalidDefinitionsException {
    Findings findings = new Findings();
    Gathering gathered = Gathering.of(sources, Set.of(), findings);
    gathered.replaceBy(
        Gathering.of(
            new Sources(draft, List.of(), sources.commands()),
            definitions.commands().keySet(),
            findings));
    List<SourceFile> files = Stream.concat(draft.stream(), sources.files().stream()).toList();
    return read(gathered, new Sources(files, sources.stored(), sources.commands()), findings);
  }

  private static Definitions read(Gathering gathered, Sources sources, Findings findings)
      throws InvalidDefinitionsException {
    gathered.addStock();
    Definitions definitions =
        DefinitionsReader.read(
            gathered.outline(),
            sources.commands(),
            (mention, path) -> attachment(sources, mention, path),
            findings);
    Gathering.refuseErrors(findings);
    return definitions;
  }

  public Sources sources() {
    return sources;
  }

  public Definitions definitions() {
    return definitions;
  }

  /** Returns what is valid but may not be meant, one {@code file:line} message each. */
  public List<String> warnings() {
    List<String> all = findings.warnings().stream().distinct().toList();
    Stream<String> rest =
        all.size() > MAX_WARNINGS
            ? Stream.of("and " + (all.size() - MAX_WARNINGS) + " more warnings")
            : Stream.empty();
    return Stream.concat(all.stream().limit(MAX_WARNINGS).map(Escapes::line), rest).toList();
  }

  /** Returns every definition, in the order of reading. */
  public List<Written> all() {
    return written;
  }

  /** Returns a definition. Of several unnamed ones that read alike, a stored one comes first. */
  public Optional<Written> find(DefinitionKind kind, String name) {
    return written.stream()
        .filter(entry -> entry.kind() == kind && entry.name().equals(name))
        .min(Comparator.comparing(entry -> entry.owner() != Written.Owner.STORE));
  }

  /** Names the definitions that refer to one, each with its place. */
  public List<String> usersOf(DefinitionKind kind, String name) {
    return findings.references().stream()
        .filter(reference -> reference.kind() == kind && reference.name().equals(name))
        .map(
            reference ->
                reference.user()
                    + (reference.place().line() == 0 ? "" : " at " + reference.place()))
        .distinct()
        .toList();
  }

  /** Returns a definition as YAML, with its secrets masked. */
  public String yaml(Written entry) {
    return TreeWriter.yaml(mask.hide(entry.kind(), entry.tree()));
  }

  /** Returns a definition as JSON, with its secrets masked. */
  public String json(Written entry) {
    return TreeWriter.json(mask.hide(entry.kind(), entry.tree()));
  }

  /** Returns a definition's short settings on one line, leaving out its fields. */
  public String summary(Written entry) {
    return entry.tree().pairs().stream()
        .filter(
            pair ->
                !Set.of("name", "description", "fields", "recovery_fields", "ics_text")
                    .contains(pair.key().text()))
        .map(pair -> pair.key().text() + "=" + brief(pair.value()))
        .collect(Collectors.joining(" "));
  }

  /** Returns the wanted definitions of some kinds as one file; given no kind, the settings too. */
  public String export(Set<DefinitionKind> kinds, boolean withSecrets, Predicate<Written> wanted) {
    Node.Mapping file = kinds.isEmpty() ? settings : Node.Mapping.EMPTY;
    for (DefinitionKind kind : DefinitionKind.values()) {
      List<Node> items =
          written.stream()
              .filter(entry -> entry.kind() == kind && entry.owner() != Written.Owner.BUILT_IN)
              .filter(wanted)
              .<Node>map(
                  entry ->
                      withSecrets ? selfContained(entry) : mask.hide(kind, selfContained(entry)))
              .toList();
      if (!items.isEmpty() && (kinds.isEmpty() || kinds.contains(kind))) {
        file = file.with(kind.plural(), new Node.Sequence(Place.NOWHERE, items));
      }
    }
    return TreeWriter.yaml(file);
  }

  /** Returns a definition with the text of each iCalendar file in place of its path. */
  private Node.Mapping selfContained(Written entry) {
    Node.Mapping tree = entry.tree();
    if (entry.kind() == DefinitionKind.SPECIAL_DAY) {
      return inlined(tree, entry);
    }
    Node days = entry.kind() == DefinitionKind.CALENDAR ? tree.get("days").orElse(null) : null;
    if (days instanceof Node.Sequence list) {
      List<Node> items =
          list.items().stream().<Node>map(day -> inlined((Node.Mapping) day, entry)).toList();
      return tree.with("days", new Node.Sequence(Place.NOWHERE, items));
    }
    return days instanceof Node.Mapping day ? tree.with("days", inlined(day, entry)) : tree;
  }

  private Node.Mapping inlined(Node.Mapping day, Written entry) {
    return day.text("ics")
        .map(path -> Node.Scalar.of(attachment(sources, entry.origin(), path).text()))
        .map(text -> day.with("ics", null).with("ics_text", text))
        .orElse(day);
  }

  private static String brief(Node value) {
    if (value instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    String flow = TreeWriter.json(value).replace("\"", "");
    return value instanceof Node.Sequence list && flow.length() > 60
        ? "[" + list.items().size() + " items]"
        : flow;
  }

  private static Attachments.File attachment(Sources sources, Place mention, String path) {
    List<SourceFile> attached =
        sources.files().stream().filter(file -> SourceFile.isAttachment(file.name())).toList();
    String folder = mention.source().substring(0, mention.source().lastIndexOf('/') + 1);
    String wanted = mention.line() == 0 ? path : normalised(folder + path);
    return attached.stream()
        .filter(
            file ->
                file.name().equals(wanted)
                    || (mention.line() == 0 && file.name().endsWith("/" + path)))
        .map(file -> new Attachments.File(file.name(), file.text()))
        .findFirst()
        .orElseThrow(
            () ->
                new Mistake(
                    mention,
                    "ics: there is no file "
                        + Names.quote(wanted)
                        + " among the definitions"
                        + Names.suggestion(
                            wanted, attached.stream().map(SourceFile::name).toList())));
  }

  private static String normalised(String path) {
    try {
      return Path.of(path).normalize().toString();
    } catch (InvalidPathException noFileHasSuchAName) {
      return path;
    }
  }
}
