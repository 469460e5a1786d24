/** From what a log shows to a decoded message: what {@code dci} does, for programs. */
module dev.dcigen.inspect {
  requires static org.jspecify;
  requires transitive dev.dcigen.coding;
  requires transitive dev.dcigen.rrc;

  exports dev.dcigen.inspect;
  exports dev.dcigen.inspect.csi;
  exports dev.dcigen.inspect.soft;
}
