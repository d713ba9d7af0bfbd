package org.tocsin.campaign;

import java.util.List;

/**
 * What a ledger comes to.
 *
 * @param repeatedAfterCut the duplicates of sends that a fault caught in flight
 * @param repeatedUnanswered the duplicates of sends that the receiver took and did not answer
 */
record Audit(
    int samples,
    int notifications,
    int repeatedAfterCut,
    int repeatedUnanswered,
    List<Violation> violations) {}
