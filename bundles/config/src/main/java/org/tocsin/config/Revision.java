package org.tocsin.config;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.ical.IcalendarDays;
import org.tocsin.config.read.Item;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.TextDecoder;
import org.tocsin.config.tree.TreeWriter;
import org.tocsin.config.tree.YamlReader;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;

/** A definition that is being made or changed. It is immutable, and is checked only when loaded. */
public final class Revision {
  private static final int MAX_TEXT = 4 << 20;
  private static final Pattern EDIT = Pattern.compile("(?s)([\\w.-]{1,200}?)(\\+?)=(.*)");
  private static final Set<String> ALWAYS_TEXT =
      Set.of(
          "name",
          "description",
          "run",
          "fields",
          "recovery_fields",
          "macros",
          "matches",
          "not_matches",
          "regex",
          "ics_text",
          "rule",
          "equation",
          "all_bindings");

  private final DefinitionKind kind;
  private final Node.Mapping tree;

  private Revision(DefinitionKind kind, Node.Mapping tree) {
    this.kind = kind;
    this.tree = tree;
  }

  /** Starts from an existing definition. */
  public static Revision of(Written original) {
    return new Revision(original.kind(), original.tree());
  }

  /** Starts from one item in YAML or JSON, which may be empty. */
  public static Revision parse(DefinitionKind kind, String text)
      throws InvalidDefinitionsException {
    return attempt(
        () -> {
          if (text.length() > MAX_TEXT) {
            throw new Mistake(
                Place.NOWHERE, "a definition has at most " + MAX_TEXT + " characters");
          }
          List<Node> documents = YamlReader.read(text, line -> new Place("line " + line, 0));
          Node only = documents.isEmpty() ? Node.Mapping.EMPTY : documents.get(0);
          only =
              only instanceof Node.Sequence list && list.items().size() == 1
                  ? list.items().get(0)
                  : only;
          if (documents.size() > 1 || !(only instanceof Node.Mapping map)) {
            throw new Mistake(Place.NOWHERE, "expected the keys and values of one " + kind.noun());
          }
          return new Revision(kind, map);
        });
  }

  /** Reads the bytes of a file, in any encoding that a definition file may have. */
  public static String decode(String file, byte[] bytes) throws InvalidDefinitionsException {
    return attempt(() -> TextDecoder.decode(file, bytes));
  }

  /** Starts the special days that an iCalendar file holds. */
  public static Revision ofIcalendar(byte[] icalendar) throws InvalidDefinitionsException {
    return attempt(
        () -> {
          if (icalendar.length > MAX_TEXT) {
            throw new Mistake(
                Place.NOWHERE, "an iCalendar file to import has at most " + MAX_TEXT + " bytes");
          }
          Node.Scalar text = Node.Scalar.of(TextDecoder.decode("the iCalendar text", icalendar));
          return new Revision(
              DefinitionKind.SPECIAL_DAY, Node.Mapping.EMPTY.with("ics_text", text));
        });
  }

  /** Counts the whole days in the text that {@link #ofIcalendar} was given. */
  public int icalendarDays(ZoneId zone) throws InvalidDefinitionsException {
    return attempt(
        () ->
            IcalendarDays.read("the iCalendar text", tree.text("ics_text").orElse(""), zone)
                .size());
  }

  /** Gives it a name, as its first key. */
  public Revision named(String name) {
    List<Node.Pair> pairs = new ArrayList<>(tree.with("name", null).pairs());
    pairs.add(0, new Node.Pair(Node.Scalar.of("name"), Node.Scalar.of(name)));
    return new Revision(kind, new Node.Mapping(tree.place(), pairs));
  }

  /** Sets a key to a text, or removes it given null. */
  public Revision withText(String key, @Nullable String text) {
    return new Revision(kind, tree.with(key, text == null ? null : Node.Scalar.of(text)));
  }

