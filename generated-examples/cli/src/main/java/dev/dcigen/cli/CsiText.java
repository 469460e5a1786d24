package dev.dcigen.cli;

import dev.dcigen.cli.fields.FieldTable;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A CSI report for people: each part's fields, and then the coefficients of Type II. */
final class CsiText {
  private CsiText() {}

  /** {@code note} gives the lines below a part's heading, from its JSON key and its bits. */
  static void print(
      Terminal terminal,
      CsiMessage message,
      CsiInterpretation meaning,
      BiFunction<String, BitString, String> note) {
    Map<String, String> texts = bySlot(message.report().config(), meaning);
    part(
        terminal,
        message.part1(),
        message.part1Bits(),
        note.apply("part1", message.part1Bits()),
        texts);
    message
        .part2()
        .ifPresent(
            part2 -> {
              terminal.println("");
              part(
                  terminal,
                  part2,
                  message.part2Bits(),
                  note.apply("part2", message.part2Bits()),
                  texts);
            });
    // These have a meaning even where there is no choice, and so no field.
    List<String> lines = new ArrayList<>();
    meaning.rank().ifPresent(rank -> lines.add("Rank " + rank));
    if (!meaning.beams().isEmpty()) {
      lines.add(
          "Beams (m1, m2): "
              + meaning.beams().stream()
                  .map(beam -> "(" + beam.m1() + ", " + beam.m2() + ")")
                  .collect(Collectors.joining(" ")));
    }
    if (!meaning.ports().isEmpty()) {
      lines.add("Ports of each polarization: " + meaning.ports());
    }
    for (int layer = 0; layer < meaning.basisVectors().size(); layer++) {
      lines.add("Basis vectors of layer " + layer + ": " + meaning.basisVectors().get(layer));
    }
    if (!lines.isEmpty()) {
      terminal.println("\n" + String.join("\n", lines));
    }
    coefficients(terminal, meaning);
  }

  private static void part(
      Terminal terminal, Message part, BitString bits, String note, Map<String, String> texts) {
    Table<?> table = part.codec().descriptor();
    int padding = bits.length() - part.codec().size();
    terminal.println(
        table.name()
            + " ("
            + table.clause()
            + "), "
            + Sentences.count(bits.length(), "bit")
            + (padding > 0 ? ", the last " + padding + " padding" : ""));
    terminal.println(note);
    terminal.println("");
    FieldTable.print(terminal, part, texts);
  }

  private static Map<String, String> bySlot(CsiConfig config, CsiInterpretation meaning) {
    Map<String, String> texts = new HashMap<>();
    meaning.rank().ifPresent(rank -> texts.put("ri", "rank " + rank));
    for (CsiInterpretation.SubbandCqi one : meaning.subbandCqi()) {
      texts.put(
          "subbandCqi" + (one.transportBlock() == 0 ? "[" : "2[") + one.subband() + "]",
          "CQI " + one.cqi());
    }
    boolean rsrp = config.reportsRsrp();
    List<CsiInterpretation.Measurement> measurements = meaning.measurements();
    for (int k = 0; k < measurements.size(); k++) {
      String slot =
          k == 0
              ? (rsrp ? "rsrp" : "sinr")
              : (rsrp ? "differentialRsrp[" : "differentialSinr[") + (k - 1) + "]";
      OptionalInt resource = measurements.get(k).resource();
      String where = resource.isPresent() ? " on resource " + resource.getAsInt() : "";
      measurements
          .get(k)
          .level()
          .ifPresent(level -> texts.put(slot, level + (rsrp ? " dBm" : " dB") + where));
    }
    return texts;
  }

  private static void coefficients(Terminal terminal, CsiInterpretation meaning) {
    if (meaning.coefficients().isEmpty() && meaning.enhancedCoefficients().isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable(
            ">Group",
            ">Subband",
            ">Layer",
            ">Polarization",
            ">Beam",
            ">Basis vector",
            ">Amplitude",
            ">Degrees");
    for (CsiInterpretation.Coefficient one : meaning.coefficients()) {
      Object subband = one.subband().isPresent() ? one.subband().getAsInt() : "";
      table.add(
          "",
          subband,
          one.layer(),
          one.polarization(),
          one.beam(),
          "",
          rounded(one.amplitude()),
          one.degrees());
    }
    for (CsiInterpretation.EnhancedCoefficient one : meaning.enhancedCoefficients()) {
      String amplitude =
          one.amplitude().isPresent() ? rounded(one.amplitude().getAsDouble()) : "reserved";
      table.add(
          one.group(),
          "",
          one.layer(),
          one.polarization(),
          one.beam(),
          one.basisVector(),
          amplitude,
          one.degrees());
    }
    terminal.println("");
    table.print(terminal);
  }

  private static String rounded(double amplitude) {
    return String.format(Locale.ROOT, "%.4f", amplitude);
  }
}
