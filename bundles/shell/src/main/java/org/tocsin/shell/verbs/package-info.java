/** The commands, a class each. They read arguments, call one operation and print its result. */
@NullMarked
package org.tocsin.shell.verbs;

import org.jspecify.annotations.NullMarked;
