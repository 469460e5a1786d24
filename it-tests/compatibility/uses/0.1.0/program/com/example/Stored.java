package com.example;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.dcigen.runtime.ConfigSchema;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The configuration files in the working directory. */
final class Stored {
  private Stored() {}

  static <T> T read(ConfigSchema<T> schema, String... files) throws IOException {
    List<Map<String, Object>> layers = new ArrayList<>();
    for (String file : files) {
      try (JsonParser json = new JsonFactory().createParser(new File(file))) {
        json.nextToken();
        layers.add(object(json));
      }
    }
    return schema.bind(layers);
  }

  private static Map<String, Object> object(JsonParser json) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      members.put(name, value(json));
    }
    return members;
  }

  private static List<Object> list(JsonParser json) throws IOException {
    List<Object> entries = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      entries.add(value(json));
    }
    return entries;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object(json);
      case START_ARRAY -> list(json);
      case VALUE_NUMBER_INT -> json.getIntValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> json.getText();
    };
  }
}
