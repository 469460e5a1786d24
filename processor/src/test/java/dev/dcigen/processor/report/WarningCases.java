package dev.dcigen.processor.report;

import static dev.dcigen.processor.report.Cases.BASE;
import static dev.dcigen.processor.report.Cases.CONFIG;
import static dev.dcigen.processor.report.Cases.GROUPED;
import static dev.dcigen.processor.report.Cases.READS_A;
import static dev.dcigen.processor.report.Cases.SPLIT;
import static dev.dcigen.processor.report.Cases.config;
import static dev.dcigen.processor.report.Cases.derived;
import static dev.dcigen.processor.report.Cases.table;

import java.util.List;
import java.util.stream.Stream;

/** What compiles and cannot do what it says, with the text of each warning. */
final class WarningCases {
  private WarningCases() {}

  static List<Case> all() {
    return Stream.of(strayAnnotations(), unreadDeclarations(), overrides(), parents(), placements())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Case> strayAnnotations() {
    return List.of(
        new Case(
            Warning.NO_EFFECT,
            "@FieldTable(name = \"t\", lazyRequirements = <<true~false>>) ^interface T { @Field(bits = 1) int x(); }",
            "lazyRequirements has no effect on t: no requirement reads a field; remove it"),
        new Case(
            Warning.NO_EFFECT,
            table("<<^@Key(max = 3)~>> @Field(bits = 2) int x();"),
            "@Key has no effect on x: it is for a method of a @Config, and this is a row; remove it"),
        new Case(
            Warning.NO_EFFECT,
            "<<^@UeSpecific~>> @FieldTable(name = \"t\") interface T { @Field(bits = 1) int x(); }",
            "@UeSpecific has no effect on T: it is for a @DciFormat; remove it"),
        new Case(
            Warning.NO_EFFECT,
            config("<<^@Field(bits = 1)~>> boolean on();"),
            "@Field has no effect on on: it is for rows, and a configuration has keys; remove it"),
        new Case(
            Warning.NO_EFFECT,
            config("<<^@Require(that = \"on\", otherwise = \"off\")~>> boolean on();"),
            "@Require has no effect on on: a configuration's conditions stand on its interface; move it there"),
        new Case(
            Warning.NO_EFFECT,
            "<<^@Define(name = \"a\", value = \"1\")~>>" + config("boolean on();"),
            "@Define has no effect on K: a configuration names an expression with a @Formula method; write one"),
        new Case(
            Warning.NO_EFFECT,
            table("@Field(bits = 1) int x(); <<^@Truncatable~>> default int y() { return 0; }"),
            "@Truncatable has no effect on y: a method with a body is not a row; move it to a row"),
        new Case(
            Warning.NO_EFFECT,
            BASE + "<<~@DciFormat>> interface D extends B { ^@Field(bits = 6) int mcs(); }",
            "@Field has no effect on mcs: the processor reads only a @DciFormat, @FieldTable, @Variant, @Config or @Fragment interface; annotate D as one"),
        new Case(
            Warning.NO_EFFECT,
            BASE + "<<^@Drop(\"mcs\")~>> @Pinned(table = B.class, size = 12) interface P {}",
            "@Drop has no effect on P: a pin only names a table; derive a table with the change, and pin that"),
        new Case(
            Warning.NO_EFFECT,
            config("<<^@Spelling(\"most\")~>> int MOST = 4; boolean on();"),
            "@Spelling has no effect on MOST: it is for an enum constant; remove it"),
        new Case(
            Warning.NO_EFFECT,
            table("@Field(bits = 1) int x(); @Constant(bits = ^<<0~1>>, value = 1) int one();"),
            "the value 1 has no effect on one: a row of no bits is absent; give it a width"),
        new Case(
            Warning.NO_EFFECT,
            "@FieldTable(name = \"b\", size = \"8\") interface B { @Field(bits = 1) int x(); } "
                + "@FieldTable(size = ^\"<<~0>>\") interface D extends B {}",
            "an empty size has no effect on D: it keeps that of C.B; write \"0\" to let the rows decide"),
        new Case(
            Warning.NO_EFFECT,
            "@FieldTable(name = \"b\") interface B { @Field(bits = 1) int x(); @Padding BitString padding(); } "
                + "@FieldTable @Drop(^\"<<padding~x>>\") interface D extends B {}",
            "@Drop has no effect on padding: padding takes whatever bits are left; remove it from the list"));
  }

  private static List<Case> unreadDeclarations() {
    return List.of(
        new Case(
            Warning.NESTED_TYPE_IGNORED,
            SPLIT
                + "@FieldTable interface D extends B { <<^interface Rest extends B.Rest {~>> @Field(bits = 3) int z(); <<}~>> }",
            "Rest does not take the place of the inherited C.B.Rest, and nothing reads it; to change a row of the variant, declare that row in D itself, without @Override"),
        new Case(
            Warning.NESTED_TYPE_IGNORED,
            GROUPED
                + "@FieldTable interface D extends B { @Fragment ^interface H extends G { @Field(bits = 2) int x(); } <<~@Group H g();>> }",
            "H does not take the place of the inherited C.G, and nothing reads it; let it be a @Fragment that extends C.G, and declare the group again in D with H as its type"),
        new Case(
            Warning.BODY_IGNORED,
            derived(
                "<<default int ^mcs() { return 0; }~@Constant(bits = 5, value = 0) int mcs();>>"),
            "the body of mcs never runs, because generated code implements that method; rename it; to take a row out, write @Drop, and to fix its value, declare it with @Constant"),
        new Case(
            Warning.BODY_IGNORED,
            table(
                "@Field(bits = 1, when = \"sul\") int x(); default boolean ^<<hasX~withX>>() { return true; }"),
            "the body of hasX never runs, because generated code implements that method; rename it; to take a row out, write @Drop, and to fix its value, declare it with @Constant"),
        new Case(
            Warning.BODY_IGNORED,
            GROUPED
                + "@Fragment interface H extends G { default int ^<<x~y>>() { return 1; } } @FieldTable interface D extends B { @Group H g(); }",
            "the body of x never runs, because generated code implements that method; rename it; to take a row out, write @Drop, and to fix its value, declare it with @Constant"),
        new Case(
            Warning.BODY_IGNORED,
            GROUPED
                + "interface View { default int ^<<gX~gY>>() { return 1; } } @FieldTable interface D extends B, View {}",
            "the body of gX never runs, because generated code implements that method; rename it; to take a row out, write @Drop, and to fix its value, declare it with @Constant"),
        new Case(
            Warning.BODY_IGNORED,
            SPLIT
                + "@FieldTable interface D extends B { default boolean ^<<isOne~isFirst>>() { return true; } }",
            "the body of isOne never runs, because generated code implements that method; rename it; to take a row out, write @Drop, and to fix its value, declare it with @Constant"),
        new Case(
            Warning.BODY_IGNORED,
            CONFIG
                + "@Config interface L extends K { default boolean ^<<sul~twoCarriers>>() { return true; } }",
            "the body of sul never runs, because generated code implements that method; rename it, or set the key where the configuration is built"),
        new Case(
            Warning.BODY_IGNORED,
            config("@Formula(\"1\") int n();")
                + "@Config interface L extends K { default int ^<<n~m>>() { return 2; } }",
            "the body of n never runs, because generated code implements that method; rename it, or set the key where the configuration is built"),
        new Case(
            Warning.UNREAD_DEFINITION,
            "@Define(name = \"a\", value = \"1\")"
                + READS_A
                + "@FieldTable @Define(name = ^\"<<aa~a>>\", value = \"2\") interface D extends T {}",
            "no expression reads the definition aa, so correct its name or remove it; the nearest is a"),
        new Case(
            Warning.UNREAD_INPUT,
            BASE
                + "@FieldTable(name = \"t\", input = B^.class) interface T { @Field(width = \"<<1~input.mcs>>\") int x(); }",
            "no expression reads the input C.B; write input.<field> in one, or remove the input"),
        new Case(
            Warning.SAME_SPELLING,
            config("enum E { @Spelling(\"<<low~lowest>>\") OFF, ^LOW } E e();"),
            "OFF and LOW are both spelt \"low\", so no file can name LOW; give each its own @Spelling"),
        new Case(
            Warning.SAME_SPELLING,
            config("enum E { N_1, ^<<N1~N2>> } @Key(maxSize = 2) List<E> e();"),
            "N_1 and N1 are both spelt \"n1\", so no file can name N1; give each its own @Spelling"));
  }

  private static List<Case> overrides() {
    return List.of(
        new Case(
            Warning.OVERRIDE_LOSES,
            table("@Field(bits = 4) @Truncatable int x();")
                + "@DciFormat interface D extends T { @Field(bits = 5) <<~@Truncatable>> int ^x(); }",
            "x replaces the whole row of T, and so loses @Truncatable; write that again, or suppress this warning if it is meant"),
        new Case(
            Warning.OVERRIDE_LOSES,
            table("@Field(bits = 4, when = \"sul\") int x();")
                + "@DciFormat interface D extends T { @Field(width = \"<<5~sul ? 5 : 0>>\") int ^x(); }",
            "x replaces the whole row of T, and so loses when = \"sul\"; write that again, or suppress this warning if it is meant"),
        new Case(
            Warning.OVERRIDE_LOSES,
            table("@Field(bits = 4) @At(\"2\") int x();")
                + "@DciFormat interface D extends T { @Field(bits = 5) <<~@At(\"3\")>> int ^x(); }",
            "x replaces the whole row of T, and so loses @At(\"2\"); write that again, or suppress this warning if it is meant"),
        new Case(
            Warning.OVERRIDE_LOSES,
            table("@Padding BitString padding(); @Field(bits = 1) @IfRoom int x();")
                + "@DciFormat interface D extends T { @Field(bits = 2) <<~@IfRoom>> int ^x(); }",
            "x replaces the whole row of T, and so loses @IfRoom; write that again, or suppress this warning if it is meant"),
        new Case(
            Warning.OVERRIDE_LOSES,
            table("@Field(bits = 1) @Repeat(count = \"3\", passes = 2) int x(int i);")
                + "@DciFormat interface D extends T { @Field(bits = 2) @Repeat(count = \"3\"<<~, passes = 2>>) int ^x(int i); }",
            "x replaces the whole row of T, and so loses passes = 2; write that again, or suppress this warning if it is meant"),
        new Case(
            Warning.OVERRIDE_LOSES,
            table("@Field(bits = 2) @Require(that = \"x < 3\", otherwise = \"no\") int x();")
                + "@DciFormat interface D extends T { @Field(bits = 3) <<~@Require(that = \"x < 7\", otherwise = \"no\")>> int ^x(); }",
            "x replaces the whole row of T, and so loses @Require(that = \"x < 3\"); write that again, or suppress this warning if it is meant"),
        new Case(
            Warning.MINIMUM_SIZE_LOST,
            BASE + "^@<<FieldTable~DciFormat>> interface D extends B {}",
            "D is a @FieldTable, so it is not padded to 12 bits as the format C.B is; annotate it with @DciFormat"));
  }

  private static List<Case> parents() {
    return List.of(
        new Case(
            Warning.LISTED_TOO_EARLY,
            BASE
                + "@Fragment interface F { @Field(bits = 6) int mcs(); } @DciFormat ^interface D extends <<F, B~B, F>> {}",
            "the row mcs of F gives way to B, which comes later in the extends clause; list F after it"),
        new Case(
            Warning.LISTED_TOO_EARLY,
            "@Define(name = \"a\", value = \"1\")"
                + READS_A
                + "@Fragment @Define(name = \"a\", value = \"2\") interface F {} @FieldTable ^interface D extends <<F, T~T, F>> {}",
            "the definition a of F gives way to T, which comes later in the extends clause; list F after it"),
        new Case(
            Warning.LISTED_TOO_EARLY,
            BASE
                + "@Fragment @Drop(\"mcs\") interface F {} @DciFormat ^interface D extends <<F, B~B, F>> {}",
            "@Drop(\"mcs\") of F gives way to B, which comes later in the extends clause; list F after it"),
        new Case(
            Warning.ROWS_REORDERED,
            "@Fragment interface E { @Field(bits = 1) int x(); } @Fragment interface F { @Field(bits = 1) int y(); } "
                + "@FieldTable(name = \"b\") interface B extends E, F {} @FieldTable ^interface D extends <<F, B~B, F>> {}",
            "the rows of B change their order, because F comes before it in the extends clause; list B first"),
        new Case(
            Warning.ROW_DECLARED_TWICE,
            "@Fragment interface E { @Field(bits = 1) int x(); } @Fragment interface F { @Field(bits = 2) int x(); } "
                + "@FieldTable(name = \"t\") ^interface T extends E, F { <<~@Field(bits = 2) int x();>> }",
            "E and F both declare the row x, and only that of F counts; rename one, or declare the row again in the interface that extends both"),
        new Case(
            Warning.CONFLICTING_DEFINITIONS,
            "@Fragment @Define(name = \"a\", value = \"1\") interface E { @Field(width = \"a\") int x(); } "
                + "@Fragment @Define(name = ^\"a\", value = \"2\") interface F { @Field(width = \"a\") int x(); } "
                + "<<~@Define(name = \"a\", value = \"3\")>> @FieldTable(name = \"t\") interface T { @Group E e(); @Group F f(); }",
            "E and F both define a, and the whole table reads that of F; rename one, or define it on the table"));
  }

  private static List<Case> placements() {
    return List.of(
        new Case(
            Warning.ROW_STILL_DROPPED,
            BASE
                + "@DciFormat <<@Drop(\"mcs\")~>> interface D extends B { @Field(bits = 6) int ^mcs(); }",
            "mcs is declared here, but @Drop(\"mcs\") of D keeps it absent; remove one of the two, or add the row under another name"),
        new Case(
            Warning.TAKEN_FROM_DROPPED,
            BASE
                + "@DciFormat @Drop(\"reserved\") interface D extends B {} "
                + "@DciFormat interface E extends D { @Field(bits = 1) @<<TakenFrom~After>>(\"reserved\") int ^x(); }",
            "x takes its bits from reserved, which is dropped, so the payload grows; insert the row with @After"),
        new Case(
            Warning.ROW_NOT_IN_VARIANT,
            SPLIT
                + "@FieldTable interface D extends B { @Field(bits = 1) <<~@After(\"a\")>> int x(); "
                + "@Variant(field = \"a\", value = 0) ^interface Zero extends D {} }",
            "x is added to the inherited variants only, so variant zero lacks it; declare it in that variant too, or place it before the variants with @After"),
        new Case(
            Warning.PASSES_SPLIT,
            table(
                    "@Field(bits = 1) @Repeat(count = \"2\", passes = 2) int x(int i); @Field(bits = 1) @Repeat(count = \"2\", passes = 2) int y(int i);")
                + "@DciFormat interface D extends T { @Field(bits = 1) @After(^\"<<x~y>>\") int z(); }",
            "z comes between x and y, which then no longer share their passes; insert it after the last of them"));
  }
}
