package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Numbers;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.coding.Scrambling;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that give c_init, by itself or by its identities. Without any, nothing is scrambled.
 */
public final class ScramblingOptions {
  private static final int MAX_CELL_ID = 1007;
  private static final int MAX_ID = 0xffff;

  @Option(
      names = {"--scrambling-init", "--c-init"},
      paramLabel = "N",
      description = "c_init of the scrambling. Without it or its identities, there is none.")
  @Nullable String init;

  @Option(
      names = {"--cell-id", "--pci"},
      paramLabel = "N",
      description = "n_ID, where it is the physical cell ID. On PDCCH n_RNTI is then 0.")
  @Nullable String cellId;

  @Option(
      names = {"--scrambling-id", "--n-id"},
      paramLabel = "N",
      description = "n_ID, such as pdcch-DMRS-ScramblingID. It needs --scrambling-rnti.")
  @Nullable String id;

  @Option(
      names = {"--scrambling-rnti", "--n-rnti"},
      paramLabel = "N",
      description = "n_RNTI: the C-RNTI, or 0 on a PDCCH in a common search space.")
  @Nullable String rnti;

  /** Refuses options that contradict each other, before any line is read. */
  public void check() {
    if (Stream.of(init, cellId, id).filter(Objects::nonNull).count() > 1) {
      throw new UsageException("give only one of --scrambling-init, --cell-id and --scrambling-id");
    }
    if (rnti != null && cellId == null && id == null) {
      throw new UsageException("--scrambling-rnti goes with --scrambling-id or --cell-id");
    }
  }

  /** c_init of TS 38.211, 7.3.2.3. */
  public OptionalInt pdcch(Line line) {
    return init(line, cellId != null && rnti == null ? "0" : rnti, Scrambling::pdcchInit);
  }

  /** c_init of TS 38.211, 6.3.2.5.1. */
  public OptionalInt pucch(Line line) {
    return init(line, rnti, Scrambling::pucchInit);
  }

  private OptionalInt init(Line line, @Nullable String rntiText, IntBinaryOperator formula) {
    Object given = line.value("scramblingInit");
    String text = given == null ? init : given.toString();
    if (text != null) {
      return OptionalInt.of(Numbers.upTo(Integer.MAX_VALUE, "c_init", text));
    }
    OptionalInt identity = identity();
    if (identity.isEmpty()) {
      return identity;
    }
    if (rntiText == null) {
      throw new UsageException(
          "--scrambling-rnti is needed too: the C-RNTI, or 0 on a PDCCH in a common search space");
    }
    return OptionalInt.of(formula.applyAsInt(Numbers.rnti(rntiText), identity.getAsInt()));
  }

  private OptionalInt identity() {
    if (cellId != null) {
      return OptionalInt.of(Numbers.upTo(MAX_CELL_ID, "--cell-id", cellId));
    }
    return id == null
        ? OptionalInt.empty()
        : OptionalInt.of(Numbers.upTo(MAX_ID, "--scrambling-id", id));
  }
}
