package dev.dcigen.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes the JSON Lines of {@code dci} apart into {@link Results}, one for each value. */
final class JsonResults {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Keys whose text is for people. They keep their type, and may be worded anew. */
  private static final Set<String> PROSE =
      Set.of("error", "warnings", "compared", "changed", "description", "rule", "clause");

  /** Keys that tell an object from its neighbours, between which a release may put new ones. */
  private static final List<String> LABELS = List.of("id", "name", "interface");

  private final Map<String, String> values = new HashMap<>();

  private JsonResults() {}

  static Results of(String command, String lines) throws IOException {
    JsonResults results = new JsonResults();
    List<JsonNode> objects = JSON.readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll();
    results.addList(command, objects, objects.size() > 1 ? List.of("id", "format") : List.of());
    return new Results(results.values);
  }

  private void add(String name, JsonNode node) {
    if (node.isObject()) {
      values.put(name, "an object");
      for (Map.Entry<String, JsonNode> member : node.properties()) {
        String memberName = name + "." + member.getKey();
        if (PROSE.contains(member.getKey())) {
          values.put(memberName, member.getValue().getNodeType().name());
        } else {
          add(memberName, member.getValue());
        }
      }
    } else if (node.isArray()) {
      addList(name, node.valueStream().toList(), LABELS);
    } else {
      values.put(name, node.toString());
    }
  }

  private void addList(String name, List<JsonNode> entries, List<String> labels) {
    Optional<String> label = labels.stream().filter(key -> tellsApart(key, entries)).findFirst();
    values.put(name, label.isPresent() ? "a list" : "a list of " + entries.size());
    for (int i = 0; i < entries.size(); i++) {
      JsonNode entry = entries.get(i);
      add(
          name + "[" + label.map(key -> entry.get(key).asText()).orElse(String.valueOf(i)) + "]",
          entry);
    }
  }

  private static boolean tellsApart(String key, List<JsonNode> entries) {
    long labels =
        entries.stream()
            .filter(entry -> entry.has(key))
            .map(entry -> entry.get(key))
            .distinct()
            .count();
    return labels > 0 && labels == entries.size();
  }
}
