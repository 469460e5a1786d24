package dev.dcigen.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Fields;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.MessageReader;
import dev.dcigen.runtime.MessageWriter;
import dev.dcigen.runtime.PackedReader;
import dev.dcigen.runtime.PackedWriter;
import dev.dcigen.runtime.SlotReader;
import dev.dcigen.runtime.SlotWriter;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unusual tables either work or get our own error, and never one in generated code. */
final class OddTablesTest {
  private static final List<String> NAMES =
      List.of(
          "value",
          "size",
          "word0",
          "segment0",
          "segment1",
          "layoutIndex",
          "table",
          "index",
          "bytes",
          "offset",
          "bits",
          "root",
          "row",
          "chosen",
          "plan",
          "plans",
          "from",
          "width",
          "pass",
          "record",
          "var",
          "a$b",
          "_x",
          "größe",
          "get",
          "has",
          "set",
          "put",
          "slot",
          "words",
          "java",
          "dev",
          "name",
          "Math",
          "Objects",
          "Id");

  private static Compiled compiled;

  private static String each(String template) {
    return NAMES.stream().map(template::formatted).collect(Collectors.joining("\n"));
  }

  private static JavaFileObject pinned(String name, int size, String annotations, String rows) {
    return Compiled.source(
        name,
        "@FieldTable(name = \"t\") %s interface %s { %s @Pinned(table = %2$s.class, size = %d) interface Pin {} }"
            .formatted(annotations, name, rows, size));
  }

  @BeforeAll
  static void compile() {
    compiled =
        Compiled.of(
            List.of(
                pinned("Rows", 150, "", each("@Field(bits = 4) int %s();")),
                pinned(
                    "Indices",
                    150,
                    "",
                    each(
                        "@Field(width = \"min(1, %1$s)\") @Repeat(count = \"2\", passes = 2) int r%1$s(int %1$s);")),
                Compiled.source(
                    "Keys",
                    "@Config interface Keys { %s }"
                        .formatted(
                            each("@Formula(\"min(1, %1$s)\") int f%1$s(int %1$s);")
                                + "@Key(max = 1) int values(); boolean keys(); boolean key();")),
                Compiled.source("RV", "enum RV { FIRST, SECOND }"),
                pinned(
                    "Capitals",
                    3,
                    "",
                    "@Field(bits = 1) RV rv(); @Field(bits = 2, when = \"rv == SECOND\") int x();"),
                pinned(
                    "Defaults",
                    4,
                    "",
                    """
            @Field(bits = 4) int x() throws Exception;
            default int size() throws Exception { return twice(x()); }
            static int twice(int x) { return 2 * x; }
            int X = 5;
            """),
                pinned(
                    "Flagged",
                    3,
                    "",
                    """
            @Fragment interface Head { @Field(bits = 1) boolean flag(); }
            @Group Head head();
            @Variant(field = "head.flag", value = 1) interface On extends Flagged { @Field(bits = 2) int x(); }
            @Variant interface Off extends Flagged {}
            """),
                pinned(
                    "Late",
                    67,
                    "",
                    """
            @Field(bits = 64) long first();
            @Field(bits = 2) int tag();
            @Variant(field = "tag", value = 2) interface Two extends Late { @Field(bits = 1) int x(); }
            @Variant interface Rest extends Late {}
            """),
                pinned(
                    "Ragged",
                    2,
                    "",
                    """
            @Fragment interface Part {
              @Field(bits = 1) @Repeat(count = "0") int none(int j);
              @Field(bits = 1) @Repeat(count = "1") int one(int j);
            }
            @Group @Repeat(count = "2") Part part(int i);
            """),
                pinned(
                    "Joined",
                    9,
                    "",
                    """
            @Field(bits = 1) int tag();
            @Field(width = "[1, 2][1]") int oneFlag();
            @Field(bits = 1) int markOfVariantOne();
            @Variant(field = "tag", value = 1) interface One extends Joined { @Field(width = "[1, 2][0]") int flag(); }
            @Variant interface Rest extends Joined {}
            """),
                pinned(
                    "Turns",
                    4,
                    "",
                    """
            @Field(bits = 1) @Repeat(count = "2", passes = 2) int a(int i);
            @Field(bits = 1) @Repeat(count = "2", passes = 2) int b(int iPass);
            """),
                pinned(
                    "Wide",
                    65,
                    "",
                    """
            @Field(bits = 64) long tag();
            @Variant(field = "tag", value = Variant.ALL_ONES) interface Ones extends Wide { @Field(bits = 1) int x(); }
            @Variant(field = "tag", value = Long.MIN_VALUE) interface Top extends Wide {}
            @Variant interface Rest extends Wide {}
            """),
                pinned(
                    "Nothing",
                    1,
                    "",
                    "@Field(bits = 0) boolean x(); @Field(bits = 1) @Repeat(count = \"0\") int y(int i);"),
                Compiled.source(
                    "Unused",
                    """
            @FieldTable(name = "u", input = Rows.class) @SuppressWarnings("dcigen") @Define(name = "idle", value = "input.size")
            interface Unused { @Field(bits = 1) int x(); }"""),
                JavaFileObjects.forSourceString(
                    "NoPackage",
                    "import dev.dcigen.annotations.*; @FieldTable(name = \"t\") interface NoPackage { @Field(bits = 1) int x(); }")));
  }

