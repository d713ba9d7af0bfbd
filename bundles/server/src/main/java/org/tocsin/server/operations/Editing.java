package org.tocsin.server.operations;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;

/**
 * Definitions. Only those made here can be changed here; one from a file, or a built-in one, is
 * refused with its owner. A change that would leave the whole set wrong is refused with the cause.
 * The values of secret fields are shown masked, and a mask that is written back keeps the secret.
 */
public interface Editing {

  /** Lists definitions; of every kind if the set is empty. */
  @Needs(Role.VIEWER)
  Page<Listed> list(Set<DefinitionKind> kinds, Glob name, Paging paging);

  @Needs(Role.VIEWER)
  Shown show(DefinitionKind kind, String name);

  /**
   * Makes a definition from a text and some edits, either of which may be empty.
   *
   * @param name null if the text or an edit gives it, or the kind needs none (alert, special day)
   * @param text one item of the kind's list, in YAML or JSON
   * @param edits see {@link #edit}
   */
  @Needs(Role.OPERATOR)
  Shown create(DefinitionKind kind, @Nullable String name, String text, List<String> edits);

  /** Makes a definition, or replaces it whole. */
  @Needs(Role.OPERATOR)
  Shown put(DefinitionKind kind, String name, String text);

  /**
   * Changes some keys.
   *
   * @param edits each is {@code key=value}, {@code key=} to remove, or {@code key+=value} to add to
   *     a list. Dots lead into maps: {@code fields.to=ops@example.org}. A value that starts with a
   *     bracket or a brace is YAML, except in a field, a description or a run line.
   */
  @Needs(Role.OPERATOR)
  Shown edit(DefinitionKind kind, String name, List<String> edits);

  /** Makes a new definition from any other, whoever owns that, with some edits. */
  @Needs(Role.OPERATOR)
  Shown copy(DefinitionKind kind, String name, String newName, List<String> edits);

  /** Deletes a definition. If others refer to it, fails and names them. */
  @Needs(Role.OPERATOR)
  void delete(DefinitionKind kind, String name);

  /**
   * Returns definitions as one YAML file, without the built-in ones.
   *
   * @param kinds all, and the settings, if empty
   * @param withSecrets whether to unmask secret fields, which is audited, and for administrators
   */
  @Needs(Role.VIEWER)
  String export(Set<DefinitionKind> kinds, boolean withSecrets);

  /**
   * Adds the days of an iCalendar text to a calendar, creating it if need be, and returns how many.
   *
   * @param sameAs a weekday's name, or {@code holiday}
   * @param group the only group of templates that they apply to, or null
   */
  @Needs(Role.OPERATOR)
  int importDays(String calendar, byte[] icalendar, String sameAs, @Nullable String group);

  /** Reads the files now, instead of within a second or two. Fails with their errors, if any. */
  @Needs(Role.ADMINISTRATOR)
  void reload();

  /**
   * A definition in a listing.
   *
   * @param owner {@code file:line}, {@code store} or {@code built-in}
   * @param summary its main settings, on one line
   */
  record Listed(DefinitionKind kind, String name, String owner, boolean editable, String summary) {}

  /** A definition in full, in both notations. */
  record Shown(Listed listed, String yaml, String json) {}
}
