package org.tocsin.command.mail.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A pen-drawn typeface with just the characters that label an axis. */
final class Lettering {
  /** Pixels to a unit of the glyphs' grid, which is 6 wide and 10 high from the top left. */
  private static final double SCALE = 1.65;

  private static final double PEN = 2.1;
  private static final int CURVE_STEPS = 8;
  private static final Pattern STEP = Pattern.compile("([MLC])([^MLC]+)");

  /** Paths in SVG's notation: move, line and cubic curve. */
  private static final Map<Character, String> GLYPHS =
      Map.ofEntries(
          Map.entry('0', "M3 0 C1 0 .2 2 .2 5 C.2 8 1 10 3 10 C5 10 5.8 8 5.8 5 C5.8 2 5 0 3 0"),
          Map.entry('1', "M1 2 L3.7 0 L3.7 10"),
          Map.entry('2', "M.4 2.3 C.8 -.8 5.5 -.8 5.5 2.6 C5.5 4.8 2.6 7 .3 10 L5.8 10"),
          Map.entry(
              '3',
              "M.5 1.6 C1.5 -.7 5.4 -.5 5.4 2.4 C5.4 4 4 4.7 2.6 4.7 C4.4 4.7 5.7 5.6 5.7 7.3 C5.7 10.6 1.2 10.8 .2 8.3"),
          Map.entry('4', "M4.6 10 L4.6 0 L0 7.1 L6.2 7.1"),
          Map.entry(
              '5', "M5.3 0 L1.2 0 L.7 4.5 C2.6 3.1 5.7 3.7 5.7 6.8 C5.7 10.6 1.3 10.8 .3 8.4"),
          Map.entry(
              '6',
              "M5.2 .8 C2.8 -1 .3 .6 .3 5.8 C.3 8.6 1.3 10 3.1 10 C6.6 10 6.6 3.9 3.2 3.9 C1.8 3.9 .7 4.8 .3 6"),
          Map.entry('7', "M.2 0 L5.8 0 L1.9 10"),
          Map.entry(
              '8',
              "M3 4.7 C-.3 4.7 -.3 0 3 0 C6.3 0 6.3 4.7 3 4.7 C-.7 4.7 -.7 10 3 10 C6.7 10 6.7 4.7 3 4.7"),
          Map.entry(
              '9',
              "M.8 9.2 C3.2 11 5.7 9.4 5.7 4.2 C5.7 1.4 4.7 0 2.9 0 C-.6 0 -.6 6.1 2.8 6.1 C4.2 6.1 5.3 5.2 5.7 4"),
          Map.entry('.', "M1 9.6 L1 10"),
          Map.entry(':', "M1 3.2 L1 3.6 M1 9.6 L1 10"),
          Map.entry('-', "M.3 5.8 L3.5 5.8"),
          Map.entry('k', "M1 -.3 L1 10 M5.3 3.2 L1 7.2 M2.6 5.9 L5.7 10"),
          Map.entry('M', "M.6 10 L.6 0 L4.3 9 L8 0 L8 10"),
          Map.entry('G', "M7 1.8 C5 -1.3 .2 -.5 .2 5 C.2 10.5 5 10.8 7.2 8.7 L7.2 5.4 L4.2 5.4"),
          Map.entry('T', "M0 0 L6.6 0 M3.3 0 L3.3 10"),
          Map.entry('E', "M5.6 0 L.8 0 L.8 10 L5.7 10 M.8 4.8 L5 4.8"));

  private Lettering() {}

  static double width(String text) {
    return text.chars().mapToDouble(c -> advance((char) c)).sum();
  }

  /** Writes a text that starts at {@code left} and is centred on {@code middle}. */
  static void write(Canvas canvas, String text, double left, double middle, int colour) {
    double x = left;
    for (int i = 0; i < text.length(); i++) {
      Spot corner = new Spot(x + SCALE, middle - 5 * SCALE);
      strokes(GLYPHS.getOrDefault(text.charAt(i), ""), corner)
          .forEach(line -> canvas.stroke(line, PEN, colour));
      x += advance(text.charAt(i));
    }
  }

  private static double advance(char c) {
    double units =
        switch (c) {
          case '.', ':' -> 4;
          case '-' -> 5.8;
          case 'M', 'G' -> 10;
          default -> 8;
        };
    return units * SCALE;
  }

  private static List<List<Spot>> strokes(String path, Spot corner) {
    List<List<Spot>> strokes = new ArrayList<>();
    for (MatchResult step : STEP.matcher(path).results().toList()) {
      double[] numbers =
          Arrays.stream(step.group(2).strip().split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      List<Spot> spots =
          IntStream.range(0, numbers.length / 2)
              .mapToObj(
                  i ->
                      new Spot(
                          corner.x() + numbers[2 * i] * SCALE,
                          corner.y() + numbers[2 * i + 1] * SCALE))
              .toList();
      if (step.group(1).equals("M")) {
        strokes.add(new ArrayList<>());
      }
      List<Spot> line = strokes.get(strokes.size() - 1);
      line.addAll(step.group(1).equals("C") ? curve(line.get(line.size() - 1), spots) : spots);
    }
    return strokes;
  }

  private static List<Spot> curve(Spot start, List<Spot> controls) {
    List<Spot> spots = new ArrayList<>();
    for (int step = 1; step <= CURVE_STEPS; step++) {
      double t = (double) step / CURVE_STEPS;
      double u = 1 - t;
      double[] weights = {3 * u * u * t, 3 * u * t * t, t * t * t};
      double x = u * u * u * start.x();
      double y = u * u * u * start.y();
      for (int i = 0; i < weights.length; i++) {
        x += weights[i] * controls.get(i).x();
        y += weights[i] * controls.get(i).y();
      }
      spots.add(new Spot(x, y));
    }
    return spots;
  }
}
