package org.tocsin.command.mail.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tocsin.api.command.Chart;

/** Reads the pictures back with the JDK's decoder, and leaves them in target/charts to look at. */
class PlotTest {
  private static final int LINE = 0x1F6FEB;

  private final Random noise = new Random(1);

  @Test
  void drawsBandsWithCriticalAboveWarning() throws IOException {
    BufferedImage image =
        draw(
            "bands",
            History.of(
                    288,
                    i ->
                        35
                            + 12 * Math.sin(i / 25.0)
                            + 6 * noise.nextDouble()
                            + Math.max(0, i - 255) * 2)
                .withBands());

    assertThat(rowsOf(image, 0xDA3633).max().orElseThrow())
        .isLessThan(rowsOf(image, 0xE8A200).max().orElseThrow());
  }

  @Test
  void keepsOneSpikeAmongVeryManySamples() throws IOException {
    BufferedImage image =
        draw(
            "dense",
            History.of(
                Duration.ofDays(7),
                100_000,
                i ->
                    i == 61_234
                        ? 9.6e6
                        : 2e6 + 1e6 * Math.sin(i / 2300.0) + 6e5 * noise.nextDouble()));

    assertThat(rowsOf(image, LINE).min().orElseThrow()).isLessThan(image.getHeight() / 5);
  }

  @Test
  void drawsOnlyAxesWithoutSamples() throws IOException {
    assertThat(rowsOf(draw("empty", History.of(0, i -> 0)), LINE)).isEmpty();
  }

  @Test
  void drawsOneSampleAsADot() throws IOException {
    assertThat(rowsOf(draw("single", History.of(Duration.ofHours(1), 1, i -> 0.37)), LINE))
        .hasSizeBetween(8, 14);
  }

  @Test
  void drawsAFlatSeriesAwayFromTheEdges() throws IOException {
    BufferedImage image = draw("flat", History.of(Duration.ofDays(30), 500, i -> -42));

    assertThat(rowsOf(image, LINE)).isNotEmpty().allMatch(y -> y > 120 && y < 360);
  }

  @Test
  void leavesAnOutageBlank() throws IOException {
    BufferedImage image =
        draw(
            "outage",
            History.of(
                Duration.ofHours(6),
                72,
                i -> i > 25 && i < 45 ? Double.NaN : 12_000 + 6000 * noise.nextDouble()));

    assertThat(IntStream.range(0, image.getHeight())).noneMatch(y -> colour(image, 660, y) == LINE);
  }

  @Property(seed = "1", tries = 1000)
  void anyRangeGetsAFewDistinctLabels(@ForAll long someBits, @ForAll long otherBits) {
    double one = finite(someBits);
    double other = finite(otherBits);

    List<Tick> ticks = ValueAxis.covering(Math.min(one, other), Math.max(one, other)).ticks();

    assertThat(ticks)
        .extracting(Tick::label)
        .hasSizeBetween(2, 8)
        .doesNotHaveDuplicates()
        .allMatch(label -> label.matches("[-0-9.kMGTE]{1,20}"));
  }

  @Test
  void labelsRoundLocalTimesAcrossAClockChange() {
    ZonedDateTime from = ZonedDateTime.parse("2026-03-28T23:30+01:00[Europe/Paris]");

    assertThat(new TimeAxis(from, from.plusHours(4)).ticks())
        .extracting(Tick::label)
        .containsExactly("2026-03-29", "01:00", "03:00", "04:00");
  }

  private static double finite(long bits) {
    double value = Double.longBitsToDouble(bits);
    return Double.isFinite(value) ? value : 0;
  }

  private static BufferedImage draw(String name, Chart chart) throws IOException {
    Path file = Files.createDirectories(Path.of("target/charts")).resolve(name + ".png");
    return ImageIO.read(Files.write(file, Plot.png(chart, Plot.drawable(chart))).toFile());
  }

  private static IntStream rowsOf(BufferedImage image, int wanted) {
    return IntStream.range(0, image.getHeight())
        .filter(
            y -> IntStream.range(0, image.getWidth()).anyMatch(x -> colour(image, x, y) == wanted));
  }

  private static int colour(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) & 0xFFFFFF;
  }
}
