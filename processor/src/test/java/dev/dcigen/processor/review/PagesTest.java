package dev.dcigen.processor.review;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
  private static Build build;

  @BeforeAll
  static void compile(@TempDir Path root) throws IOException {
    build = new Build(root);
    build.compile(
        """
        @Config interface Link {
          @Key(min = 1, max = 16, rrc = "nrofPorts") int ports();
          @Key(max = 3, rrc = "neverRead") int unused();
          /** The bits of a port. */ @Formula("ceilLog2(ports)") int portBits();
        }""",
        """
        @Config interface Cell {
          Link down();
          Link up();
          @Key(rrc = "useUplink") boolean flipped();
          @Key(max = 3, orElse = "0", rrc = "nrofBands") int bands();
          @Formula("flipped ? up : down") Link link();
        }""",
        """
        @DciFormat(name = "9_9", rnti = "C", clause = "7.3.9", config = Cell.class)
        @Define(name = "extra", value = "(bands + 1) * 2")
        interface Grant {
          @Constant(bits = 1, value = 1) int identifier();
          /** Antenna port. */ @Field(width = "link.portBits", see = "Table 9-1") int port();
          @Field(bits = 5) int mcs();
          @Field(bits = 2) int rv();
          @Field(bits = 1) int ndi();
          @Field(width = "extra") int more();
          @Reserved(bits = 10) int reserved();
        }""",
        """
        @DciFormat @Drop("ndi") @Define(name = "extra", value = "3")
        interface Custom extends Grant {
          @After("port") @Field(bits = 4) int beam();
          @Override @Field(bits = 6) int mcs();
          @TakenFrom("reserved") @Field(bits = 2) int sleep();
        }""",
        """
        @FieldTable(name = "report", config = Cell.class)
        @Require(that = "bands != 1", otherwise = "bands is {bands}")
        interface Report {
          @Field(bits = 2) int kind();
          @Variant(field = "kind", value = 3) interface Brief extends Report {
            @Field(bits = 40) dev.dcigen.runtime.BitString raw();
          }
          @Variant interface Full extends Report {
            @Repeat(count = "bands", passes = 2) @Field(width = "kind + 1") int cqi(int band);
          }
        }""",
        "@Pinned(table = Grant.class, size = 25, config = \"down.ports=8\") interface Fixed {}",
        "@Pinned(table = Report.class, size = 42, config = \"bands=2\") interface FixedReport {}");
  }

  @Test
  void rowHasItsRuleClauseAndRrcParameters() throws IOException {
    String row = build.row("p.Grant.html", "port");

    assertThat(row).contains("Antenna port. 0 to 4 link.portBits");
    assertThat(row).contains("flipped useUplink up.ports nrofPorts down.ports nrofPorts Table 9-1");
    assertThat(build.page("p.Grant.html")).doesNotContain("neverRead");
  }

  @Test
  void repeatedRowReadsItsCountAndEarlierFields() throws IOException {
    assertThat(build.row("p.Report.html", "cqi[band]"))
        .contains("for each band below bands, in 2 passes bands nrofBands field kind");
  }

  @Test
  void formulasVariantsAndRequirementsAreSpeltOut() throws IOException {
    assertThat(Build.visible(build.page("p.Grant.html")))
        .contains("portBits ceilLog2(ports) The bits of a port.");
    assertThat(Build.visible(build.page("p.Report.html")))
        .contains("Variant brief , where kind is 3");
    assertThat(Build.visible(build.page("p.Report.html"))).contains("bands != 1 bands is {bands}");
  }

  @Test
  void pinnedRowShowsItsLiteralShifts() throws IOException {
    // After 1 + 3 bits, the 5 of mcs end 64 - 9 bits above the bottom of the first word.
    assertThat(build.row("p.Fixed.html", "mcs"))
        .containsMatch("mcs 4-8 5 .* read .*>>> 55\\) & 0x1f.* write .*mcs.*<< 55");
    assertThat(build.row("p.Fixed.html", "mcs")).doesNotContain("<< 53");
  }

  @Test
  void boundRowShowsCodeThatIsInTheGeneratedFile() throws IOException {
    Matcher code =
        Pattern.compile(" read (.*) write (.*)").matcher(build.row("p.Grant.html", "port"));

    assertThat(code.find()).isTrue();
    String source = build.generated("GrantBoundCodec").replaceAll("\\s+", " ");
    assertThat(source).contains(code.group(1).strip());
    List<String> lines = List.of(code.group(2).split("&#10;"));
    assertWithMessage("the setter and the term of the payload").that(lines).hasSize(2);
    lines.forEach(line -> assertThat(source).contains(line.strip()));
  }

  @ParameterizedTest
  @CsvSource({
    "p.Grant.html, identifier", "p.Grant.html, mcs", "p.Grant.html, rv", "p.Grant.html, reserved",
    "p.Report.html, raw", "p.Report.html, cqi[band]", "p.FixedReport.html, raw",
        "p.FixedReport.html, cqi[band]"
  })
  void everyKindOfRowHasCodeThatReadsAndWritesIt(String page, String row) throws IOException {
    assertThat(build.row(page, row)).containsMatch(" read return .* write \\S");
  }

  @Test
  void diagramBreaksAFieldAtTheEndOfALine() throws IOException {
    String page = build.page("p.Fixed.html");

    assertThat(page).contains("<td colspan=\"5\" class=\"field\">mcs<small>4-8</small>");
    assertThat(page).contains("<td colspan=\"2\" class=\"reserved continues\">reserved");
    assertThat(page).contains("<tr><th>16<td colspan=\"8\" class=\"reserved continued\">");
    assertThat(page).contains("<td colspan=\"1\" class=\"padding\">padding<small>24</small>");
  }

  @Test
  void pinHasADiagramForEachCase() throws IOException {
    assertThat(
            Pattern.compile("<figcaption>(.*)</figcaption>")
                .matcher(build.page("p.FixedReport.html"))
                .results()
                .map(match -> match.group(1).replaceFirst(",.* (kind is \\d)$", ", $1"))
                .toList())
        .containsExactly(
            "Variant full, kind is 0",
            "Variant full, kind is 1",
            "Variant full, kind is 2",
            "Variant brief, kind is 3");
  }

  @Test
  void derivedTableMarksWhatDiffers() throws IOException {
    assertThat(Build.visible(build.page("p.Custom.html")))
        .contains(
            "Against p.Grant: added beam, changed mcs, dropped ndi, changed more, added sleep, changed reserved Rows");
    assertThat(build.row("p.Custom.html", "mcs")).contains("6 6 was 5");
    assertThat(build.row("p.Custom.html", "more")).contains("was extra = (bands + 1) * 2");
  }

  @Test
  void textLayoutHasOneRowOnEachLine() throws IOException {
    assertThat(build.page("p.Grant.txt"))
        .isEqualTo(
            """
            9_9: p.Grant
            Clause 7.3.9
            RNTI: C

            identifier (constant 1): 1
            port: link.portBits
            mcs: 5
            rv: 2
            ndi: 1
            more: extra
            reserved: 10
            padding: up to the size

            where extra = (bands + 1) * 2
            where link = flipped ? up : down
            where portBits = ceilLog2(ports)
            """);
    assertThat(build.page("p.Fixed.txt")).contains("    1     3 port\n    4     5 mcs\n");
  }

  @Test
  void groupsInPiecesShowTheirOrderAndOwnDefinitions(@TempDir Path root) throws IOException {
    Build own = new Build(root);
    own.compile(
        """
        @Fragment @Define(name = "total", value = "extra + 1") interface Word {
          @Bitmap @Field(width = "total") int marks();
          @Field(bits = 1) int flag();
        }""",
        """
        @FieldTable(name = "t", lazyRequirements = true) @SendOrder({"a.flag", "a"}) interface T {
          @Field(bits = 1) @Repeat(count = "3", passes = 2, restAfter = "n") int level(int i);
          @Field(bits = 2) @Require(that = "n > 0", otherwise = "none") int n();
          @Group(with = "extra = 2") Word a();
        }""");

    assertThat(own.page("p.T.txt"))
        .isEqualTo(
            """
            t: p.T
            Requirements on fields are lazy

            level[i]: 1, for each i below 3, all but the first pass after n, in 2 passes
            n: 2
            a.flag: 1, with extra = 2
            a.marks (bitmap): total, with extra = 2
            padding: up to the size

            require n > 0
            where extra in a = 2
            where total in a = extra + 1
            """);
    assertThat(own.page("p.T.html")).containsMatch("<a href=\"#formula-\\d\">total</a>");
  }

  @Test
  void pageLoadsNothingElse() throws IOException {
    assertThat(build.page("p.Fixed.html")).doesNotContainMatch("<script|<link|src=|url\\(|https?:");
  }
}