  private static List<Codec<?>> codecs(String table) {
    Codec<?> pinned = compiled.pinned(table + "Pin");
    return List.of(
        pinned, (Codec<?>) compiled.call(compiled.type(table + "Codec"), "of", pinned.size()));
  }

  private static MessageReader read(Codec<?> codec, String bits) {
    return codec.reader().read(BitString.parse(bits).toBytes(), 0, bits.length());
  }

  @Test
  void rowsNamedLikeGeneratedVariablesKeepTheirOwnValues() {
    for (Codec<?> codec : codecs("Rows")) {
      for (int k = 0; k < NAMES.size(); k++) {
        MessageWriter writer = codec.writer();
        compiled.call(writer, NAMES.get(k), 9);
        String bits = "0".repeat(4 * k) + "1001" + "0".repeat(146 - 4 * k);
        assertWithMessage(NAMES.get(k)).that(writer.toBits().toString()).isEqualTo(bits);
        assertWithMessage(NAMES.get(k))
            .that(compiled.call(read(codec, bits), NAMES.get(k)))
            .isEqualTo(9);
      }
    }
  }

  @Test
  void defaultMethodsReadTheFields() {
    for (Codec<?> codec : codecs("Defaults")) {
      assertThat(compiled.call(read(codec, "0111"), "size")).isEqualTo(14);
    }
  }

  @Test
  void anEnumMayHaveItsRowsNameInCapitals() {
    for (Codec<?> codec : codecs("Capitals")) {
      assertThat(compiled.call(read(codec, "110"), "x")).isEqualTo(2);
      assertThat(compiled.call(read(codec, "010"), "x")).isEqualTo(0);
    }
  }

  @Test
  void aFlagInAGroupOrAWholeLongChoosesAVariant() {
    for (Codec<?> codec : codecs("Flagged")) {
      assertThat(read(codec, "110").toString()).isEqualTo("t on{head.flag=1, x=2}");
    }
    for (Codec<?> codec : codecs("Wide")) {
      assertThat(read(codec, "1".repeat(65)).layout().variant()).hasValue("ones");
      assertThat(read(codec, "1" + "0".repeat(64)).layout().variant()).hasValue("top");
      assertThat(read(codec, "0" + "1".repeat(64)).layout().variant()).hasValue("rest");
    }
  }

  @Test
  void aReaderFollowsAVariantFieldPastTheFirstLong() {
    for (Codec<?> codec : codecs("Late")) {
      MessageReader reader = codec.reader();
      for (String tag : List.of("10", "01", "10", "00")) {
        reader.read(BitString.parse("0".repeat(64) + tag + "0").toBytes(), 0, 67);
        assertThat(reader.layout().variant()).hasValue(tag.equals("10") ? "two" : "rest");
      }
    }
  }

  @Test
  void aGroupIsCountedThoughItsFirstRowHasNoElement() {
    for (Codec<?> codec : codecs("Ragged")) {
      assertThat(compiled.call(read(codec, "01"), "partCount")).isEqualTo(2);
    }
  }

