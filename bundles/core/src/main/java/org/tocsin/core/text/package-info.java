/** Small pieces of text handling that definitions, the evaluator and the faces share. */
@NullMarked
package org.tocsin.core.text;

import org.jspecify.annotations.NullMarked;
