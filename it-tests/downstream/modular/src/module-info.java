/** A module with a table of its own. */
module com.example.lean {
  requires transitive dev.dcigen.nr;
  requires static dev.dcigen.annotations;

  exports com.example.lean;
}
