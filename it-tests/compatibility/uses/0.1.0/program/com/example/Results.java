package com.example;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Slot;
import java.util.List;
import java.util.Map;

/** Prints each result as {@code name = value}, under a name of its own. */
final class Results {
  private Results() {}

  /** Maps are taken apart, since a later release may add keys. */
  static void print(String name, Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, entry) -> print(name + "." + key, entry));
    } else if (value instanceof List<?> list) {
      print(name, list.size() + " entries");
      for (int i = 0; i < list.size(); i++) {
        print(name + "[" + i + "]", list.get(i));
      }
    } else {
      System.out.println(name + " = " + value);
    }
  }

  static void printMessage(String name, Message message) {
    print(name + ".bits", message.toBits());
    print(name + ".fields", message.toMap());
    for (Slot slot : message.layout().slots()) {
      if (slot.width() > 0) {
        print(name + ".slots." + slot.name(), slot.offset() + "+" + slot.width());
      }
    }
  }

  /** Prints the type that a caller would catch. */
  static void printRefusal(String name, Runnable call) {
    try {
      call.run();
      print(name, "accepted");
    } catch (ConfigException e) {
      print(name, "ConfigException " + e.missingKey());
    } catch (DciException e) {
      print(name, "DciException");
    }
  }
}
