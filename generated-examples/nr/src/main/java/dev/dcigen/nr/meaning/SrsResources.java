package dev.dcigen.nr.meaning;

import java.util.List;
import java.util.Map;

/**
 * The SRS resources that an SRI indicates (TS 38.212, Tables 7.3.1.1.2-28 to -32B).
 *
 * @param resources their positions in the resource set; without a codebook, one for each layer
 */
public record SrsResources(List<Integer> resources) implements Meaning {
  /** Copies the list. */
  public SrsResources {
    resources = List.copyOf(resources);
  }

  @Override
  public Map<String, Object> toMap() {
    return Plain.map("resources", resources);
  }

  @Override
  public String text() {
    return Plain.list("SRS resource", resources);
  }
}
