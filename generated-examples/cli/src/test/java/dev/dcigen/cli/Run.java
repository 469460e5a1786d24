package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.cli.io.JsonReader;
import dev.dcigen.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command in this process. */
record Run(int status, String out, String err) {
  /** Runs a command line whose arguments have no spaces, followed by any that may. */
  static Run of(String line, Object... more) {
    return fed("", line, more);
  }

  static Run fed(String input, String line, Object... more) {
    return fed(input.getBytes(StandardCharsets.UTF_8), line, more);
  }

  static Run fed(byte[] input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args =
        Stream.concat(
                Stream.of(line.split(" ")).filter(arg -> !arg.isEmpty()),
                Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    int status = Dci.run(new Terminal(new ByteArrayInputStream(input), out, err), args);
    Run run =
        new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    assertThat(run.err).doesNotContain("internal error");
    return run;
  }

  /** Reads a JSON object that may have single quotes. */
  static Map<String, Object> object(String json) {
    return parse(json.replace('\'', '"'));
  }

  static Map<String, Object> parse(String json) {
    Map<String, Object> members = new LinkedHashMap<>();
    JsonReader.readObject(json, members, null);
    return members;
  }

  /** The value at a path of keys and indices. */
  static Object at(Object json, Object... path) {
    for (Object step : path) {
      json =
          step instanceof Integer index
              ? ((List<?>) json).get(index)
              : ((Map<?, ?>) json).get(step);
    }
    return json;
  }

  String ok() {
    assertWithMessage(err).that(status).isEqualTo(0);
    return out;
  }

  /** The output with single spaces, so that a test does not depend on column widths. */
  String text() {
    return ok().replaceAll(" +", " ");
  }

  Map<String, Object> json() {
    return parse(ok());
  }

  Object get(Object... path) {
    return at(json(), path);
  }

  List<Map<String, Object>> lines() {
    return out.lines().map(Run::parse).toList();
  }

  String refusal() {
    assertWithMessage(out + err).that(status).isEqualTo(1);
    return err;
  }

  String wrongUsage() {
    assertWithMessage(out + err).that(status).isEqualTo(2);
    assertThat(out).isEmpty();
    return err;
  }
}
