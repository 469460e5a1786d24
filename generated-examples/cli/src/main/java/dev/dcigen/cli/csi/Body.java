package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.runtime.BitString;
import java.util.Map;
import java.util.function.BiFunction;

/** The fields of a report or of a channel, whether they were decoded or encoded. */
interface Body {
  Parts parts();

  /** The keys that follow those of the parts. Only a decoder writes fields and meanings. */
  Map<String, Object> json(boolean withFields);

  /** {@code note} gives the lines below a part's heading, from its JSON key and its bits. */
  void print(Terminal terminal, BiFunction<String, BitString, String> note);
}
