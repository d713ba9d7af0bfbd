package org.tocsin.api.intake;

import java.util.List;

/**
 * What became of a batch.
 *
 * @param accepted the samples that were stored, late ones included
 * @param late those that were not evaluated, being no newer than their module's last sample
 * @param rejections the samples that were not stored, in the order of the batch
 */
public record Receipt(int accepted, int late, List<Rejection> rejections) {

  /** Copies the list. */
  public Receipt {
    rejections = List.copyOf(rejections);
  }

  /**
   * A sample that will never be accepted as it is.
   *
   * @param index its place in the batch, from 0
   */
  public record Rejection(int index, String reason) {}
}
