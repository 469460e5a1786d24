package dev.dcigen.cli;

import dev.dcigen.cli.fields.FieldTable;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.Map;

/** An encoded message as text and JSON. */
record EncodeReport(
    BoundFormat bound,
    Message message,
    Interpretation meaning,
    List<String> filled,
    BitOrder order,
    List<String> warnings)
    implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = FormatReport.json(bound, message);
    json.put("hex", order.hex(message.toBits()));
    json.put("order", order);
    json.put("filled", filled);
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    terminal.println(FormatReport.heading(bound, message));
    terminal.println("");
    terminal.println("Bits  " + message.toBits());
    terminal.println("Hex   " + order.hex(message.toBits()) + "  (order " + order + ")");
    printFields(terminal, warnings);
  }

  /** The table, and what stands below it. */
  void printFields(Terminal terminal, List<String> allWarnings) {
    terminal.println("");
    FieldTable.print(terminal, message, meaning);
    Result.printFilled(terminal, filled);
    Result.printWarnings(terminal, allWarnings);
  }
}
