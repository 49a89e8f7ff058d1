package org.spectralgap.studies;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Two panels over the same cases: each estimator's intervals, and their widths on a log scale. */
record Figure(String title, String axis, List<String> cases, List<Series> series) {
  /** One estimator's interval in each case. */
  record Series(String name, List<Interval> intervals) {}

  /** From the palette of Okabe and Ito, which readers who are colour-blind can tell apart. */
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");

  private static final List<String> DASHES = List.of("none", "6 3", "2 3");
  private static final int WIDTH = 760;
  private static final int LEFT = 64;
  private static final int RIGHT = WIDTH - 16;
  private static final double INTERVALS_TOP = 66;
  private static final double INTERVALS_BOTTOM = 306;
  private static final double WIDTHS_TOP = 334;
  private static final double WIDTHS_BOTTOM = 474;

  /** Narrower intervals are drawn at the foot of the lower panel. */
  private static final double LEAST_WIDTH = 1e-4;

  String svg() {
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='524' viewBox='0 0 %<d 524'"
            + " role='img' font-family='sans-serif' font-size='13' fill='#222'>",
        WIDTH);
    add(svg, "<title>%s</title>", title);
    add(svg, "<rect width='100%%' height='100%%' fill='#fff'/>");
    add(svg, "<text x='%d' y='22' font-size='15' font-weight='bold'>%s</text>", LEFT, title);
    drawIntervals(svg);
    drawWidths(svg);
    for (int i = 0; i < cases.size(); i++) {
      add(svg, "<text x='%.1f' y='494' text-anchor='middle'>%s</text>", centre(i), cases.get(i));
    }
    add(svg, "<text x='%d' y='515' text-anchor='middle'>%s</text>", (LEFT + RIGHT) / 2, axis);
    for (int s = 0; s < series.size(); s++) {
      add(svg, "<path d='M%d 42h28' %s/>", LEFT + 200 * s, stroke(s));
      add(svg, "<text x='%d' y='46'>%s</text>", LEFT + 200 * s + 34, series.get(s).name());
    }
    return svg.append("</svg>\n").toString();
  }

  private void drawIntervals(StringBuilder svg) {
    var ends =
        series.stream()
            .flatMap(each -> each.intervals().stream())
            .flatMapToDouble(each -> DoubleStream.of(each.lower(), each.upper()))
            .summaryStatistics();
    int low = Math.min((int) Math.floor(10 * ends.getMin()), 9);
    int high = Math.max((int) Math.ceil(10 * ends.getMax()), low + 1);
    DoubleUnaryOperator height = scale(low / 10.0, high / 10.0, INTERVALS_BOTTOM, INTERVALS_TOP);
    for (int tick = low; tick <= high; tick++) {
      gridLine(svg, height.applyAsDouble(tick / 10.0), BigDecimal.valueOf(tick, 1));
    }
    caption(svg, (INTERVALS_TOP + INTERVALS_BOTTOM) / 2, "95% interval for λ₁");
    for (int s = 0; s < series.size(); s++) {
      for (int i = 0; i < cases.size(); i++) {
        Interval interval = series.get(s).intervals().get(i);
        double x = centre(i) + 12 * (s - (series.size() - 1) / 2.0);
        double from = height.applyAsDouble(interval.lower());
        double to = height.applyAsDouble(interval.upper());
        add(svg, "<path d='M%.1f %.1fV%.1f' %s/>", x, from, to, stroke(s));
        add(
            svg,
            "<path d='M%.1f %.1fh10M%.1f %.1fh10' stroke='%s' stroke-width='2'/>",
            x - 5,
            from,
            x - 5,
            to,
            COLOURS.get(s));
      }
    }
  }

  private void drawWidths(StringBuilder svg) {
    double least =
        series.stream()
            .flatMap(each -> each.intervals().stream())
            .mapToDouble(Figure::logWidth)
            .min()
            .orElseThrow();
    int low = Math.min((int) Math.floor(least), -1);
    DoubleUnaryOperator height = scale(low, 0, WIDTHS_BOTTOM, WIDTHS_TOP);
    for (int tick = low; tick <= 0; tick++) {
      gridLine(svg, height.applyAsDouble(tick), BigDecimal.ONE.scaleByPowerOfTen(tick));
    }
    caption(svg, (WIDTHS_TOP + WIDTHS_BOTTOM) / 2, "width");
    for (int s = 0; s < series.size(); s++) {
      StringBuilder points = new StringBuilder();
      for (int i = 0; i < cases.size(); i++) {
        double y = height.applyAsDouble(logWidth(series.get(s).intervals().get(i)));
        points.append(String.format(Locale.ROOT, " %.1f,%.1f", centre(i), y));
        add(svg, "<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", centre(i), y, COLOURS.get(s));
      }
      add(svg, "<polyline points='%s' fill='none' %s/>", points.toString().strip(), stroke(s));
    }
  }

  private static double logWidth(Interval interval) {
    return Math.log10(Math.max(Math.abs(interval.width()), LEAST_WIDTH));
  }

  private double centre(int index) {
    return LEFT + (RIGHT - LEFT) * (index + 0.5) / cases.size();
  }

  private static DoubleUnaryOperator scale(double low, double high, double bottom, double top) {
    return value -> bottom + (top - bottom) * (value - low) / (high - low);
  }

  private static String stroke(int index) {
    return "stroke='"
        + COLOURS.get(index)
        + "' stroke-width='2' stroke-dasharray='"
        + DASHES.get(index)
        + "'";
  }

  private static void gridLine(StringBuilder svg, double y, BigDecimal label) {
    add(svg, "<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y, RIGHT);
    add(
        svg,
        "<text x='%d' y='%.1f' text-anchor='end' font-size='11'>%s</text>",
        LEFT - 5,
        y + 4,
        label.toPlainString());
  }

  private static void caption(StringBuilder svg, double y, String text) {
    add(
        svg,
        "<text transform='translate(15 %.1f) rotate(-90)' text-anchor='middle'>%s</text>",
        y,
        text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static void add(StringBuilder svg, String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
