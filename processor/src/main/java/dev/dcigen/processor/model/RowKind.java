package dev.dcigen.processor.model;

/** What a row carries, named as at run time. */
public enum RowKind {
  FIELD,
  RESERVED,
  CONSTANT,
  PADDING
}
