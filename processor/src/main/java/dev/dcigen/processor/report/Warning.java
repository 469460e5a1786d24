package dev.dcigen.processor.report;

import java.util.Locale;

/**
 * Every warning that the processor gives: something that it accepts, and that cannot have the
 * effect which its author meant. Each names the cause and the way out.
 */
public enum Warning {
  // Declarations that nothing reads
  NO_EFFECT("%s has no effect on %s: %s"),
  NESTED_TYPE_IGNORED("%s does not take the place of the inherited %s, and nothing reads it; %s"),
  BODY_IGNORED("the body of %s never runs, because generated code implements that method; %s"),
  UNREAD_DEFINITION("no expression reads the definition %s, so correct its name or remove it%s"),
  UNREAD_INPUT("no expression reads the input %s; write input.<field> in one, or remove the input"),
  SAME_SPELLING(
      "%s and %s are both spelt \"%s\", so no file can name %2$s; give each its own @Spelling"),

  // Derivation
  OVERRIDE_LOSES(
      "%s replaces the whole row of %s, and so loses %s; write that again, or suppress this warning if it is meant"),
  LISTED_TOO_EARLY(
      "%s of %s gives way to %s, which comes later in the extends clause; list %2$s after it"),
  ROWS_REORDERED(
      "the rows of %s change their order, because %s comes before it in the extends clause; list %1$s first"),
  ROW_DECLARED_TWICE(
      "%s and %s both declare the row %s, and only that of %2$s counts; rename one, or declare the row again in the interface that extends both"),
  CONFLICTING_DEFINITIONS(
      "%s and %s both define %s, and the whole table reads that of %2$s; rename one, or define it on the table"),
  ROW_STILL_DROPPED(
      "%s is declared here, but @Drop(\"%s\") of %s keeps it absent; remove one of the two, or add the row under another name"),
  TAKEN_FROM_DROPPED(
      "%s takes its bits from %s, which is dropped, so the payload grows; insert the row with @After"),
  ROW_NOT_IN_VARIANT(
      "%s is added to the inherited variants only, so variant %s lacks it; declare it in that variant too, or place it before the variants with @After"),
  PASSES_SPLIT(
      "%s comes between %s and %s, which then no longer share their passes; insert it after the last of them"),
  MINIMUM_SIZE_LOST(
      "%s is a @FieldTable, so it is not padded to 12 bits as the format %s is; annotate it with @DciFormat");

  private final String template;

  Warning(String template) {
    this.template = template;
  }

  String format(Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }
}
