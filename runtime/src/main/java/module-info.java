/** What generated codecs link against. */
module dev.dcigen.runtime {
  requires static org.jspecify;

  exports dev.dcigen.runtime;
  exports dev.dcigen.runtime.align;
  exports dev.dcigen.runtime.internal;
}
