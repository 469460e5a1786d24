package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.List;
import java.util.stream.Stream;

/** Holds the widths that a row can have against what its Java type holds. */
final class WidthLimits {
  private static final int MAX_BIT_STRING = 65536;

  private WidthLimits() {}

  /** The widths at which a type holds every value. */
  static Range of(Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return new Range(0, 31 - Integer.numberOfLeadingZeros(enumeration.constants().size()));
    }
    return new Range(
        0,
        switch ((Type.Simple) type) {
          case BOOLEAN -> 1;
          case INT -> 31;
          case LONG -> 64;
          case BITS -> MAX_BIT_STRING;
        });
  }

  static void check(RowTree.Node node, Range widths, boolean typeIsInherited) {
    RowDecl.Bits bits = node.bits();
    Source source = bits.width().source();
    if (widths.equals(Range.ANY)) {
      throw source.fault(Problem.UNBOUNDED, "width", node.name());
    }
    if (widths.min() < 0) {
      throw source.fault(Problem.WIDTH_NEGATIVE, node.name(), widths.min());
    }
    if (widths.max() > of(bits.type()).max()) {
      throw tooWide(node, widths.max(), typeIsInherited);
    }
    if (widths.max() > 0 && widths.max() < 64 && bits.constant() >>> widths.max() != 0) {
      throw source.fault(Problem.CONSTANT_TOO_LARGE, bits.constant(), widths.max());
    }
  }

  private static Fault tooWide(RowTree.Node node, long width, boolean typeIsInherited) {
    Type type = node.bits().type();
    Text text = node.bits().width();
    String advice =
        typeIsInherited
            ? "the type is inherited, so @Drop the row, and add a wider one of another name with @After"
            : widerType(width);
    if (type instanceof Type.Enumeration enumeration && width < Integer.SIZE) {
      return text.source()
          .fault(
              Problem.ENUM_TOO_SMALL,
              node.name(),
              width,
              type,
              1L << width,
              enumeration.constants().size(),
              typeIsInherited ? advice : "add one for each reserved codepoint, or " + advice);
    }
    long limit = of(type).max();
    // A width that is written as a number is what its author wants.
    if (!text.value().matches("\\d+")) {
      advice += ", or write min(" + limit + ", ...) if it is never that wide";
    }
    return text.source().fault(Problem.WIDTH_TOO_LARGE, node.name(), width, type, limit, advice);
  }

  private static String widerType(long width) {
    return Stream.of(Type.Simple.INT, Type.Simple.LONG, Type.Simple.BITS)
        .filter(type -> width <= of(type).max())
        .findFirst()
        .map(type -> "use " + type)
        .orElse("split the row");
  }

  /** A warning for each constant with a value and no bits to hold it. */
  static List<Notice> emptyConstants(RowTree tree) {
    return tree.rows().stream()
        .filter(row -> row.bits().constant() != 0 && row.bits().width().value().equals("0"))
        .map(
            row ->
                row.bits()
                    .width()
                    .source()
                    .notice(
                        Warning.NO_EFFECT,
                        "the value " + row.bits().constant(),
                        row.name(),
                        "a row of no bits is absent; give it a width"))
        .toList();
  }
}
