package org.tocsin.core.state;

import org.tocsin.core.message.AlertKey;

/**
 * Why an alert did or did not notify. One is written when the answer changes, so the latest before
 * a moment holds for that moment, and a healthy sample writes none.
 *
 * @param alert its template is empty if the sentence is about the module
 */
public record Explanation(long time, AlertKey alert, String sentence) {}
