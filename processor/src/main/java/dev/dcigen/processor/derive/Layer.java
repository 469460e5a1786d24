package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.model.TypeId;
import org.jspecify.annotations.Nullable;

/**
 * One interface of a lineage, as it is applied.
 *
 * @param base the last table that was applied before it
 */
record Layer(Body body, @Nullable Body base) {
  /**
   * Whether this layer was written over that interface, and so may change what it declares. A
   * fragment that is listed after a table is written over that table.
   */
  boolean covers(Layer other) {
    TypeId id = other.body.id();
    return !body.id().equals(id) && (body.includes(id) || (base != null && base.includes(id)));
  }

  String name() {
    return body.id().simpleName();
  }
}
