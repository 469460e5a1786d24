package dev.dcigen.cli;

import dev.dcigen.cli.config.ConfigFiles;
import dev.dcigen.cli.config.Layer;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.rrc.RrcDumps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a configuration. */
final class ConfigOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "A configuration, an RRC dump, a capture or raw UPER. Later files override earlier ones. - is standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "One key, such as downlink.activeBwpSize=106. It overrides the files.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--coreset0", paramLabel = "N", description = "Short for --set coreset0Size=N.")
  @Nullable String coreset0;

  @Option(
      names = "--downlink-bwp",
      paramLabel = "ID",
      description = "The downlink bandwidth part of a dump, in place of the first active one.")
  @Nullable Integer downlinkBwp;

  @Option(names = "--uplink-bwp", paramLabel = "ID", description = "The same for the uplink.")
  @Nullable Integer uplinkBwp;

  @Option(
      names = "--cell-group",
      paramLabel = "ID",
      description = "The cell group of a dump, in place of the one that was configured last.")
  @Nullable Integer cellGroup;

  @Option(
      names = "--ue",
      paramLabel = "N",
      description = "The Nth connection of a dump that has several UEs or cells, from 1.")
  @Nullable Integer ue;

  @Option(
      names = "--tshark",
      paramLabel = "PATH",
      description = "The tshark that decodes captures and UPER, if it is not on the PATH.")
  @Nullable String tshark;

  @Option(
      names = "--serving-cell",
      paramLabel = "ID",
      description = "An SCell of a dump as the scheduled cell, by its sCellIndex.")
  @Nullable Integer servingCell;

  /** Whether any key or file is given. */
  boolean isGiven() {
    return !files.isEmpty() || !settings.isEmpty() || coreset0 != null;
  }

  /** Reads the files. */
  ConfigFiles read(Terminal terminal) {
    List<Layer> layers = new ArrayList<>();
    if (coreset0 != null) {
      layers.add(Layer.ofSetting("--coreset0", "coreset0Size=" + coreset0));
    }
    for (String setting : settings) {
      layers.add(Layer.ofSetting("--set", setting));
    }
    ConfigFiles read = new ConfigFiles(terminal, files, layers, this::newDumps);
    if (downlinkBwp != null) {
      dumps(read, "--downlink-bwp").downlinkBwp(downlinkBwp);
    }
    if (uplinkBwp != null) {
      dumps(read, "--uplink-bwp").uplinkBwp(uplinkBwp);
    }
    if (cellGroup != null) {
      dumps(read, "--cell-group").cellGroup(cellGroup);
    }
    if (ue != null) {
      dumps(read, "--ue").ue(ue);
    }
    if (servingCell != null) {
      dumps(read, "--serving-cell").servingCell(servingCell);
    }
    return read;
  }

  private RrcDumps newDumps() {
    return tshark == null ? RrcDumps.create() : RrcDumps.create().tshark(Terminal.path(tshark));
  }

  private static RrcDumps dumps(ConfigFiles files, String option) {
    return files
        .dumps()
        .orElseThrow(() -> new UsageException(option + " needs an RRC dump in --config"));
  }
}
