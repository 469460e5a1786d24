package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.BitOrder;
import java.util.List;
import java.util.Map;

/** What {@code csi encode} built. */
record EncodedResult(Body body, List<String> filled, BitOrder order, List<String> warnings)
    implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = body.parts().json(bits -> bits);
    json.put("hex", body.parts().json(order::hex));
    json.put("order", order);
    json.putAll(body.json(false));
    json.put("filled", filled);
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    body.print(
        terminal,
        (part, bits) -> "Bits  " + bits + "\nHex   " + order.hex(bits) + "  (order " + order + ")");
    Result.printFilled(terminal, filled);
    Result.printWarnings(terminal, warnings);
  }
}
