package org.tocsin.cli.ruletest;

import java.util.List;
import org.tocsin.config.tree.Place;

/**
 * One test.
 *
 * @param steps in order of time
 * @param end the last moment whose timers run
 */
record RuleTest(
    String name,
    Place place,
    TestClock clock,
    List<Step> steps,
    long end,
    List<Expectation> expected) {}
