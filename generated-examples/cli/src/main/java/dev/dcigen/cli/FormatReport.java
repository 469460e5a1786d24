package dev.dcigen.cli;

import dev.dcigen.inspect.BoundFormat;
import dev.dcigen.runtime.Message;
import java.util.LinkedHashMap;
import java.util.Map;

/** How every result about a format starts. */
final class FormatReport {
  private FormatReport() {}

  /** The first line for people. */
  static String heading(BoundFormat format) {
    return "Format " + format + ": " + format.size() + " bits";
  }

  /** The same, with a message's variant. */
  static String heading(BoundFormat format, Message message) {
    return heading(format) + format.variantOf(message).map(name -> ", variant " + name).orElse("");
  }

  /** {@code format}, {@code rnti}, {@code searchSpace} and {@code size}. */
  static Map<String, Object> json(BoundFormat format) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", format.name());
    format.rntiName().ifPresent(rnti -> json.put("rnti", rnti));
    format.searchSpace().ifPresent(space -> json.put("searchSpace", FormatOptions.spelling(space)));
    json.put("size", format.size());
    return json;
  }

  /** The same, with a message's {@code variant} and {@code payload}. */
  static Map<String, Object> json(BoundFormat format, Message message) {
    Map<String, Object> json = json(format);
    format.variantOf(message).ifPresent(variant -> json.put("variant", variant));
    json.put("payload", message.toBits());
    return json;
  }
}
