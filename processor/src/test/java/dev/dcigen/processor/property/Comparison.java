package dev.dcigen.processor.property;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.property.Interpreter.Piece;
import dev.dcigen.processor.property.Interpreter.Sample;
import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Fields;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.MessageReader;
import dev.dcigen.runtime.MessageWriter;
import dev.dcigen.runtime.Row;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares one codec with the interpreter's messages, and notes what the messages covered. */
final class Comparison {
  private final Compiled compiled;
  private final Codec<?> codec;
  private final Random random;
  private final Consumer<String> covered;
  // Kept from message to message, as their users keep them.
  private final MessageReader reader;
  private final MessageWriter writer;
  private final Map<String, Piece> seen = new TreeMap<>();

  Comparison(Compiled compiled, Codec<?> codec, Random random, Consumer<String> covered) {
    this.compiled = compiled;
    this.codec = codec;
    this.random = random;
    this.covered = covered;
    this.reader = codec.reader();
    this.writer = codec.writer();
  }

  Message decoding(Sample sample) {
    Message message = codec.decode(Interpreter.bytes(sample.payload, "0"));
    int offset = random.nextInt(4);
    byte[] bytes = embedded(Interpreter.bytes(sample.payload, "1"), offset, random.nextInt(2));
    if (random.nextBoolean()) {
      reader.read(bytes, offset, codec.size());
      covered.accept("read array");
    } else {
      reader.read(buffer(bytes, "read"), offset, codec.size());
    }
    for (Fields fields : List.of(message, reader)) {
      assertThat(fields.toBits().toString()).isEqualTo(sample.payload);
      assertThat(fields.layout().variant().orElse(null)).isEqualTo(sample.variant);
      assertThat(
              fields.layout().slots().stream()
                  .filter(s -> s.width() > 0 && s.row().kind() != Row.Kind.PADDING)
                  .map(s -> s.name() + "@" + s.offset() + "+" + s.width())
                  .toList())
          .containsExactlyElementsIn(present(sample).stream().map(Piece::toString).toList());
      if (sample.variant != null) {
        for (String variant : codec.descriptor().variants()) {
          assertThat(compiled.call(fields, "is" + variant.toUpperCase(Locale.ROOT)))
              .isEqualTo(variant.equals(sample.variant));
        }
      }
      present(sample).forEach(piece -> getters(fields, piece, piece.bits));
      present(sample).forEach(piece -> reserved(fields, piece, sample));
      absent(sample)
          .filter(piece -> piece.indices.isEmpty())
          .forEach(piece -> getters(fields, piece, ""));
    }
    assertThat(((MessageBuilder<?>) compiled.call(codec, "builder", message)).build())
        .isEqualTo(message);
    MessageBuilder<?> byName = codec.builder();
    message.toMap().forEach(byName::set);
    assertThat(byName.build().toBits().toString()).isEqualTo(sample.payload);
    wrongConstant(sample);
    sample.pieces.forEach(piece -> seen.put(piece.name(), piece));
    return message;
  }

  private void reserved(Fields fields, Piece piece, Sample sample) {
    Term condition = piece.row.reservedWhen;
    boolean expected =
        condition == null ? piece.row.kind.equals("Reserved") : condition.in(sample.names) != 0;
    assertWithMessage("%s is reserved", piece)
        .that(fields.isReserved(piece.name()))
        .isEqualTo(expected);
    if (condition != null) {
      covered.accept(expected ? "reserved by a condition" : "not reserved by a condition");
    }
  }

  private void getters(Fields fields, Piece piece, String bits) {
    Object expected = typed(piece, bits);
    assertWithMessage(piece.toString())
        .that(compiled.call(fields, accessor(piece), piece.indices.toArray()))
        .isEqualTo(expected);
    assertWithMessage(piece.toString())
        .that(fields.getBits(piece.name()).toString())
        .isEqualTo(bits);
    assertWithMessage(piece.toString()).that(fields.has(piece.name())).isEqualTo(!bits.isEmpty());
    String[] parts = piece.path.split("\\.", -1);
    if (parts.length == 2) {
      int own = piece.indices.size() - (piece.row.count == null ? 0 : 1);
      Object group = compiled.call(fields, parts[0], piece.indices.subList(0, own).toArray());
      assertWithMessage(piece.toString())
          .that(
              compiled.call(
                  group, parts[1], piece.indices.subList(own, piece.indices.size()).toArray()))
          .isEqualTo(expected);
    }
  }

  private void wrongConstant(Sample sample) {
    for (Piece piece : present(sample)) {
      if (piece.row.kind.equals("Constant")) {
        char[] bits = sample.payload.toCharArray();
        int flipped = piece.offset + random.nextInt(piece.width);
        bits[flipped] = bits[flipped] == '0' ? '1' : '0';
        byte[] bytes = Interpreter.bytes(new String(bits), "0");
        refused(piece, () -> codec.decode(bytes));
        refused(piece, () -> reader.read(bytes, 0, bits.length));
        covered.accept("wrong constant");
      }
    }
  }

