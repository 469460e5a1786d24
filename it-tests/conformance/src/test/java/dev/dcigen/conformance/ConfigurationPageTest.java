package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Renders the tables of docs/configuration.md. With {@code -Dupdate} it rewrites them. */
class ConfigurationPageTest {
  private static final Path PAGE = Path.of("../../docs/configuration.md");
  private static final String MARK =
      "<!-- ConfigurationPageTest renders the rest of this page. -->\n";

  @Test
  void thePageListsEveryKey() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    assertThat(page).contains(MARK);
    String expected = page.substring(0, page.indexOf(MARK)) + MARK + sections();
    if (System.getProperty("update") != null) {
      Files.writeString(PAGE, expected);
    } else {
      assertWithMessage("docs/configuration.md is stale; run this test with -Dupdate")
          .that(page)
          .isEqualTo(expected);
    }
  }

  private static String sections() {
    Map<Class<?>, Section> sections = new LinkedHashMap<>();
    collect(ImmutableCellConfig.schema(), "", sections);
    collect(ImmutableCsiConfig.schema(), "", sections);
    return sections.values().stream()
        .map(section -> section.render(sections))
        .collect(Collectors.joining());
  }

  private static void collect(
      ConfigSchema<?> schema, String path, Map<Class<?>, Section> sections) {
    sections
        .computeIfAbsent(schema.type(), unused -> new Section(schema, new ArrayList<>()))
        .paths()
        .add(path);
    for (ConfigKey key : schema.keys()) {
      String name = (path.isEmpty() ? "" : path + ".") + key.name() + (key.isList() ? "[i]" : "");
      key.group().ifPresent(group -> collect(group, name, sections));
    }
  }

  /** One group interface, and the paths at which it occurs. */
  private record Section(ConfigSchema<?> schema, List<String> paths) {
    String render(Map<Class<?>, Section> all) {
      Section base = all.get(Stream.of(schema.type().getInterfaces()).findFirst().orElse(null));
      StringBuilder text = new StringBuilder("\n## " + schema.type().getSimpleName() + "\n\n");
      text.append(
          paths.contains("") ? "At the top level." : "Under `" + String.join("`, `", paths) + "`.");
      if (base != null) {
        String name = base.schema.type().getSimpleName();
        text.append(
            " It has the keys of [%s](#%s), and these beside them or in their place."
                .formatted(name, name.toLowerCase(Locale.ROOT)));
      }
      text.append(
          "\n\n| Key | Range | Default | RRC parameter | Description |\n|---|---|---|---|---|\n");
      List<String> inherited = base == null ? List.of() : base.lines();
      lines().stream().filter(line -> !inherited.contains(line)).forEach(text::append);
      return text.toString();
    }

    private List<String> lines() {
      return schema.keys().stream().map(Section::line).toList();
    }

    private static String line(ConfigKey key) {
      return Stream.of(
              "`" + key.name() + "`", range(key), key.defaultValue(), key.rrc(), key.description())
          .map(cell -> cell.replace("|", "\\|").replace("<", "&lt;").replaceAll("\\s+", " "))
          .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String range(ConfigKey key) {
      String group = key.group().map(keys -> keys.type().getSimpleName()).orElse("");
      return key.range()
          .replace("a group of keys", "[" + group + "](#" + group.toLowerCase(Locale.ROOT) + ")")
          .replace("one of true, false", "flag")
          .replaceFirst("^one of ", "");
    }
  }
}
