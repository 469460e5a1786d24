package dev.dcigen.processor.declared;

import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.report.Source;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method of a table.
 *
 * @param when the row's or group's condition
 * @param reservedWhen the condition under which the row is reserved, where its kind does not say
 * @param takenBy the rows of derived tables that take bits from this reserved row
 * @param addedLater whether the method has a body, which marks it as newer than its users
 */
public record RowDecl(
    String name,
    Content content,
    @Nullable Text when,
    @Nullable Text reservedWhen,
    @Nullable Repeat repeat,
    @Nullable Text at,
    @Nullable Text after,
    @Nullable Text takenFrom,
    List<RowDecl> takenBy,
    List<RequireDecl> requires,
    String see,
    String doc,
    boolean addedLater,
    Source source) {

  /** What the method stands for. */
  public sealed interface Content {}

  /** Bits. A fixed width is the text of its number. */
  public record Bits(
      RowKind kind,
      Type type,
      Text width,
      long constant,
      boolean truncatable,
      boolean ifRoom,
      boolean bitmap)
      implements Content {}

  /** The rows of a fragment. */
  public record Group(Body body, List<Body.DefineDecl> with) implements Content {
    /** The group's own definitions as they are written, or empty text. */
    public String withText() {
      return with.stream()
          .map(define -> define.name().value() + " = " + define.value().value())
          .collect(Collectors.joining(" and "));
    }
  }

  /** A {@code @Repeat}, with the name of the method's parameter. */
  public record Repeat(
      String index, Text count, @Nullable Text present, int passes, @Nullable Text restAfter) {}

  /** This reserved row, with its first bits given to another. */
  public RowDecl givingBitsTo(RowDecl taker) {
    List<RowDecl> takers = Stream.concat(takenBy.stream(), Stream.of(taker)).toList();
    return new RowDecl(
        name,
        content,
        when,
        reservedWhen,
        repeat,
        at,
        after,
        takenFrom,
        takers,
        requires,
        see,
        doc,
        addedLater,
        source);
  }

  /** The passes in which the elements are sent: 1 for a row that does not repeat. */
  public int passes() {
    return repeat == null ? 1 : repeat.passes();
  }

  /** The row that the passes after the first follow, if they are sent apart from it. */
  public @Nullable Text restAfter() {
    return repeat == null ? null : repeat.restAfter();
  }

  /** Whether this is a row of that kind, and not a group. */
  public boolean is(RowKind kind) {
    return content instanceof Bits bits && bits.kind() == kind;
  }
}