  /** The sample's padding must be zero, as a writer's is. */
  void encoding(Sample sample) {
    MessageBuilder<?> builder = codec.builder();
    writer.reset();
    List<Piece> pieces = new ArrayList<>(settable(present(sample).stream()));
    Collections.shuffle(pieces, random);
    for (Piece piece : pieces) {
      set(builder, piece, typed(piece, piece.bits));
      set(writer, piece, typed(piece, piece.bits));
    }
    byte[] payload = Interpreter.bytes(sample.payload, "0");
    assertThat(builder.build().toBytes()).isEqualTo(payload);
    int offset = random.nextInt(4);
    byte[] expected = embedded(payload, offset, random.nextInt(2));
    byte[] dirty = expected.clone();
    Arrays.fill(dirty, offset, offset + payload.length, (byte) -1);
    ByteBuffer buffer = buffer(dirty, "write");
    assertThat(writer.writeTo(buffer, offset)).isEqualTo(sample.payload.length());
    assertThat(buffer.position()).isEqualTo(0);
    assertThat(buffer).isEqualTo(ByteBuffer.wrap(expected));
    assertThat(writer.writeTo(dirty, offset)).isEqualTo(sample.payload.length());
    assertThat(dirty).isEqualTo(expected);
    covered.accept(offset > 0 ? "write at an offset" : "write at 0");
    for (Piece piece : pieces) {
      misfit(builder, piece, piece.bits);
    }
    for (Piece piece : settable(absent(sample))) {
      // A constant of this layout may share the name.
      if (sample.pieces.stream()
          .noneMatch(
              other ->
                  other.width > 0
                      && other.path.equals(piece.path)
                      && other.row.kind.equals("Constant"))) {
        misfit(builder, piece, "");
      }
    }
  }

  /**
   * Sets a value of one bit too many, where the row's type holds one, and then the right one again.
   */
  private void misfit(MessageBuilder<?> builder, Piece piece, String bits) {
    int capacity =
        switch (piece.row.type) {
          case "boolean", "Two" -> 1;
          case "Four" -> 2;
          case "int" -> 32;
          case "long" -> 64;
          default -> Integer.MAX_VALUE;
        };
    if (bits.length() >= capacity) {
      return;
    }
    Object wrong = typed(piece, "1" + bits);
    byte[] untouched = new byte[(codec.size() + 7) / 8];
    refused(
        piece,
        () -> {
          set(writer, piece, wrong);
          writer.writeTo(untouched, 0);
        });
    assertThat(untouched).isEqualTo(new byte[untouched.length]);
    set(builder, piece, wrong);
    refused(piece, builder::build);
    set(writer, piece, typed(piece, bits));
    set(builder, piece, typed(piece, bits));
    covered.accept(bits.isEmpty() ? "absent field refused" : "wide value refused");
  }

  private void refused(Piece piece, Runnable action) {
    assertThat(assertThrows(DciException.class, action::run, piece.toString()))
        .hasMessageThat()
        .startsWith(codec.descriptor().name() + ": " + piece.path);
  }

  private static List<Piece> present(Sample sample) {
    return sample.pieces.stream()
        .filter(piece -> piece.width > 0 && !piece.row.kind.equals("Padding"))
        .toList();
  }

  /** What other messages have had, or this one has with no bits. */
  private Stream<Piece> absent(Sample sample) {
    Set<String> present = present(sample).stream().map(Piece::name).collect(Collectors.toSet());
    return Stream.concat(seen.values().stream(), sample.pieces.stream())
        .filter(piece -> !present.contains(piece.name()) && !piece.row.kind.equals("Padding"));
  }

  private static List<Piece> settable(Stream<Piece> pieces) {
    return pieces.filter(piece -> !piece.row.kind.equals("Constant")).toList();
  }

  private void set(Object target, Piece piece, Object value) {
    compiled.call(
        target, accessor(piece), Stream.concat(piece.indices.stream(), Stream.of(value)).toArray());
  }

  private static String accessor(Piece piece) {
    return Pattern.compile("\\.(.)")
        .matcher(piece.path)
        .replaceAll(dot -> dot.group(1).toUpperCase(Locale.ROOT));
  }

  private Object typed(Piece piece, String bits) {
    long number = Interpreter.number(bits);
    return switch (piece.row.type) {
      case "int" -> Integer.valueOf((int) number);
      case "long" -> Long.valueOf(number);
      case "boolean" -> Boolean.valueOf(number != 0);
      case "BitString" -> BitString.parse(bits);
      default -> compiled.type(piece.row.type).getEnumConstants()[(int) number];
    };
  }

  private byte[] embedded(byte[] payload, int before, int after) {
    byte[] bytes = new byte[before + payload.length + after];
    random.nextBytes(bytes);
    System.arraycopy(payload, 0, bytes, before, payload.length);
    return bytes;
  }

  private ByteBuffer buffer(byte[] bytes, String use) {
    ByteBuffer buffer =
        random.nextBoolean()
            ? ByteBuffer.allocateDirect(bytes.length)
            : ByteBuffer.allocate(bytes.length);
    buffer
        .put(0, bytes)
        .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    covered.accept(use + (buffer.isDirect() ? " direct " : " heap ") + buffer.order());
    return buffer;
  }
}
