package dev.dcigen.cli;

import picocli.CommandLine.Option;

/** The options that say how a layout is shown. */
final class LayoutOptions {
  @Option(
      names = "--all",
      description = "Also explain absent fields, and show each rule and every key that it read.")
  boolean all;

  @Option(names = "--html", description = "Write one HTML page, with a packet diagram.")
  boolean html;
}
