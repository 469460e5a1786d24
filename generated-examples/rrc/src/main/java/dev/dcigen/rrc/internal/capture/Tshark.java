package dev.dcigen.rrc.internal.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs Wireshark's tshark. No other class of the library starts a process or a thread. */
public final class Tshark implements Dissector {
  // A run gets one batch, which takes a second or two and prints some megabytes.
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
  private static final int MAX_OUTPUT = 64 << 20;
  private static final int MAX_LINE = 1 << 16;
  private static final int MAX_ERRORS = 2048;

  /** NAS is off, since a fault in its ciphered bytes would end the RRC message around them. */
  private static final List<String> ARGUMENTS =
      List.of(
          "-r",
          "-",
          "-n",
          "-V",
          "--disable-protocol=nas-5gs",
          "--disable-protocol=nas-eps",
          "--enable-heuristic=mac_lte_udp",
          "--enable-heuristic=pdcp_lte_udp",
          "--enable-heuristic=pdcp_nr_udp");

  private final Supplier<Path> program;
  private final Duration timeLimit;

  Tshark(Supplier<Path> program, Duration timeLimit) {
    this.program = program;
    this.timeLimit = timeLimit;
  }

  /** The one that the environment has. It is looked for when it is first needed. */
  public static Tshark installed() {
    return new Tshark(() -> new TsharkSearch(System.getenv()).installed(), TIME_LIMIT);
  }

  /** The one that the user names. */
  public static Tshark at(Path program) {
    return new Tshark(() -> new TsharkSearch(System.getenv()).named(program), TIME_LIMIT);
  }

  @Override
  public void dissect(byte[] pcap, Consumer<String> lines) {
    Path path = program.get();
    Process process = start(path);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    AtomicBoolean late = new AtomicBoolean();
    List<Thread> threads =
        List.of(
            thread(() -> feed(process, pcap)),
            thread(() -> keepErrors(process, errors)),
            thread(() -> watch(process, late)));
    int status = -1;
    try (InputStream out = process.getInputStream()) {
      split(path, out, lines);
      status = process.waitFor();
    } catch (IOException e) {
      if (!late.get()) {
        throw new Failure("The output of " + path + " cannot be read: " + e.getMessage() + ".");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("The wait for " + path + " was interrupted.");
    } finally {
      end(process);
      threads.forEach(Tshark::await);
    }
    if (late.get()) {
      throw new Failure(
          path + " was stopped at the time limit of " + timeLimit.toSeconds() + " seconds.");
    }
    if (status != 0) {
      throw new Failure(
          path + " failed with status " + status + quote(errors) + " Version 4.0 or later works.");
    }
  }

  private static Process start(Path program) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(ARGUMENTS);
    ProcessBuilder builder = new ProcessBuilder(command);
    // A folder that does not exist has no preferences, disabled protocols or plug-ins.
    String nowhere =
        Path.of(System.getProperty("java.io.tmpdir"), "dcigen-" + UUID.randomUUID()).toString();
    for (String name : List.of("WIRESHARK_CONFIG_DIR", "XDG_CONFIG_HOME", "HOME", "APPDATA")) {
      builder.environment().put(name, nowhere);
    }
    try {
      return builder.start();
    } catch (IOException e) {
      throw new Failure(e.getMessage() + ".");
    }
  }

  private static void split(Path program, InputStream out, Consumer<String> lines)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long total = 0;
    for (int count = out.read(buffer); count >= 0; count = out.read(buffer)) {
      total += count;
      if (total > MAX_OUTPUT || line.size() > MAX_LINE) {
        throw new Failure(
            "%s printed more than the limit of %s MiB, or of %s KiB in a line."
                .formatted(program, MAX_OUTPUT >> 20, MAX_LINE >> 10));
      }
      int start = 0;
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          line.write(buffer, start, i - start);
          lines.accept(line.toString(StandardCharsets.UTF_8).stripTrailing());
          line.reset();
          start = i + 1;
        }
      }
      line.write(buffer, start, count - start);
    }
  }

  private static void feed(Process process, byte[] pcap) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(pcap);
    } catch (IOException ended) {
      // Its status, or the frames that it has not printed, tell why it stopped reading.
    }
  }

  private static void keepErrors(Process process, ByteArrayOutputStream errors) {
    try (InputStream err = process.getErrorStream()) {
      errors.writeBytes(err.readNBytes(MAX_ERRORS));
      err.transferTo(OutputStream.nullOutputStream());
    } catch (IOException ended) {
      // The process is gone.
    }
  }

  private void watch(Process process, AtomicBoolean late) {
    try {
      if (!process.waitFor(timeLimit.toMillis(), TimeUnit.MILLISECONDS)) {
        late.set(true);
        end(process);
      }
    } catch (InterruptedException e) {
      end(process);
    }
  }

  /** Its children too, as the program may be a script around tshark. */
  private static void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "dcigen-tshark");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void await(Thread thread) {
    try {
      thread.join(TimeUnit.SECONDS.toMillis(2));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String quote(ByteArrayOutputStream errors) {
    String said =
        errors
            .toString(StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("Running as user"))
            .limit(3)
            .map(line -> line.replaceAll("\\p{Cntrl}", " ").strip())
            .collect(Collectors.joining(" "));
    return said.isEmpty() ? "." : ": \"" + said + "\".";
  }
}
