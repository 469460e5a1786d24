package dev.dcigen.benchmarks.simulation;

import java.util.List;
import java.util.Locale;

/**
 * Block error rates as SVG, a panel for each code. Its colours suit a light page and a dark one.
 */
final class Plot {
  private static final String GREY = "#78828e";
  private static final String BLUE = "#2f81f7";
  private static final String ORANGE = "#d9660b";
  private static final List<String> DECADES = List.of("100%", "10%", "1%", "0.1%");

  private static final int LEFT = 72;
  private static final int TOP = 64;
  private static final int WIDTH = 240;
  private static final int HEIGHT = 240;
  private static final int GAP = 32;

  private final StringBuilder body = new StringBuilder();
  private int panels;

  Plot() {
    for (int decade = 0; decade < DECADES.size(); decade++) {
      text(LEFT - 8, y(Math.pow(10, -decade)) + 4, "end", GREY, DECADES.get(decade));
    }
    text(LEFT - 8, y(Curve.TARGET) + 4, "end", GREY, "5%");
    add("<g transform='rotate(-90)'>");
    text(-TOP - HEIGHT / 2.0, 18, "middle", GREY, "Block errors");
    add("</g>");
    legend(LEFT, 8);
    legend(LEFT + 120, 1);
    peerMark(LEFT + 250, 16);
    text(LEFT + 264, 20, "start", GREY, "OCUDU, at 5%");
  }

  void addPanel(Scenario scenario, List<Curve> curves) {
    add("<g transform='translate(%d)'>", LEFT + panels++ * (WIDTH + GAP));
    text(WIDTH / 2.0, TOP - 10, "middle", GREY, scenario.name());
    text(WIDTH / 2.0, TOP + HEIGHT + 40, "middle", GREY, "Es/N0 of a coded bit, dB");
    grid(scenario);
    for (Curve curve : curves) {
      curve(scenario, curve);
    }
    peerMark(x(scenario, scenario.peer()), y(Curve.TARGET));
    add("</g>");
  }

  String toSvg() {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' \
        font-family='sans-serif' font-size='14'>
        <title>Block errors against noise, for lists of 1 and 8</title>
        %3$s</svg>
        """,
        LEFT + panels * (WIDTH + GAP),
        TOP + HEIGHT + 52,
        body);
  }

  private void grid(Scenario scenario) {
    String faint = "stroke='" + GREY + "' stroke-opacity='0.35'";
    for (int decibels = scenario.lowest();
        decibels <= scenario.lowest() + Scenario.SPAN;
        decibels++) {
      double x = x(scenario, decibels);
      add("<path d='M%.1f %dv%d' %s/>", x, TOP, HEIGHT, faint);
      text(x, TOP + HEIGHT + 18, "middle", GREY, minus(String.valueOf(decibels)));
    }
    for (int decade = 0; decade < DECADES.size(); decade++) {
      add("<path d='M0 %.1fh%d' %s/>", y(Math.pow(10, -decade)), WIDTH, faint);
    }
    add("<path d='M0 %.1fh%d' stroke='%s' stroke-dasharray='2 3'/>", y(Curve.TARGET), WIDTH, GREY);
  }

  private void curve(Scenario scenario, Curve curve) {
    StringBuilder points = new StringBuilder();
    for (Curve.Point point : curve.points()) {
      if (point.rate() > 0) {
        double x = x(scenario, point.decibels());
        points.append(String.format(Locale.ROOT, " %.1f,%.1f", x, y(point.rate()) - TOP));
      }
    }
    // An inner svg cuts off what is below the lowest decade.
    add("<svg y='%d' width='%d' height='%d'>", TOP, WIDTH, HEIGHT);
    add("<polyline points='%s' %s/>", points.substring(1), stroke(curve.listSize()));
    add("</svg>");
    double x = x(scenario, curve.threshold());
    String label = minus(String.format(Locale.ROOT, "%.1f", curve.threshold()));
    if (curve.listSize() == 1) {
      text(x + 8, y(Curve.TARGET) - 7, "start", ORANGE, label);
    } else {
      text(x - 4, y(Curve.TARGET) + 17, "end", BLUE, label);
    }
  }

  private void legend(int x, int listSize) {
    add("<path d='M%d 16h28' %s/>", x, stroke(listSize));
    text(x + 36, 20, "start", GREY, "List of " + listSize);
  }

  private void peerMark(double x, double y) {
    add(
        "<circle cx='%.1f' cy='%.1f' r='5.5' fill='none' stroke='%s' stroke-width='2'/>",
        x, y, GREY);
  }

  private void text(double x, double y, String anchor, String colour, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>", x, y, anchor, colour, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... arguments) {
    body.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  private static String stroke(int listSize) {
    String line = "fill='none' stroke-width='2.5' stroke='";
    return listSize == 1 ? line + ORANGE + "' stroke-dasharray='7 3'" : line + BLUE + "'";
  }

  private static String minus(String number) {
    return number.replace("-", "&#8722;");
  }

  private static double x(Scenario scenario, double decibels) {
    return (decibels - scenario.lowest()) * WIDTH / Scenario.SPAN;
  }

  private static double y(double rate) {
    return TOP - Math.log10(rate) * HEIGHT / (DECADES.size() - 1);
  }
}
