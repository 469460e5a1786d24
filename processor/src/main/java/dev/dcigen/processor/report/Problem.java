package dev.dcigen.processor.report;

import java.util.Locale;

/** Every error that the processor gives. Each names the cause and the way out. */
public enum Problem {
  // Types
  NOT_A_PLAIN_INTERFACE("%s must be an interface that is not private, sealed or generic"),
  NOT_VISIBLE("%s is not visible to the classes generated for %s; make it public"),
  NOT_ANNOTATED("%s cannot be used here; annotate it with %s"),
  WRONG_PARENT("%s cannot extend %s, which is %s; %s"),
  NO_DECLARATION(
      "%s was compiled without the dcigen processor, so its row order is unknown; compile it with the processor"),
  CONTAINS_ITSELF("%s contains itself; take it out of its own groups and inputs"),
  TWO_KINDS("%s has both @%s and @%s; keep one"),
  FILE_NOT_WRITTEN(
      "cannot write %s (%s); if a class of that name exists, rename it or this interface"),
  NAME_CLASH("%s clashes with %s in the generated code; rename it"),
  GENERATED_TWICE(
      "the generated class %s would have the %s %s twice; rename the row, group or variant that it is named after"),
  TYPE_HIDDEN(
      "the class %s is hidden in the generated code by another thing of that name, and %s; rename one of them"),
  NOT_IMPLEMENTED(
      "%s of %s is not a row or key of %s, so nothing implements it; add one of that name and type, or give the method a body"),
  JAVA_TOO_OLD(
      "the code generated for %s needs Java 17, and this build is for Java %s; compile with --release 17 or later"),
  NOT_A_NAME("\"%s\" cannot be a name in Java; choose another"),
  NOT_ABSTRACT(
      "%s has a body, which generated code would not run; remove the body or the annotation. Only what is added after a release has one, and that returns 0, false or Absent.value(type)"),
  NAMESAKE(
      "%2$s.%1$s has the name of %3$s.%1$s, which a later release added; rename yours to keep both, or mark it @Override to change theirs"),

  // Configurations
  KEY_TYPE(
      "%s has type %s; use int, boolean, an enum, a @Config interface, or a List of Integer, an enum or a @Config interface"),
  KEY_PARAMETERS("key %s has parameters; remove them, or make it a @Formula"),
  KEY_NEEDS_RANGE(
      "key %s needs its range; add @Key(min = ..., max = ...) with min <= max, or @Key(values = {...})"),
  KEY_NEEDS_MAX_SIZE("list %s needs its greatest length; add @Key(maxSize = ...)"),
  KEY_ATTRIBUTE("%s does not apply to key %s, which is of type %s; remove it"),
  BAD_VALUE("%s is %s, but must be %s"),
  KEY_REDECLARED("%s is inherited, and tables rely on it as it is; choose another name"),
  KEY_NARROWED(
      "%s is inherited as %s; it may gain values, but must keep these and its default. For another key, choose another name"),

