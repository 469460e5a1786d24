/** The control formats of 3GPP TS 38.212, Release 18. */
@SuppressWarnings("module") // dev.dcigen.rrc is compiled later.
module dev.dcigen.nr {
  requires transitive dev.dcigen.runtime;
  requires static dev.dcigen.annotations;
  requires static org.jspecify;

  exports dev.dcigen.nr;
  exports dev.dcigen.nr.config;
  exports dev.dcigen.nr.csi;
  exports dev.dcigen.nr.csi.beam;
  exports dev.dcigen.nr.csi.enhanced;
  exports dev.dcigen.nr.csi.multitrp;
  exports dev.dcigen.nr.dci;
  exports dev.dcigen.nr.internal to
      dev.dcigen.rrc;
  exports dev.dcigen.nr.meaning;
  exports dev.dcigen.nr.ratematching;
  exports dev.dcigen.nr.sci;
  exports dev.dcigen.nr.uci;
}
