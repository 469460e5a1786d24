package dev.dcigen.processor.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mistakes that one file can hold, with the text of each error. */
final class Cases {
  static final String CONFIG =
      "@Config interface K { @Key(min = 1, max = 8) int ports(); boolean sul(); }\n";
  static final String BASE =
      "@DciFormat(name = \"b\") interface B { @Field(bits = 5) int mcs(); @Reserved(bits = 3) int reserved(); }\n";

  static final String READS_A =
      "@FieldTable(name = \"t\") interface T { @Field(width = \"a\") int x(); }";
  static final String GROUPED =
      "@Fragment interface G { @Field(bits = 1) int x(); } @FieldTable(name = \"b\") interface B { @Group G g(); }\n";
  static final String SPLIT =
      "@FieldTable(name = \"b\") interface B { @Field(bits = 1) int a();"
          + "@Variant(field = \"a\", value = 1) interface One extends B { @Field(bits = 2) int n(); }"
          + "@Variant interface Rest extends B { @Field(bits = 2) int z(); } }\n";

  private Cases() {}

  static String table(String rows) {
    return CONFIG + "@DciFormat(name = \"t\", config = K.class) interface T {\n" + rows + "\n}";
  }

  private static String width(String expression) {
    return table("@Field(width = ^\"" + expression + "\") int x();");
  }

  static String config(String keys) {
    return "@Config interface K { " + keys + " }";
  }

  static String derived(String rows) {
    return BASE + "@DciFormat interface D extends B { " + rows + " }";
  }

  private static String variants(String first, String second, String third) {
    return table(
        "@Field(bits = 2) int a(); @Field(bits = 2) int b();\n"
            + first
            + " interface One extends T {}\n"
            + second
            + " interface Two extends T {}\n"
            + third
            + " interface Rest extends T {}");
  }

  private static String pin(String attributes) {
    return table("@Field(width = \"ports * 2\") int x();")
        + "@Pinned(table = T.class, "
        + attributes
        + ") interface P {}";
  }

