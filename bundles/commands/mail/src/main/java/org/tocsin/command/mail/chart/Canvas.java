package org.tocsin.command.mail.chart;

import java.util.Arrays;
import java.util.List;

/** An opaque picture, white at first. Colours are 0xRRGGBB, and drawing is clipped to the edges. */
final class Canvas {
  private static final int CHANNELS = 3;

  private final int width;
  private final int height;
  private final byte[] pixels;

  /** How much of each pixel the stroke in progress covers, so that its joints are painted once. */
  private final float[] coverage;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new byte[width * height * CHANNELS];
    coverage = new float[width * height];
    Arrays.fill(pixels, (byte) 0xFF);
  }

  /** Paints a rectangle, snapped to whole pixels. */
  void fill(double left, double top, double right, double bottom, int colour, double opacity) {
    for (int y = clip(top, height); y < clip(bottom, height); y++) {
      for (int x = clip(left, width); x < clip(right, width); x++) {
        blend(y * width + x, colour, opacity);
      }
    }
  }

  /** Draws a smooth line with round ends through the spots. A single spot gives a dot. */
  void stroke(List<Spot> line, double thickness, int colour) {
    double reach = thickness / 2 + 0.5;
    eachPixelNear(
        line,
        reach,
        (x, y, from, to) -> {
          double inside = reach - new Spot(x + 0.5, y + 0.5).distanceToSegment(from, to);
          coverage[y * width + x] = Math.max(coverage[y * width + x], (float) Math.min(1, inside));
        });
    eachPixelNear(
        line,
        reach,
        (x, y, from, to) -> {
          blend(y * width + x, colour, coverage[y * width + x]);
          coverage[y * width + x] = 0;
        });
  }

  byte[] png() {
    return Png.encode(width, height, pixels);
  }

  private void eachPixelNear(List<Spot> line, double reach, PixelVisitor visitor) {
    for (int i = 0; i < line.size(); i++) {
      Spot from = line.get(Math.max(0, i - 1));
      Spot to = line.get(i);
      int left = clip(Math.min(from.x(), to.x()) - reach, width);
      int right = clip(Math.max(from.x(), to.x()) + reach, width);
      int bottom = clip(Math.max(from.y(), to.y()) + reach, height);
      for (int y = clip(Math.min(from.y(), to.y()) - reach, height); y < bottom; y++) {
        for (int x = left; x < right; x++) {
          visitor.visit(x, y, from, to);
        }
      }
    }
  }

  private void blend(int pixel, int colour, double opacity) {
    for (int channel = 0; channel < CHANNELS && opacity > 0; channel++) {
      int paint = (colour >> (16 - 8 * channel)) & 0xFF;
      int ground = pixels[pixel * CHANNELS + channel] & 0xFF;
      pixels[pixel * CHANNELS + channel] = (byte) (ground + (paint - ground) * opacity + 0.5);
    }
  }

  private static int clip(double position, int size) {
    return (int) Math.round(Math.max(0, Math.min(size, position)));
  }

  private interface PixelVisitor {
    void visit(int x, int y, Spot from, Spot to);
  }
}
