package org.tocsin.core.message;

import java.time.Duration;

/** A chart macro: {@code _modulegraph_24h_}, or {@code _modulegraphth_24h_} with thresholds. */
public record ChartRequest(Duration period, boolean withThresholds) {}
