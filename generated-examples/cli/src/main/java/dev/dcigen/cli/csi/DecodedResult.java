package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import java.util.List;
import java.util.Map;

/**
 * What {@code csi decode} found.
 *
 * @param input how each part that has bits was read
 */
record DecodedResult(Body body, Map<String, String> input, List<String> warnings)
    implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = body.parts().json(bits -> bits);
    json.put("input", input);
    json.putAll(body.json(true));
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public void print(Terminal terminal) {
    body.print(terminal, (part, bits) -> "Read as " + input.getOrDefault(part, "bits"));
    Result.printWarnings(terminal, warnings);
  }
}