  /** Applies edits of the forms {@code a.b=value}, {@code a.b=} and {@code a.b+=value}. */
  public Revision edited(List<String> edits) throws InvalidDefinitionsException {
    return attempt(
        () -> {
          Node.Mapping changed = tree;
          for (String edit : edits) {
            Matcher parts = EDIT.matcher(edit);
            if (!parts.matches()) {
              throw new Mistake(Place.NOWHERE, Names.quote(edit) + " is not of the form key=value");
            }
            List<String> path = List.of(parts.group(1).split("\\.", -1));
            changed = set(changed, path, value(path, parts.group(3)), !parts.group(2).isEmpty());
          }
          return new Revision(kind, changed);
        });
  }

  /** Keeps the secrets of the definition that it replaces, where it has only their mask. */
  public Revision keepingSecretsOf(Written original) {
    return new Revision(kind, SecretMask.restore(tree, original.tree()));
  }

  /**
   * Returns it as the store keeps it. A one-off downtime may leave out its start, or give either
   * end as {@code now} or as a duration from now, such as {@code +2h}: that is fixed here.
   */
  public StoredDefinition finish(Instant now) throws InvalidDefinitionsException {
    Node.Mapping fixed = tree;
    if (kind == DefinitionKind.DOWNTIME
        && Stream.of("days", "from_day").allMatch(key -> tree.get(key).isEmpty())) {
      for (String end : List.of("from", "to")) {
        String written = tree.text(end).orElse(end.equals("from") ? "now" : "");
        Optional<Duration> ahead =
            written.equals("now")
                ? Optional.of(Duration.ZERO)
                : written.matches("\\+?\\d+[dhms].*")
                    ? Durations.parse(written.replace("+", ""))
                    : Optional.empty();
        fixed =
            ahead.isEmpty()
                ? fixed
                : fixed.with(
                    end,
                    Node.Scalar.of(
                        now.plus(ahead.get()).truncatedTo(ChronoUnit.SECONDS).toString()));
      }
    }
    Node.Mapping whole = fixed;
    String name = attempt(() -> Item.of(kind, whole).name());
    return new StoredDefinition(
        kind, name, TreeWriter.yaml(new Revision(kind, whole).named(name).tree));
  }

  private static @Nullable Node value(List<String> path, String text) {
    if (text.isEmpty()) {
      return null;
    }
    String last = path.get(path.size() - 1);
    boolean wholeMap =
        path.size() == 1 && (SecretMask.FIELD_MAPS.contains(last) || last.equals("macros"));
    boolean literal = !wholeMap && path.stream().anyMatch(ALWAYS_TEXT::contains);
    if (!literal && (text.startsWith("[") || text.startsWith("{"))) {
      return YamlReader.read(text, line -> new Place(String.join(".", path), 0)).get(0);
    }
    Node.Scalar plain = new Node.Scalar(Place.NOWHERE, text, false);
    return literal || plain.isNull() ? Node.Scalar.of(text) : plain;
  }

  private static Node.Mapping set(
      Node.Mapping map, List<String> path, @Nullable Node value, boolean append) {
    String key = path.get(0);
    Node present = map.get(key).orElse(null);
    if (path.size() > 1) {
      if (present instanceof Node.Sequence) {
        throw new Mistake(
            Place.NOWHERE, key + " is a list: set it whole, or add to it with " + key + "+=");
      }
      if (present instanceof Node.Scalar && value == null) {
        return map;
      }
      Node.Mapping inner =
          set(
              present instanceof Node.Mapping nested ? nested : Node.Mapping.EMPTY,
              path.subList(1, path.size()),
              value,
              append);
      return map.with(key, inner.pairs().isEmpty() ? null : inner);
    }
    if (!append) {
      return map.with(key, value);
    }
    return map.with(
        key,
        new Node.Sequence(Place.NOWHERE, Stream.concat(items(present), items(value)).toList()));
  }

  private static Stream<Node> items(@Nullable Node node) {
    return node instanceof Node.Sequence list ? list.items().stream() : Stream.ofNullable(node);
  }

  private static <T> T attempt(Supplier<T> step) throws InvalidDefinitionsException {
    try {
      return step.get();
    } catch (Mistake mistake) {
      throw new InvalidDefinitionsException(List.of(requireNonNull(mistake.getMessage())));
    }
  }
}
