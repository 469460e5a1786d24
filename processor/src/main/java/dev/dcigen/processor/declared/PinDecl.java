package dev.dcigen.processor.declared;

import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Source;
import java.util.List;

/** A {@code @Pinned}. */
public record PinDecl(
    TypeId id,
    boolean isPublic,
    TableDecl table,
    int size,
    Source sizeSource,
    List<Text> config,
    Source source) {}
