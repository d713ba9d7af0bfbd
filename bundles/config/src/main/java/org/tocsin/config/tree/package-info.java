/** YAML as a tree whose every node knows its place. */
@NullMarked
package org.tocsin.config.tree;

import org.jspecify.annotations.NullMarked;
