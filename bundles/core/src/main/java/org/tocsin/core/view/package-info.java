/** What the evaluator shows of itself. A part that does not apply is null. */
@NullMarked
package org.tocsin.core.view;

import org.jspecify.annotations.NullMarked;
