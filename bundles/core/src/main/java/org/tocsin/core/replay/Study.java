package org.tocsin.core.replay;

import java.time.ZoneId;
import java.util.List;

/**
 * A summary, with what it takes to draw it.
 *
 * @param plots of at most {@link #MAX_PLOTS} modules, the noisiest first
 * @param unplotted how many more modules there are
 */
public record Study(Summary summary, ZoneId zone, List<Plot> plots, long unplotted) {
  public static final int MAX_PLOTS = 20;
}