  static List<Case> all() {
    return Stream.of(
            types(), configurations(), rows(), derivations(), variants(), expressions(), pins())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Case> types() {
    return List.of(
        new Case(
            Problem.NOT_A_PLAIN_INTERFACE,
            "@Config <<abstract ^class~interface>> K {}",
            "K must be an interface that is not private, sealed or generic"),
        new Case(
            Problem.NOT_ANNOTATED,
            "<<~@Config>> interface K {} @DciFormat(name = \"t\", config = K^.class) interface T { @Field(bits = 1) int x(); }",
            "C.K cannot be used here; annotate it with @Config"),
        new Case(
            Problem.CONTAINS_ITSELF,
            "@Fragment ^interface G { @Field(bits = 1) int x(); <<@Group G again();~>> }"
                + table("@Group G g();"),
            "G contains itself; take it out of its own groups and inputs"),
        new Case(
            Problem.TWO_KINDS,
            table("@Field(bits = 1) <<^@Reserved(bits = 1)~>> int x();"),
            "x has both @Field and @Reserved; keep one"),
        new Case(
            Problem.NAME_CLASH,
            table("@Field(bits = 1) int ^<<build~built>>();"),
            "row build clashes with the method build() in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            table("@Field(bits = 1) int mcs(); @Field(bits = 1) boolean ^<<hasMcs~withMcs>>();"),
            "row hasMcs clashes with row mcs (both give hasMcs()) in the generated code; rename it"),
        new Case(
            Problem.NOT_VISIBLE,
            "<<private~>> enum E { A, B } @FieldTable(name = \"t\") ^interface T { @Field(bits = 1) E x(); }",
            "C.E is not visible to the classes generated for T; make it public"),
        new Case(
            Problem.NAME_CLASH,
            table("^enum <<Plan~Layout>> { A, B } @Field(bits = 1) int x();"),
            "the type Plan clashes with a class of that name in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            "@Fragment interface G { @Field(bits = 1) int x(); ^enum <<Reader~Writer>> { A } }"
                + table("@Group G g();"),
            "the type Reader clashes with a class of that name in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            table("int ^<<word0~word2>> = 0; @Field(bits = 1) int x();"),
            "the constant word0 clashes with a field of that name in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            config("int ^<<values~most>> = 4; boolean on();"),
            "the constant values clashes with a field of that name in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            table("int ^<<Id~ID>> = 0; @Constant(bits = 1, value = 1) int x();")
                + "@Pinned(table = T.class, size = 12) interface P {}",
            "the constant Id clashes with a class of that name in the generated code; rename it"),
        new Case(
            Problem.GENERATED_TWICE,
            "@FieldTable(name = \"t\") ^interface T { @Field(bits = 1) int a(); @Field(bits = 1, when = \"a == 1\") int <<isBit~bit>>();"
                + "@Variant(field = \"a\", value = 1) interface BitMask extends T {} @Variant interface Rest extends T {} }",
            "the generated class Plan would have the field isBitMask twice; rename the row, group or variant that it is named after"),
        new Case(
            Problem.TYPE_HIDDEN,
            table("enum Layout { A } <<enum dev { A }~>> @Field(width = \"ports\") int x();")
                .replace("interface T", "^interface T"),
            "the class Layout is hidden in the generated code by another thing of that name, and so is its package dev; rename one of them"),
        new Case(
            Problem.NOT_IMPLEMENTED,
            BASE
                + "interface View { int ^<<rv~mcs>>(); } @DciFormat interface D extends B, View {}",
            "rv of View is not a row or key of C.D, so nothing implements it; add one of that name and type, or give the method a body"),
        new Case(
            Problem.NOT_IMPLEMENTED,
            CONFIG
                + "interface View { int ^<<beams~ports>>(); } @Config interface L extends K, View {}",
            "beams of View is not a row or key of C.L, so nothing implements it; add one of that name and type, or give the method a body"),
        new Case(
            Problem.NAME_CLASH,
            table("@Field(bits = 1) int x(); default int ^<<layout~layers>>() { return x() + 1; }"),
            "layout clashes with the method layout() in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            table(
                "@Field(bits = 1, when = \"sul\") int x(); default int ^<<hasX~withX>>() { return 1; }"),
            "hasX clashes with the method hasX() in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            table(
                "@Field(bits = 1) int a(); @Variant interface Rest extends T { @Field(bits = 1) int z(); }"
                    + "@Variant(field = \"a\", value = 1) interface One extends T { default long ^<<z~y>>() { return 1; } }"),
            "z clashes with the method z() in the generated code; rename it"),
        new Case(
            Problem.NAME_CLASH,
            "@Fragment interface G { @Field(bits = 1) int ^<<hashCode~hash>>(); }"
                + table("@Group G g();"),
            "row g.hashCode clashes with the method hashCode() in the generated code; rename it"),
        new Case(
            Problem.NOT_A_NAME,
            table("@Field(bits = 1) int ^<<yield~gain>>();"),
            "\"yield\" cannot be a name in Java; choose another"),
        new Case(
            Problem.WIDTH_TOO_LARGE,
            "@Define(name = \"twice\", value = \"2 * n\") @FieldTable(name = \"t\") interface T { @Field(bits = 1) int a();"
                + "@Variant(field = \"a\", value = 1) interface One extends T { @Field(bits = 1) int n(); @Field(width = \"twice\") int x(); }"
                + "@Variant interface Rest extends T { @Field(bits = <<5~3>>) int n(); @Field(width = ^\"twice\") int y(); } }",
            "the width of y can be 62, but int holds 31; use long, or write min(31, ...) if it is never that wide"),
        new Case(
            Problem.NOT_A_NAME,
            "@Define(name = ^\"<<default~a>>\", value = \"1\")" + READS_A,
            "\"default\" cannot be a name in Java; choose another"),
        new Case(
            Problem.NOT_ABSTRACT,
            table("@Field(bits = 1) default int ^x() { return <<1~0>>; }"),
            "x has a body, which generated code would not run; remove the body or the annotation. Only what is added after a release has one, and that returns 0, false or Absent.value(type)"),
        new Case(
            Problem.NAMESAKE,
            "@FieldTable(name = \"b\") interface B { @Field(bits = 1) default int x() { return 0; } } @FieldTable interface D extends B { <<~@Override>> @Field(bits = 2) int ^x(); }",
            "D.x has the name of B.x, which a later release added; rename yours to keep both, or mark it @Override to change theirs"));
  }

  private static List<Case> configurations() {
    return List.of(
        new Case(
            Problem.KEY_TYPE,
            config("<<String~boolean>> ^name();"),
            "name has type java.lang.String; use int, boolean, an enum, a @Config interface, or a List of Integer, an enum or a @Config interface"),
        new Case(
            Problem.KEY_PARAMETERS,
            config("boolean ^on(<<int i~>>);"),
            "key on has parameters; remove them, or make it a @Formula"),
        new Case(
            Problem.KEY_NEEDS_RANGE,
            config("<<~@Key(max = 3)>> int ^n();"),
            "key n needs its range; add @Key(min = ..., max = ...) with min <= max, or @Key(values = {...})"),
        new Case(
            Problem.KEY_NEEDS_MAX_SIZE,
            config("@Key(max = 3<<~, maxSize = 2>>) List<Integer> ^ids();"),
            "list ids needs its greatest length; add @Key(maxSize = ...)"),
        new Case(
            Problem.KEY_ATTRIBUTE,
            config("@Key(<<max = ^1~>>) boolean on();"),
            "max does not apply to key on, which is of type boolean; remove it"),
        new Case(
            Problem.BAD_VALUE,
            config("@Key(max = 3, orElse = ^\"<<4~3>>\") int n();"),
            "the default of n is 4, but must be 0 to 3"),
        new Case(
            Problem.BAD_VALUE,
            "@Config @Require(that = \"n < 3\", otherwise = \"no\", rangeOf = ^\"<<m~n>>\")"
                + " interface K { @Key(max = 3) int n(); }",
            "rangeOf is m, but must be the name of a key"),
        new Case(
            Problem.BAD_VALUE,
            "@FieldTable(name = \"t\") interface T { @Field(bits = 2)"
                + " @Require(that = \"n < 3\", otherwise = \"no\"<<, rangeOf = ^\"n\"~>>) int n(); }",
            "rangeOf is n, but must be left out in a table"),
        new Case(
            Problem.KEY_REDECLARED,
            CONFIG + "@Config interface L extends K { boolean ^<<sul~beams>>(); }",
            "sul is inherited, and tables rely on it as it is; choose another name"),
        new Case(
            Problem.KEY_NARROWED,
            config("@Key(min = 1, max = 4) int n();")
                + "@Config interface L extends K { @Key(max = <<3~8>>) int ^n(); }",
            "n is inherited as 1 to 4, with no default; it may gain values, but must keep these and"
                + " its default. For another key, choose another name"));
  }

  private static List<Case> rows() {
    return List.of(
        new Case(
            Problem.NO_FORMAT_NAME,
            "^@DciFormat<<~(name = \"t\")>> interface T { @Field(bits = 1) int x(); }",
            "the table has no name; add name = \"...\""),
        new Case(
            Problem.NOT_A_ROW,
            table("<<~@Field(bits = 1)>> int ^x();"),
            "x is not a row; annotate it with @Field, @Reserved, @Constant, @Group or @Padding, or give it a body"),
        new Case(
            Problem.NO_ROWS,
            "@DciFormat(name = \"t\") ^interface T { <<~@Field(bits = 1) int x();>> }",
            "C.T has no rows; add a method with @Field"),
        new Case(
            Problem.TOO_MANY_ROWS,
            "@Fragment interface G {"
                + numbered(32, "@Field(bits = 1) int x%d();")
                + "} @FieldTable(name = \"t\") ^interface T { @Group G g(); <<"
                + numbered(31, "@Group G g%d();")
                + "~>> }",
            "the table has 1024 rows, and at most 1000 fit a class file; use @Repeat, or split it"),
        new Case(
            Problem.ROW_TYPE,
            table("@Field(bits = 8) <<byte~int>> ^x();"),
            "x returns byte; a @Field row returns int, long, boolean, an enum or BitString"),
        new Case(
            Problem.ROW_PARAMETERS,
            table("@Field(bits = 1) @Repeat(count = \"2\") int ^x(<<~int i>>);"),
            "x must take one int, the index"),
        new Case(
            Problem.BITS_OR_WIDTH,
            table("^@Field(bits = 1<<, width = \"1\"~>>) int x();"),
            "x needs exactly one of bits = (0 or more) and width = \"...\""),
        new Case(
            Problem.MISPLACED,
            table("<<~@Padding BitString padding();>> @Field(bits = 1) @IfRoom int ^x();"),
            "@IfRoom cannot be on x: it is for the last row, after a @Padding row and outside any group"),
        new Case(
            Problem.MISPLACED,
            table("<<^@Bitmap~>> @Field(bits = 1) boolean x();"),
            "@Bitmap cannot be on x: it is for a @Field that returns int"),
        new Case(
            Problem.REST_WITHOUT_PLACE,
            table(
                "@Field(bits = 1) int w(); @Field(bits = 1) @Repeat(count = \"2\", passes = 2, restAfter = ^\"<<w~y>>\") int x(int i); @Field(bits = 1) int y();"),
            "restAfter names w, but needs 2 or more passes and a later row or group beside x"),
        new Case(
            Problem.REST_AFTER_END,
            table(
                "@Field(bits = 1) @Repeat(count = \"2\", passes = 2, restAfter = ^\"<<y~padding>>\") int x(int i); @Padding BitString padding(); @Field(bits = 1) @IfRoom int y();"),
            "restAfter names y, which ends the payload as the last row after padding or truncation; name an earlier row"),
        new Case(
            Problem.LAZY_WITH_LAYOUTS,
            "@FieldTable(name = \"t\", lazyRequirements = true) ^interface T { @Field(bits = 1) @Require(that = \"x > 0\", otherwise = \"0\") int x(); @Field(width = \"<<x~1>>\") int y(); }",
            "lazyRequirements is for a table of one layout, but a field of t chooses a variant or decides a width"),
        new Case(
            Problem.WIDTH_NEGATIVE,
            width("ports - <<2~1>>"),
            "the width of x can be -1; narrow the keys' ranges, or write max(0, ...)"),
        new Case(
            Problem.WIDTH_TOO_LARGE,
            width("ports * <<4~3>>"),
            "the width of x can be 32, but int holds 31; use long, or write min(31, ...) if it is never that wide"),
        new Case(
            Problem.ENUM_TOO_SMALL,
            "enum E { A, B, C<<~, D>> }" + table("@Field(bits = ^2) E x();"),
            "x can have 2 bits, so C.E needs 4 constants, and it has 3; add one for each reserved codepoint, or use int"),
        new Case(
            Problem.WIDTH_TOO_LARGE,
            table("@Field(bits = ^2) <<boolean~int>> x();"),
            "the width of x can be 2, but boolean holds 1; use int"),
        new Case(
            Problem.WIDTH_TOO_LARGE,
            derived("@Field(bits = ^<<32~31>>) int mcs();"),
            "the width of mcs can be 32, but int holds 31; the type is inherited, so @Drop the row, and add a wider one of another name with @After"),
        new Case(
            Problem.UNBOUNDED,
            width("ports * <<1000000000~2>>"),
            "the width of x has no bounds, since its arithmetic may pass the range of int; narrow the keys' ranges, or write min(..., max(0, ...))"),
        new Case(
            Problem.WIDTH_NEGATIVE,
            width("<<(2 - ports) % 4~((2 - ports) % 4 + 4) % 4>>"),
            "the width of x can be -3; narrow the keys' ranges, or write max(0, ...)"),
        new Case(
            Problem.WIDTH_TOO_LARGE,
            table(
                "@Field(width = ^\"i * <<11~10>>\", when = \"i > 0\") @Repeat(count = \"4\") int x(int i);"),
            "the width of x can be 33, but int holds 31; use long, or write min(31, ...) if it is never that wide"),
        new Case(
            Problem.CONSTANT_TOO_LARGE,
            table("@Constant(bits = ^2, value = <<4~3>>) int x();"),
            "the value 4 does not fit 2 bits; widen the row or change the value"),
        new Case(
            Problem.COUNT_RANGE,
            table("@Field(bits = 1) @Repeat(count = ^\"ports - <<2~1>>\") int x(int i);"),
            "the count of x can be -1, and must be 0 to 4096; narrow the keys' ranges, or use min and max"));
  }

  private static String numbered(int count, String template) {
    return IntStream.range(0, count).mapToObj(template::formatted).collect(Collectors.joining());
  }

  private static List<Case> derivations() {
    return List.of(
        new Case(
            Problem.TWO_BASE_TABLES,
            BASE
                + table("@Field(bits = 1) int x();")
                + "@DciFormat ^interface D extends B<<, T~>> {}",
            "D extends the tables B and T; derive from one"),
        new Case(
            Problem.CONFIG_NOT_DERIVED,
            table("@Field(bits = 1) int x();")
                + "@Config interface L <<~extends K>> {} @DciFormat(config = L^.class) interface D extends T {}",
            "C.L must extend C.K, which the inherited rows read"),
        new Case(
            Problem.RESERVED_TOO_SHORT,
            derived("@Field(bits = <<4~3>>) @TakenFrom(^\"reserved\") int beam();"),
            "beam can take up to 4 bits from reserved, which can have as few as 3; take fewer, give it the same condition, or insert the row with @After"),
        new Case(
            Problem.UNKNOWN_ROW,
            derived("@Field(bits = 1) @After(^\"<<msc~mcs>>\") int beam();"),
            "there is no row msc; the nearest is mcs"),
        new Case(
            Problem.UNKNOWN_ROW,
            BASE + "@DciFormat @Drop(^\"<<reserve~reserved>>\") interface D extends B {}",
            "there is no row reserve; the nearest is reserved"),
        new Case(
            Problem.RESERVED_TOO_SHORT,
            table("@Reserved(bits = 3, when = \"sul\") int spare();")
                + "@DciFormat interface D extends T { @Field(bits = 2, when = \"ports > 1<<~ && sul>>\") @TakenFrom(^\"spare\") int beam(); }",
            "beam can take up to 2 bits from spare, which can have as few as 0; take fewer, give it the same condition, or insert the row with @After"),
        new Case(
            Problem.NOT_EMBEDDABLE,
            SPLIT
                + "@FieldTable(name = \"t\") interface T { <<@Group B~@Field(bits = 1) int>> ^b(); }",
            "the rows of C.B cannot be embedded here, because it has variants; move the rows that both tables need into a @Fragment"),
        new Case(
            Problem.EMBEDDED_CONFIG,
            table("@Field(width = \"ports\") int x();")
                + "@FieldTable(name = \"u\"<<~, config = K.class>>) interface U { @Group T ^t(); }",
            "the rows of C.T read C.K; give this table that config, or one that extends it"),
        new Case(
            Problem.EMBEDDED_NAME,
            table("@Field(width = \"ports\") int x();")
                + "@FieldTable(name = \"u\", config = K.class) <<@Define(name = ^\"ports\", value = \"2\")~>> interface U { @Group T t(); }",
            "ports has another meaning in C.T, and a table shares its definitions with those that it embeds; rename the definition"),
        new Case(
            Problem.WRONG_PARENT,
            BASE
                + "@Fragment ^interface F <<extends B~>> {} @DciFormat interface D extends B, F {}",
            "F cannot extend C.B, which is a table; let a table extend both, with the base table first"),
        new Case(
            Problem.WRONG_PARENT,
            CONFIG
                + "@FieldTable(name = \"t\") ^interface T <<extends K~>> { @Field(bits = 1) int x(); }",
            "T cannot extend C.K, which is a configuration; name it in the table's config = ... instead"),
        new Case(
            Problem.ROW_IN_GROUP,
            GROUPED
                + "<<~@Fragment interface H extends G { @Field(bits = 1) @After(\"x\") int y(); }>>"
                + "@FieldTable interface D extends B { <<@Field(bits = 1) @After(^\"g.x\") int y();~@Group H g();>> }",
            "g.x is a row of the group g; to change the group, extend C.G with a @Fragment that has the change, and declare g again with that fragment as its type"),
        new Case(
            Problem.ROW_IN_GROUP,
            GROUPED + "@FieldTable interface D extends B { @Field(bits = 2) int ^<<gX~gY>>(); }",
            "gX is a row of the group g; to change the group, extend C.G with a @Fragment that has the change, and declare g again with that fragment as its type"),
        new Case(
            Problem.ROW_NOT_YET_DECLARED,
            derived(
                "<<~@Field(bits = 1) int y();>> @Field(bits = 1) @After(^\"y\") int x(); <<@Field(bits = 1) int y();~>>"),
            "y is declared later, in D, so no row can be placed by it yet; move this method below it"),
        new Case(
            Problem.VARIANT_REDECLARED,
            SPLIT
                + "@FieldTable interface D extends B { <<@Variant ^interface Rest extends D {~>> @Field(bits = 3) int z(); <<}~>> }",
            "variant rest is inherited, and cannot be declared again; to change or add one of its rows, declare that row in D itself, without @Override"),
        new Case(
            Problem.ROW_IN_TABLE_AND_VARIANT,
            SPLIT.replace("int z", "int ^z")
                + "@Fragment interface F { @Field(bits = 3) int z(); } @FieldTable interface D extends <<F, B~B, F>> {}",
            "z is a row of F for all variants, and of variant rest too; rename one, or, to change the variant's row, list the base table first in the extends clause"),
        new Case(
            Problem.READS_OTHER_VARIANT,
            SPLIT + "@FieldTable interface D extends B { @Field(width = ^\"<<n~a>>\") int z(); }",
            "z reads n, which only variant one has; read a row that is common to all variants, or one of its own variant"),
        new Case(
            Problem.NOT_RESERVED,
            derived("@Field(bits = 1) @TakenFrom(^\"<<mcs~reserved>>\") int beam();"),
            "mcs is not a plain @Reserved row, so no bits can be taken from it; insert the row with @After"),
        new Case(
            Problem.DUPLICATE_ROW,
            derived("@Field(bits = 6) <<@After(\"reserved\")~>> int ^mcs();"),
            "there is a row mcs already, B.mcs; rename D.mcs to keep both. To change the row, declare it again with the same type and without @After or @TakenFrom"));
  }

  private static List<Case> variants() {
    String one = "@Variant(field = \"a\", value = 1)";
    return List.of(
        new Case(
            Problem.VARIANT_PLACE,
            table(
                "@Field(bits = 1) int a(); "
                    + one
                    + " ^interface One <<~extends T>> {} @Variant interface Rest extends T {}"),
            "variant One must be nested in a table, and extend it"),
        new Case(
            Problem.VARIANTS_OVERLAP,
            variants(one, "@Variant(field = \"a\", value = <<1~2>>) ^", "@Variant")
                .replace("^ ", "^"),
            "variants one and two both match a = 1; give each its own value"),
        new Case(
            Problem.VARIANTS_OVERLAP,
            variants(
                    "@Variant(field = \"a\", value = Variant.ALL_ONES)",
                    "@Variant(field = \"a\", value = <<3~1>>) ^",
                    "@Variant")
                .replace("^ ", "^"),
            "variants one and two both match a = 3; give each its own value"),
        new Case(
            Problem.VARIANT_FIELDS,
            variants(one, "@Variant(field = ^\"<<b~a>>\", value = 2)", "@Variant"),
            "variant two is chosen by b, but one by a; choose all variants by one field"),
        new Case(
            Problem.VARIANT_DEFAULT,
            variants(one + "^", "", "<<~@Variant>>").replace("^ ", " ^"),
            "no variant takes the remaining values of a; add one with a plain @Variant, or leave the field out of the last one"),
        new Case(
            Problem.VARIANT_ALONE,
            variants("<<~" + one + ">>", "", "@Variant^").replace("^ ", " ^"),
            "variant rest has no alternative; add a variant that names a field and its value, or move the rows into the table"),
        new Case(
            Problem.VARIANT_VALUE,
            variants("@Variant(field = \"a\", value = <<4~3>>)^", "", "@Variant")
                .replace("^ ", " ^"),
            "a has at most 2 bits, so it is never 4; change the value"));
  }

  private static List<Case> expressions() {
    return List.of(
        new Case(
            Problem.SYNTAX,
            width("ceilLog2(ports<<~)>>"),
            "cannot read \"ceilLog2(ports\": expected ')' at the end"),
        new Case(
            Problem.UNKNOWN_NAME,
            width("<<prots~ports>>"),
            "prots is not known here; the nearest is ports. The table reads C.K; for the keys of another, write config = ..."),
        new Case(
            Problem.UNKNOWN_NAME,
            width("<<ceillog2~ceilLog2>>(ports)"),
            "ceillog2 is not known here; the nearest is ceilLog2"),
        new Case(
            Problem.AMBIGUOUS_NAME,
            table("@Field(bits = 2) int ports(); @Field(width = ^\"<<~this.>>ports\") int x();"),
            "ports is both a field and a configuration key; write this.ports for the field or config.ports for the key, or rename one"),
        new Case(
            Problem.WRONG_TYPE, width("sul<<~ ? 1 : 0>>"), "\"sul\" must be int, but is boolean"),
        new Case(
            Problem.WRONG_ARGUMENTS,
            width("ceilDiv(ports<<~, 2>>)"),
            "ceilDiv does not take (int); it takes (int, int)"),
        new Case(
            Problem.NOT_FOR_EACH,
            "@Config interface E { @Key(max = 3, maxSize = 2) List<Integer> all(); @Formula(\"size(all)\") int count(); }"
                + config(
                    "@Key(maxSize = 2) List<E> es(); @Formula(^\"max(es.<<all~count>>)\") int most();"),
            "all cannot be taken of each entry of a list of C.E, because it is a list itself; give C.E a formula that works out what you need"),
        new Case(
            Problem.MISPLACED,
            table(
                "<<^@At(\"i\")~>> @Field(bits = 1) @Repeat(count = \"2\", present = \"sul\") int x(int i);"),
            "@At cannot be on x: an element without bits has no position; write when for present"),
        new Case(
            Problem.DIVISION_BY_ZERO,
            width("ports / <<0~1>>"),
            "\"ports / 0\" divides by zero; change the divisor"),
        new Case(
            Problem.CYCLE,
            "@Define.List({@Define(name = \"a\", value = ^\"b + 1\"), @Define(name = \"b\", value = \"<<a~2>>\")})"
                + READS_A,
            "a is defined through itself (a -> b -> a); break the cycle"),
        new Case(
            Problem.CYCLE,
            config("@Formula(^\"<<n~2>> + 1\") int n();"),
            "n is defined through itself (n -> n); break the cycle"),
        new Case(
            Problem.READS_LATER_ROW,
            table(
                "<<~@Field(bits = 2) int n();>> @Field(width = ^\"n\") int x(); <<@Field(bits = 2) int n();~>>"),
            "x reads n, which does not come before it; a row can read only earlier rows"),
        new Case(
            Problem.READS_UNFIT_ROW,
            table("@Field(bits = 2) <<long~int>> n(); @Field(width = ^\"n\") int x();"),
            "n cannot be read by an expression, because it is a long; make it an int"),
        new Case(
            Problem.READS_UNFIT_ROW,
            table(
                "@<<Constant(value = 1,~Field(>> bits = 2) int n(); @Field(width = ^\"n\") int x();"),
            "n cannot be read by an expression, because it is a constant; write its value"),
        new Case(
            Problem.READS_ROW,
            CONFIG
                + "@FieldTable(name = \"t\", config = K.class, size = ^\"<<n~ports>> + 2\") interface T { @Field(bits = 2) int n(); }",
            "the size is worked out before any field is known, so it cannot read n; use the configuration alone"),
        new Case(
            Problem.INPUT_TOO_WIDE,
            "@FieldTable(name = \"i\") interface I { @Field(bits = 31) int a(); @Field(bits = 31) int b(); @Field(bits = <<2~1>>) int c(); } @FieldTable(name = \"t\", input = I.class) ^interface T { @Field(bits = 1, when = \"input.a > 0 && input.b > 0 && input.c > 0\") int x(); }",
            "the fields of the input that expressions read (a, b, c) have up to 64 bits together; keep them to 63 bits"));
  }

  private static List<Case> pins() {
    return List.of(
        new Case(
            Problem.PIN_ENTRY,
            pin("size = 12, config = {^\"ports<<:~=>>2\"}"),
            "\"ports:2\" is not of the form key=value; write one key in each string, and list entries in order"),
        new Case(
            Problem.UNKNOWN_NAME,
            pin("size = 12, config = {\"sul=true\", ^\"<<port~ports>>=2\"}"),
            "the key port is not known here; the nearest is ports"),
        new Case(
            Problem.BAD_VALUE,
            pin("size = 16, config = {^\"ports=<<9~8>>\"}"),
            "ports is 9, but must be 1 to 8"),
        new Case(
            Problem.PIN_FAILS,
            pin("size = 12, config = ^{<<~\"ports=2\">>}"),
            "C.T has no layout for this configuration: it needs ports (1 to 8); add it to config"),
        new Case(
            Problem.PIN_SIZE,
            pin("size = ^<<15~16>>, config = {\"ports=8\"}"),
            "the size is 15, but the fields need 16 bits; `dci pin` works out the size"),
        new Case(
            Problem.PIN_WITH_INPUT,
            BASE
                + "@FieldTable(name = \"t\"<<, input = B.class~>>) interface T { @Field(bits = 1) int x(); }"
                + "^@Pinned(table = T.class, size = 1) interface P {}",
            "C.T reads another message, so its layout is not known at build time; use its bound codec"),
        new Case(
            Problem.PIN_TOO_LARGE,
            "@FieldTable(name = \"t\") interface T { @Field(bits = 1) @Repeat(count = \"<<2500~25>>\") int x(int i); }"
                + "^@Pinned(table = T.class, size = 2500) interface P {}",
            "pinning C.T takes 2501 literal positions, and at most 2500 fit a class file; use its bound codec"));
  }
}
