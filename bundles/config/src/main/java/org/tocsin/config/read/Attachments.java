package org.tocsin.config.read;

import org.tocsin.config.tree.Place;

/** The files that definitions may refer to. */
public interface Attachments {

  /**
   * Returns the file at a path relative to where it is mentioned.
   *
   * @throws Mistake if there is none
   */
  File beside(Place mention, String path);

  /** A file's name for messages, and its content. */
  record File(String name, String text) {}
}
