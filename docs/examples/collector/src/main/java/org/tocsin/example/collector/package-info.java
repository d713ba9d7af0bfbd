/** The example of docs/writing-a-collector.md. */
@NullMarked
package org.tocsin.example.collector;

import org.jspecify.annotations.NullMarked;
