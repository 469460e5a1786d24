/** Reads RRC dumps into a cell configuration. */
module dev.dcigen.rrc {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires transitive dev.dcigen.nr;
  requires java.xml;

  exports dev.dcigen.rrc;
}
