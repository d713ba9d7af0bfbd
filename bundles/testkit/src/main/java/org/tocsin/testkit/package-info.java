/** The contract tests that every Command passes. */
@NullMarked
package org.tocsin.testkit;

import org.jspecify.annotations.NullMarked;
