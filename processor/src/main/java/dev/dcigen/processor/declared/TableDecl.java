package dev.dcigen.processor.declared;

import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table, with the attributes that it inherits filled in. */
public record TableDecl(
    TableModel.Heading heading,
    @Nullable TableDecl base,
    @Nullable TypeId config,
    Source configSource,
    @Nullable TableDecl input,
    Source inputSource,
    @Nullable Text size,
    @Nullable Text monitoredWhen,
    Body body,
    List<Embedded> embedded) {
  /** Another table whose rows this one has: in a group, or else in a variant. */
  public record Embedded(TableDecl table, boolean inGroup, Source source) {}
}
