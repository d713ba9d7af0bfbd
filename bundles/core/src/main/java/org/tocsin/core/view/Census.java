package org.tocsin.core.view;

/** How much the evaluator holds. */
public record Census(int agents, int modules, int alerts, int firedAlerts) {}