  // Rows
  NO_FORMAT_NAME("the table has no name; add name = \"...\""),
  TWO_BASE_TABLES("%s extends the tables %s and %s; derive from one"),
  CONFIG_NOT_DERIVED("%s must extend %s, which the inherited rows read"),
  NOT_EMBEDDABLE(
      "the rows of %s cannot be embedded here, because %s; move the rows that both tables need into a @Fragment"),
  EMBEDDED_CONFIG("the rows of %s read %s; give this table that config, or one that extends it"),
  EMBEDDED_NAME(
      "%s has another meaning in %s, and a table shares its definitions with those that it embeds; rename the definition"),
  NOT_A_ROW(
      "%s is not a row; annotate it with @Field, @Reserved, @Constant, @Group or @Padding, or give it a body"),
  NO_ROWS("%s has no rows; add a method with @Field"),
  TOO_MANY_ROWS("the table has %s rows, and at most %s fit a class file; use @Repeat, or split it"),
  ROW_TYPE("%s returns %s; a @%s row returns %s"),
  ROW_PARAMETERS("%s must take %s"),
  BITS_OR_WIDTH("%s needs exactly one of bits = (0 or more) and width = \"...\""),
  MISPLACED("@%s cannot be on %s: %s"),
  LAZY_WITH_LAYOUTS(
      "lazyRequirements is for a table of one layout, but a field of %s chooses a variant or decides a width"),
  REST_AFTER_END(
      "restAfter names %s, which ends the payload as the last row after padding or truncation; name an earlier row"),
  REST_WITHOUT_PLACE(
      "restAfter names %s, but needs 2 or more passes and a later row or group beside %s"),
  WIDTH_NEGATIVE("the width of %s can be %s; narrow the keys' ranges, or write max(0, ...)"),
  WIDTH_TOO_LARGE("the width of %s can be %s, but %s holds %s; %s"),
  ENUM_TOO_SMALL("%s can have %s bits, so %s needs %s constants, and it has %s; %s"),
  UNBOUNDED(
      "the %s of %s has no bounds, since its arithmetic may pass the range of int; narrow the keys' ranges, or write min(..., max(0, ...))"),
  RESERVED_TOO_SHORT(
      "%s can take up to %s bits from %s, which can have as few as %s; take fewer, give it the same condition, or insert the row with @After"),
  CONSTANT_TOO_LARGE("the value %s does not fit %s bits; widen the row or change the value"),
  COUNT_RANGE(
      "the count of %s can be %s, and must be 0 to %s; narrow the keys' ranges, or use min and max"),
  UNKNOWN_ROW("there is no row %s%s"),
  ROW_IN_GROUP(
      "%s is a row of the group %s; to change the group, extend %s with a @Fragment that has the change, and declare %2$s again with that fragment as its type"),
  ROW_NOT_YET_DECLARED("%s is declared later, in %s, so no row can be placed by it yet; %s"),
  NOT_RESERVED(
      "%s is not a plain @Reserved row, so no bits can be taken from it; insert the row with @After"),
  DUPLICATE_ROW(
      "there is a row %1$s already, %2$s.%1$s; rename %3$s.%1$s to keep both. To change the row, declare it again with the same type and without @After or @TakenFrom"),

  // Variants
  VARIANT_PLACE("variant %s must be nested in a table, and extend it"),
  VARIANT_REDECLARED(
      "variant %s is inherited, and cannot be declared again; to change or add one of its rows, declare that row in %s itself, without @Override"),
  ROW_IN_TABLE_AND_VARIANT(
      "%s is a row of %s for all variants, and of variant %s too; rename one, or, to change the variant's row, list the base table first in the extends clause"),
  VARIANTS_OVERLAP("variants %s and %s both match %s; give each its own value"),
  VARIANT_FIELDS("variant %s is chosen by %s, but %s by %s; choose all variants by one field"),
  VARIANT_DEFAULT(
      "no variant takes the remaining values of %s; add one with a plain @Variant, or leave the field out of the last one"),
  VARIANT_ALONE(
      "variant %s has no alternative; add a variant that names a field and its value, or move the rows into the table"),
  VARIANT_VALUE("%s has at most %s bits, so it is never %s; change the value"),

  // Expressions
  SYNTAX("cannot read \"%s\": %s"),
  UNKNOWN_NAME("%s is not known here%s"),
  AMBIGUOUS_NAME(
      "%s is both a field and a configuration key; write this.%1$s for the field or config.%1$s for the key, or rename one"),
  WRONG_TYPE("%s must be %s, but is %s"),
  WRONG_ARGUMENTS("%s does not take (%s); it takes %s"),
  NOT_FOR_EACH(
      "%s cannot be taken of each entry of a list of %s, because %s; give %2$s a formula that works out what you need"),
  DIVISION_BY_ZERO("\"%s\" divides by zero; change the divisor"),
  CYCLE("%s is defined through itself (%s); break the cycle"),
  READS_LATER_ROW("%s reads %s, which does not come before it; a row can read only earlier rows"),
  READS_OTHER_VARIANT(
      "%s reads %s, which only variant %s has; read a row that is common to all variants, or one of its own variant"),
  READS_UNFIT_ROW("%s cannot be read by an expression, because %s"),
  READS_ROW(
      "%s is worked out before any field is known, so it cannot read %s; use the configuration alone"),
  INPUT_TOO_WIDE(
      "the fields of the input that expressions read (%s) have up to %s bits together; keep them to %s bits"),

  // Pins
  PIN_ENTRY(
      "\"%s\" is not of the form key=value; write one key in each string, and list entries in order"),
  PIN_FAILS("%s has no layout for this configuration: %s"),
  PIN_SIZE("the size is %s, but %s; `dci pin` works out the size"),
  PIN_WITH_INPUT(
      "%s reads another message, so its layout is not known at build time; use its bound codec"),
  PIN_TOO_LARGE(
      "pinning %s takes %s literal positions, and at most %s fit a class file; use its bound codec");

  private final String template;

  Problem(String template) {
    this.template = template;
  }

  String format(Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }
}
