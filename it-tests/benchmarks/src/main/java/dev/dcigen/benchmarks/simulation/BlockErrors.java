package dev.dcigen.benchmarks.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints the block error rates of lists of 1 and 8, and plots them. */
public final class BlockErrors {
  private static final int BLOCKS = 20_000;

  private BlockErrors() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: BlockErrors PLOT.svg");
      System.exit(2);
    }
    Plot plot = new Plot();
    for (Scenario scenario : Scenario.ALL) {
      Curve single = Curve.simulate(scenario, 1, BLOCKS);
      Curve list = Curve.simulate(scenario, 8, BLOCKS);
      print(scenario, single, list);
      plot.addPanel(scenario, List.of(single, list));
    }
    Files.writeString(Path.of(args[0]), plot.toSvg());
  }

  private static void print(Scenario scenario, Curve single, Curve list) {
    System.out.printf(Locale.ROOT, "%s, %,d blocks at each step%n", scenario.name(), BLOCKS);
    System.out.println("   Es/N0  list of 1  list of 8");
    for (int i = 0; i < single.points().size(); i++) {
      System.out.printf(
          Locale.ROOT,
          "%5.1f dB %9.3f%% %9.3f%%%n",
          single.points().get(i).decibels(),
          100 * single.points().get(i).rate(),
          100 * list.points().get(i).rate());
    }
    System.out.printf(
        Locale.ROOT,
        "   5%% at %7.2f dB %7.2f dB, OCUDU %.1f dB%n%n",
        single.threshold(),
        list.threshold(),
        scenario.peer());
  }
}
