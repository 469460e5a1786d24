package dev.dcigen.cli.config;

import dev.dcigen.cli.io.Progress;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.rrc.Source;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.internal.Unsettled;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code --config} and {@code --set} give: configuration files, RRC dumps and single keys. */
public final class ConfigFiles {
  // The keys that decide how a dump is mapped, and do not only override the result.
  private static final String CORESET_0 = "coreset0Size";
  private static final String MONITORED = "monitored";

  private static final int PROBE = 4096;

  // One for each file. That of a dump stays empty, since the dumps give their keys together.
  private final List<Layer> files = new ArrayList<>();
  private final List<Integer> dumpIndices = new ArrayList<>();
  private final List<Layer> settings;
  private final Supplier<RrcDumps> newDumps;
  private final Terminal terminal;
  private @Nullable RrcDumps dumps;
  private @Nullable Layers cellFiles;
  private @Nullable RrcConfiguration cellDumps;

  /** Whether a capture was read, whose warnings a refusal has not shown yet. */
  private boolean hasUntoldCapture;

  /**
   * Reads the files, and tells dumps from configurations by their content.
   *
   * @param newDumps gives the object that the first dump is added to
   */
  public ConfigFiles(
      Terminal terminal, List<String> names, List<Layer> settings, Supplier<RrcDumps> newDumps) {
    this.settings = List.copyOf(settings);
    this.newDumps = newDumps;
    this.terminal = terminal;
    for (String file : names) {
      String name = Terminal.nameOf(file);
      try (InputStream in = terminal.openBytes(file);
          Progress progress = terminal.progress(file)) {
        add(name, in, progress);
      } catch (IOException e) {
        throw new DciException(Reason.MALFORMED, "cannot read " + name + ": " + e.getMessage());
      }
    }
  }

  private void add(String name, InputStream in, Progress progress) throws IOException {
    byte[] start = in.readNBytes(PROBE);
    // A terminal would wait for a second end of input.
    InputStream rest = start.length < PROBE ? InputStream.nullInputStream() : in;
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), rest);
    if (RrcDumps.isBinary(start)) {
      hasUntoldCapture = true;
      nextDump(name).onProgress(progress).add(name, whole);
      return;
    }
    String text = TextInput.read(name, whole);
    if (RrcDumps.isDump(text)) {
      addPrinted(name, text);
    } else {
      files.add(Layer.ofFile(name, text));
    }
  }

  /** Gives a dump its place among the files. */
  private RrcDumps nextDump(String name) {
    dumpIndices.add(files.size());
    files.add(new Layer(name, Map.of(), Map.of()));
    if (dumps == null) {
      dumps = newDumps.get();
    }
    return dumps;
  }

  private void addPrinted(String name, String text) {
    try {
      nextDump(name).add(name, text);
    } catch (DciException e) {
      if (Stream.of("\"coreset0Size\"", "\"monitored\"", "\"activeBwpSize\"")
          .noneMatch(text::contains)) {
        throw e;
      }
      throw new DciException(
          name
              + " has configuration keys, but is not one JSON object; remove any comment or other text around its braces");
    }
  }

  /** The RRC messages of all the dumps, if there are any. */
  public Optional<RrcDumps> dumps() {
    return Optional.ofNullable(dumps);
  }

  /** Reads a file that has keys, and is no dump. */
  public static Layer readKeys(Terminal terminal, String file) {
    ConfigFiles read = new ConfigFiles(terminal, List.of(file), List.of(), RrcDumps::create);
    if (read.dumps != null) {
      throw new UsageException(Terminal.nameOf(file) + " is an RRC dump, so give it as --config");
    }
    return read.files.get(0);
  }

  /** One layer for each file. That of a dump is empty. */
  public List<Layer> files() {
    return Collections.unmodifiableList(files);
  }

  /** The place of the last dump among them. */
  public int lastDump() {
    return dumpIndices.get(dumpIndices.size() - 1);
  }

  /** One layer for each single key. */
  public List<Layer> settings() {
    return settings;
  }

  /** The files with the cell that the dumps configure, a batch line's keys, and the settings. */
  public Layers cell(Map<String, ?> lineKeys) {
    if (cellFiles == null) {
      cellFiles = dumps == null ? new Layers(files) : mapped(dumps);
    }
    return complete(cellFiles, lineKeys);
  }

  /** What the dumps gave to the layers of {@link #cell}, once that was asked for. */
  public Optional<RrcConfiguration> cellDumps() {
    return Optional.ofNullable(cellDumps);
  }

  private Layers complete(Layers start, Map<String, ?> lineKeys) {
    List<Layer> layers = new ArrayList<>(start.layers());
    layers.add(new Layer("", lineKeys, Map.of()));
    layers.addAll(settings);
    return new Layers(layers);
  }

  /** Each key of the dumps takes the place of the file that states it. */
  private Layers mapped(RrcDumps dumps) {
    RrcConfiguration rrc = read(dumps);
    cellDumps = rrc;
    Map<String, Object> keys = DottedKeys.of(rrc.partialCellKeys());
    List<Layer> layers = new ArrayList<>(files);
    for (int index : dumpIndices) {
      String name = files.get(index).name();
      Map<String, Object> own = new LinkedHashMap<>();
      Map<String, Layer.Place> places = new HashMap<>();
      keys.forEach(
          (key, value) -> {
            Source source = rrc.sources().get(key);
            if (source == null ? index == dumpIndices.get(0) : source.file().equals(name)) {
              own.put(key, value);
              places.put(key, source == null ? Layer.Place.IMPLIED : Layer.Place.of(source));
            }
          });
      layers.set(index, new Layer(name, own, places));
    }
    return new Layers(layers);
  }

  private RrcConfiguration read(RrcDumps dumps) {
    List<Layer> all = complete(new Layers(files), Map.of()).layers();
    List<Layer> later = all.subList(lastDump(), all.size());
    pass(later, MONITORED, dumps);
    pass(later, CORESET_0, dumps);
    RrcConfiguration rrc = dumps.read();
    if (!(rrc.partialCellKeys().get(CORESET_0) instanceof Unsettled)) {
      return rrc;
    }
    // An earlier file still tells what the dumps do not.
    if (pass(all, CORESET_0, dumps)) {
      return dumps.read();
    }
    // The key may be missing because its message is cut or ciphered, so that is said first.
    if (hasUntoldCapture) {
      hasUntoldCapture = false;
      rrc.messageWarnings().forEach(terminal::warn);
    }
    return rrc;
  }

  private static boolean pass(List<Layer> layers, String key, RrcDumps dumps) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Object value = layers.get(i).keys().get(key);
      if (value != null) {
        dumps.set(key, value);
        return true;
      }
    }
    return false;
  }
}
