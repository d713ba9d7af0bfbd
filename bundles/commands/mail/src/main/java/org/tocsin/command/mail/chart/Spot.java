package org.tocsin.command.mail.chart;

/** A place on the canvas, in pixels from its top left corner. */
record Spot(double x, double y) {
  double distanceToSegment(Spot from, Spot to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double squaredLength = dx * dx + dy * dy;
    double along = squaredLength == 0 ? 0 : ((x - from.x) * dx + (y - from.y) * dy) / squaredLength;
    double nearest = Math.max(0, Math.min(1, along));
    double offX = x - from.x - nearest * dx;
    double offY = y - from.y - nearest * dy;
    return Math.sqrt(offX * offX + offY * offY);
  }
}
