package dev.dcigen.processor.model;

import java.util.List;

/**
 * A group of rows.
 *
 * @param name with the names of the groups around it
 * @param indices the index of this group or of the repeated group around it, if any
 */
public record GroupModel(
    String name, TypeId type, boolean repeated, List<String> indices, String doc) {
  /** The name as one Java name. */
  public String accessor() {
    return Names.camel(name);
  }
}
