/** Reads and runs operators' tests of their definitions. */
@NullMarked
package org.tocsin.cli.ruletest;

import org.jspecify.annotations.NullMarked;
