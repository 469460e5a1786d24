package dev.dcigen.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.dcigen.processor.testing.Compiled;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * Gives one thing in a table a name out of the generated code. The table compiles, or the processor
 * says why not. {@code -Dnames=1000} tries every name in every place, and {@code -Dseed} others.
 */
final class HostileNamesTest {
  // Each PLACE_x becomes myx, but for the one that gets the hostile name.
  private static final String TEXT =
      """
      package PLACE_package;
      import dev.dcigen.annotations.*;
      enum PLACE_enum { A, B }
      @Config interface PLACE_config {
        @Key(max = 3, orElse = "1") int PLACE_key();
        @Formula("min(2, PLACE_parameter)") int cap(int PLACE_parameter);
        @Key(orElse = "a") PLACE_enum choice();
        int PLACE_keyConstant = 0;
        enum PLACE_keyType {}
      }
      @Fragment interface PLACE_fragment {
        @Field(bits = 1) PLACE_enum inside();
        enum PLACE_groupType {}
        int PLACE_groupConstant = 0;
      }
      @Define(name = "PLACE_definition", value = "cap(PLACE_key)")
      @FieldTable(name = "t", config = PLACE_config.class) interface Subject {
        @Field(bits = 2) int kind();
        @Group PLACE_fragment PLACE_group();
        @Field(width = "PLACE_definition", when = "PLACE_group.inside == B") int PLACE_row();
        @Variant(field = "kind", value = 1) interface PLACE_variant extends Subject { @Constant(bits = 1, value = 1) int one(); }
        @Variant interface Rest extends Subject {}
        int PLACE_constant = 0;
        enum PLACE_type {}
        default int PLACE_method() { return 0; }
        %s
      }
      @Pinned(table = Subject.class, size = 16) interface Pin {}
      """;
  private static final String SLOTS =
      """
      @Field(width = "min(1, PLACE_index)") @Repeat(count = "2", passes = 2) int many(int PLACE_index);
      @Field(bits = 2) dev.dcigen.runtime.BitString string();
      """;
  private static final Pattern PLACE = Pattern.compile("PLACE_(\\w+)");
  private static final int BATCH = 60;

  private record Trial(String place, String name, boolean slots) {
    JavaFileObject source(int number) {
      String text =
          PLACE
              .matcher(TEXT.formatted(slots ? SLOTS : ""))
              .replaceAll(match -> match.group(1).equals(place) ? name : "my" + match.group(1));
      // The first name of a package is the one that can be hidden.
      return JavaFileObjects.forSourceString(
          toString() + number, text.replaceFirst(";", ".n" + number + ";"));
    }

    @Override
    public String toString() {
      return place + "_" + name + "_";
    }
  }

  @Test
  void aNameOfTheGeneratedCodeWorksOrIsRefused() {
    List<String> names = new ArrayList<>(generatedNames());
    Random random = new Random(Integer.getInteger("seed", 1));
    List<Trial> trials = new ArrayList<>();
    for (String place :
        PLACE.matcher(TEXT + SLOTS).results().map(match -> match.group(1)).distinct().toList()) {
      Collections.shuffle(names, random);
      boolean isType = place.matches("enum|config|fragment|variant|.*[tT]ype");
      names.stream()
          .filter(name -> !isType || name.matches("[A-Z].*[a-z].*"))
          .limit(Integer.getInteger("names", 2))
          .forEach(
              name ->
                  trials.add(
                      new Trial(place, name, place.equals("index") || random.nextInt(3) == 0)));
    }
    List<String> failures = new ArrayList<>();
    int accepted = 0;
    for (int start = 0; start < trials.size(); start += BATCH) {
      List<JavaFileObject> sources = new ArrayList<>();
      for (int k = start; k < Math.min(start + BATCH, trials.size()); k++) {
        sources.add(trials.get(k).source(k));
      }
      // Some of the names make the user's own file wrong Java.
      sources.removeAll(
          faulty(
              Compiled.lenientJavac("-proc:none", "-XDshould-stop.ifError=FLOW")
                  .withProcessors()
                  .compile(sources)));
      sources.removeAll(faulty(Compiled.lenientJavac("-proc:only").compile(sources)));
      accepted += sources.size();
      for (Diagnostic<? extends JavaFileObject> error :
          Compiled.lenientJavac().compile(sources).errors()) {
        String file = error.getSource().getName();
        Trial trial =
            trials.get(Integer.parseInt(file.replaceFirst(".*?(?:/n|_)(\\d+)[/.].*", "$1")));
        failures.add(trial + " " + error.getMessage(Locale.ROOT).lines().findFirst().orElse(""));
      }
    }
    assertThat(new TreeSet<>(failures)).isEmpty();
    assertThat(accepted).isGreaterThan(trials.size() * 3 / 4);
  }

  /** The user's files with an error. One in a generated file is left for the next compilation. */
  private static Set<JavaFileObject> faulty(Compilation compilation) {
    return compilation.errors().stream().map(Diagnostic::getSource).collect(Collectors.toSet());
  }

  private static Set<String> generatedNames() {
    Compilation plain =
        Compiled.lenientJavac()
            .compile(new Trial("", "", false).source(0), new Trial("", "", true).source(1));
    Set<String> names = new TreeSet<>();
    for (byte[] file : Compiled.of(plain).files(JavaFileObject.Kind.SOURCE).values()) {
      String code =
          new String(file, StandardCharsets.UTF_8)
              .replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*|\"[^\"]*\"", " ");
      Pattern.compile("\\b[A-Za-z]\\w*")
          .matcher(code)
          .results()
          .map(MatchResult::group)
          .filter(SourceVersion::isName)
          .forEach(names::add);
    }
    return names;
  }
}
