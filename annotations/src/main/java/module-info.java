/** The table language. Needed only at compile time. */
module dev.dcigen.annotations {
  requires static org.jspecify;

  exports dev.dcigen.annotations;
  exports dev.dcigen.annotations.internal;
}
