package dev.dcigen.inspect.internal.numbers;

import dev.dcigen.inspect.internal.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file of {@code numpy.save}: a magic string, a version, a Python dictionary and the data. */
public final class Npy {
  private static final String MAGIC = "\u0093NUMPY";
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|])(\\w+)'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([0-9, ]{0,200})\\)");

  private final String name;
  private final ByteBuffer data;
  private final String header;

  private Npy(String name, byte[] file) {
    this.name = name;
    this.data = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    this.header = readHeader(name, data);
  }

  public static boolean starts(byte[] file) {
    return file.length >= MAGIC.length()
        && new String(file, 0, MAGIC.length(), StandardCharsets.ISO_8859_1).equals(MAGIC);
  }

  public static Grid read(String name, byte[] file) {
    return new Npy(name, file).grid();
  }

  private static String readHeader(String name, ByteBuffer data) {
    // The version has two bytes. The header's length has two in version 1, and four after that.
    int lengthAt = MAGIC.length() + 2;
    if (data.limit() >= lengthAt + Integer.BYTES) {
      boolean first = data.get(MAGIC.length()) == 1;
      int start = lengthAt + (first ? Short.BYTES : Integer.BYTES);
      int length = first ? data.getChar(lengthAt) : data.getInt(lengthAt);
      if (length >= 0 && length <= data.limit() - start) {
        byte[] header = new byte[length];
        data.position(start).get(header);
        return new String(header, StandardCharsets.ISO_8859_1);
      }
    }
    throw Faults.malformed(name, "the .npy file is cut off in its header");
  }

  private Grid grid() {
    Matcher type = entry(TYPE);
    Element element = element(type.group(2));
    List<Integer> lengths = lengthsAboveOne();
    long expected = lengths.stream().mapToLong(each -> each).reduce(1, (a, b) -> a * b);
    if (expected > Grid.MAX_VALUES) {
      throw Faults.tooMany(name);
    }
    if (data.remaining() != expected * element.bytes()) {
      throw Faults.malformed(
          name,
          "the .npy header announces "
              + Words.count(expected * element.bytes(), "byte")
              + " of values, but "
              + data.remaining()
              + " follow");
    }
    data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    double[] values = element.read(name, data);
    int rows = lengths.isEmpty() ? 1 : lengths.get(0);
    return entry(ORDER).group(1).equals("True")
        ? Grid.ofColumns(values, rows, name, List.of())
        : new Grid(values, rows, name, List.of());
  }

  private Element element(String code) {
    for (Element element : Element.values()) {
      if (element.code.equals(code)) {
        return element;
      }
    }
    if (code.startsWith("c")) {
      throw Faults.complex(name);
    }
    throw Faults.unsupported(
        name, "the array has the dtype " + Words.quote(code) + "; save it as float32");
  }

  private List<Integer> lengthsAboveOne() {
    List<Integer> lengths = new ArrayList<>();
    for (String length : entry(SHAPE).group(1).split("[, ]+", -1)) {
      if (length.matches("0+")) {
        throw Faults.empty(name);
      }
      if (length.length() > 9) {
        throw Faults.tooMany(name);
      }
      if (!length.isEmpty() && Integer.parseInt(length) > 1) {
        lengths.add(Integer.valueOf(length));
      }
    }
    if (lengths.size() > 2) {
      throw Faults.tooManyDimensions(name);
    }
    return lengths;
  }

  private Matcher entry(Pattern pattern) {
    Matcher entry = pattern.matcher(header);
    if (!entry.find()) {
      throw Faults.unsupported(
          name,
          "the .npy header is not that of an array of numbers: " + Words.quote(header.strip()));
    }
    return entry;
  }
}