  /** Fails when the runtime gains a method that {@code GeneratedNames} does not know. */
  @Test
  void aRowCannotOverrideAMethodOfTheRuntime() {
    Map<String, String> rows = new TreeMap<>();
    for (Class<?> base :
        List.of(
            Message.class,
            PackedReader.class,
            SlotReader.class,
            PackedWriter.class,
            SlotWriter.class,
            MessageBuilder.class)) {
      for (Class<?> type = base; type != null; type = type.getSuperclass()) {
        for (Method method : type.getDeclaredMethods()) {
          if ((method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
            rowLike(method, !Fields.class.isAssignableFrom(base))
                .ifPresent(row -> rows.put(method.toString(), row));
          }
        }
      }
    }
    List<String> methods = List.copyOf(rows.keySet());
    Compilation compilation =
        Compiled.javac(List.of(), "-proc:only")
            .compile(
                IntStream.range(0, methods.size())
                    .mapToObj(
                        k ->
                            Compiled.source(
                                "T" + k,
                                "@FieldTable(name = \"t\") interface T"
                                    + k
                                    + " { "
                                    + rows.get(methods.get(k))
                                    + " }"))
                    .toList());
    assertThat(methods.size()).isGreaterThan(15);
    assertThat(
            compilation.errors().stream()
                .filter(error -> error.getMessage(Locale.ROOT).contains("clashes with"))
                .map(
                    error ->
                        methods.get(
                            Integer.parseInt(error.getSource().getName().replaceAll("\\D", ""))))
                .toList())
        .containsExactlyElementsIn(methods);
  }

  /** A row whose getter or setter has this method's signature, if there can be one. */
  private static Optional<String> rowLike(Method method, boolean setter) {
    List<String> parameters =
        Stream.of(method.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.toCollection(ArrayList::new));
    String type =
        setter && !parameters.isEmpty() ? parameters.remove(parameters.size() - 1) : "int";
    if (!type.matches("int|long|boolean|BitString")
        || !parameters.stream().allMatch("int"::equals)
        || parameters.size() > 1) {
      return Optional.empty();
    }
    return Optional.of(
        parameters.isEmpty()
            ? "@Field(bits = 1) %s %s();".formatted(type, method.getName())
            : "@Field(bits = 1) @Repeat(count = \"1\") %s %s(int i);"
                .formatted(type, method.getName()));
  }

  @Test
  void aTableFromAJarKeepsItsOrderAndIndexNames(@TempDir Path folder) throws IOException {
    Path jar =
        Compiled.of(
                List.of(
                    JavaFileObjects.forSourceString(
                        "q.Library",
                        Compiled.HEADER.replace("package p", "package q")
                            + """
        public interface Library {
          @Config interface Keys { @Key(max = 3) int n(); @Formula("n + step") int plus(int step); }
          @DciFormat(name = "base", config = Keys.class) interface Base {
            /** Goes first. */ @Field(bits = 2) int z();
            @Field(width = "min(8, plus(k))") @Repeat(count = "2") int m(int k);
            @Reserved(bits = 3) int a();
          }
        }"""),
                    JavaFileObjects.forSourceString("q.Hidden", "package q; enum Hidden { A, B }"),
                    JavaFileObjects.forSourceString(
                        "q.Closed",
                        Compiled.HEADER.replace("package p", "package q")
                            + "@DciFormat(name = \"c\") public interface Closed { @Field(bits = 1) Hidden x(); }")))
            .jar(folder.resolve("library.jar"), name -> true);
    Compiled derived =
        Compiled.of(
            Compiled.javac(List.of(jar))
                .compile(
                    Compiled.source(
                        "Vendor",
                        """
        @DciFormat interface Vendor extends q.Library.Base {
          @Field(bits = 1) @TakenFrom("a") int beam();
          @Pinned(table = Vendor.class, size = 12, config = "n=2") interface Pin {}
        }""")));
    String pinned =
        new String(
            derived.files(JavaFileObject.Kind.SOURCE).get("p/VendorPinCodec.java"),
            StandardCharsets.UTF_8);
    assertThat(
            Pattern.compile("<tr><td>(.*)")
                .matcher(pinned)
                .results()
                .map(row -> row.group(1).replace("<td>", " "))
                .toList())
        .containsExactly(
            "0-1 2 z", "2-3 2 m[0]", "4-6 3 m[1]", "7 1 beam", "8-9 2 a", "10-11 2 padding")
        .inOrder();
    assertThat(
            new String(
                derived.files(JavaFileObject.Kind.SOURCE).get("p/VendorMessage.java"),
                StandardCharsets.UTF_8))
        .contains("Goes first.");

    Compilation closed =
        Compiled.javac(List.of(jar))
            .compile(Compiled.source("Mine", "@DciFormat interface Mine extends q.Closed {}"));
    assertThat(closed.errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList())
        .containsExactly(
            "[dcigen] q.Hidden is not visible to the classes generated for Mine; make it public [not-visible]");
  }
}
