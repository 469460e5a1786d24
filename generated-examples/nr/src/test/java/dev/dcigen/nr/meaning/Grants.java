package dev.dcigen.nr.meaning;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Table;
import java.util.List;
import java.util.Map;

/** Builds a DCI from {@code key=value} words and interprets it. */
final class Grants {
  /** A DCI in a UE-specific search space. */
  static Interpretation read(Table<?> table, Rnti rnti, String keys, String fields) {
    return read(NrCell.of(Cells.cell(keys)).codec(table, rnti, SearchSpace.UE), fields);
  }

  static Interpretation readCommon(Table<?> table, Rnti rnti, String keys, String fields) {
    return read(NrCell.of(Cells.cell(keys)).codec(table, rnti, SearchSpace.COMMON), fields);
  }

  static Interpretation read(Codec<?> codec, String fields) {
    MessageBuilder<?> builder = codec.builder();
    Cells.words(fields).forEach(builder::set);
    return Interpretation.of(builder.build());
  }

  static Map<String, Object> json(Interpretation dci, String field) {
    return dci.meaning(field).orElseThrow().toMap();
  }

  /** Each warning's kind and field. */
  static List<String> warnings(Interpretation dci) {
    return dci.warnings().stream().map(warning -> warning.kind() + " " + warning.field()).toList();
  }

  private Grants() {}
}
