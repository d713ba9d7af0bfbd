package org.tocsin.api.command;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.tocsin.api.Priority;

/**
 * A module's recent history, as asked for by {@code _modulegraph_24h_} and its kin. Only tests
 * implement it.
 */
@ProviderType
public interface Chart {

  /** Returns the names of the agent and module. */
  String title();

  /** Returns the module's unit, or the empty string. */
  String unit();

  /** Returns the start of the period, in the zone in which to label it. */
  ZonedDateTime from();

  /** Returns the end of the period. */
  ZonedDateTime to();

  /** Returns the numeric samples of the period, oldest first. There may be none, or very many. */
  List<Point> points();

  /** Returns the ranges in which the module is not normal; none unless the macro asks for them. */
  List<Band> bands();

  /** One sample. */
  record Point(Instant time, double value) {}

  /**
   * The values from {@code min} up to {@code max}, either of which may be infinite.
   *
   * @param severity {@link Priority#WARNING} or {@link Priority#CRITICAL}
   */
  record Band(Priority severity, double min, double max) {}
}
