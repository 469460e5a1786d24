/** Channel coding of DCI and UCI: from payloads to coded bits, and from soft bits back. */
module dev.dcigen.coding {
  requires static org.jspecify;
  requires transitive dev.dcigen.runtime;

  exports dev.dcigen.coding;
}
