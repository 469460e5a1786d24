package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Spelling;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An immutable tree that is kept for later. Packed, a value takes some six bytes in place of a
 * hundred, so that the state of thousands of UEs fits a small heap.
 */
interface StoredTree {
  StoredTree ABSENT = of(Node.ABSENT);

  static StoredTree of(Node node) {
    return new Open(node);
  }

  Node node();

  boolean exists();

  Packed packed();

  /** A tree that is in use. */
  record Open(Node node) implements StoredTree {
    @Override
    public boolean exists() {
      return node.exists();
    }

    @Override
    public Packed packed() {
      return new Packed(node);
    }
  }

  /** A tree as numbers. Two are equal if their values are, wherever they stand in the input. */
  final class Packed implements StoredTree {
    private static final List<Spelling> SPELLINGS = List.of(Spelling.values());

    private final Numbers values;
    private final Numbers places;
    private final boolean exists;

    private Packed(Node root) {
      Writer valueWriter = new Writer();
      Writer placeWriter = new Writer();
      write(root, 0, valueWriter, placeWriter);
      values = valueWriter.finish();
      places = placeWriter.finish();
      exists = root.exists();
    }

    private static void write(Node node, int parentLine, Writer values, Writer places) {
      values.word(node.name());
      values.word(node.text());
      values.number(SPELLINGS.indexOf(node.spelling()));
      values.number(node.children().size());
      places.word(node.file());
      places.number(node.line() - parentLine);
      for (Node child : node.children()) {
        write(child, node.line(), values, places);
      }
    }

    private static Node read(int parentLine, Reader values, Reader places) {
      String name = values.word();
      String text = values.word();
      Spelling spelling = SPELLINGS.get(values.number());
      Node[] children = new Node[values.number()];
      String file = places.word();
      int line = parentLine + places.number();
      for (int i = 0; i < children.length; i++) {
        children[i] = read(line, values, places);
      }
      return new Node(name, text, List.of(children), file, line, spelling);
    }

    @Override
    public Node node() {
      return read(0, new Reader(values), new Reader(places));
    }

    @Override
    public boolean exists() {
      return exists;
    }

    @Override
    public Packed packed() {
      return this;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Packed that
          && values.words.equals(that.values.words)
          && Arrays.equals(values.bytes, that.values.bytes);
    }

    @Override
    public int hashCode() {
      return 31 * values.words.hashCode() + Arrays.hashCode(values.bytes);
    }

    /** Numbers of seven bits a byte, low bits first. Some are indices of the words. */
    private static final class Numbers {
      final byte[] bytes;
      final List<String> words;

      Numbers(byte[] bytes, List<String> words) {
        this.bytes = bytes;
        this.words = words;
      }
    }

    private static final class Writer {
      private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      private final Map<String, Integer> indices = new LinkedHashMap<>();

      void word(String word) {
        indices.putIfAbsent(word, indices.size());
        number(indices.getOrDefault(word, 0));
      }

      void number(int value) {
        int rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
          bytes.write(rest | 0x80);
        }
        bytes.write(rest);
      }

      Numbers finish() {
        List<String> words = new ArrayList<>(indices.keySet());
        words.replaceAll(String::intern);
        return new Numbers(bytes.toByteArray(), words);
      }
    }

    private static final class Reader {
      private final Numbers numbers;
      private int position;

      Reader(Numbers numbers) {
        this.numbers = numbers;
      }

      String word() {
        return numbers.words.get(number());
      }

      int number() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
          byte part = numbers.bytes[position++];
          value |= (part & 0x7f) << shift;
          if (part >= 0) {
            return value;
          }
        }
      }
    }
  }
}
