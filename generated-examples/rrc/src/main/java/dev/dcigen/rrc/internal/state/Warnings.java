package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sentences for the user. Each is kept once, with its latest place. */
final class Warnings {
  private static final int MAX = 20;

  private final Map<String, String> bySentence = new LinkedHashMap<>();

  void add(Node where, String sentence) {
    put(sentence, where.say(sentence));
  }

  void addAll(Warnings others) {
    others.bySentence.forEach(this::put);
  }

  void remove(String sentence) {
    bySentence.remove(sentence);
  }

  List<String> list() {
    return List.copyOf(bySentence.values());
  }

  private void put(String sentence, String withPlace) {
    if (bySentence.size() < MAX || bySentence.containsKey(sentence)) {
      bySentence.put(sentence, withPlace);
    }
  }
}
