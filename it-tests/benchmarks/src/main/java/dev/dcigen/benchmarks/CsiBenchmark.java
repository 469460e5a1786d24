package dev.dcigen.benchmarks;

import dev.dcigen.nr.csi.CodebookType;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1Codec;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1Message;
import dev.dcigen.nr.csi.EnhancedTypeIIPart2Codec;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.nr.csi.TypeIPart1;
import dev.dcigen.nr.csi.TypeIPart1Codec;
import dev.dcigen.nr.csi.TypeIPart1Message;
import dev.dcigen.nr.csi.TypeIPart2Codec;
import dev.dcigen.nr.csi.enhanced.CjtPart2Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Decodes both parts of a 32-port CSI report through readers, and encodes part 2 through a writer.
 * With 19 subbands, the enhanced Type II report is the largest of Release 16, and that of CJT the
 * largest there is.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls setUp.
public class CsiBenchmark extends Settings {
  private static final int REPORTS = 16;
  private static final int CJT_RESOURCES = 3;

  @Param({"5", "19"})
  int subbands;

  private final byte[] output = new byte[512];
  private int turn;

  Samples<TypeIPart1, TypeIPart2Codec> typeI;
  private TypeIPart1Codec.Reader typeIPart1;
  private TypeIPart2Codec.Reader typeIPart2;

  Samples<EnhancedTypeIIPart1, EnhancedTypeIIPart2Codec> enhanced;
  private EnhancedTypeIIPart1Codec.Reader enhancedPart1;
  private EnhancedTypeIIPart2Codec.Reader enhancedPart2;
  private EnhancedTypeIIPart2Codec.Writer enhancedWriter;
  private BitString bitmap1;
  private BitString bitmap2;

  Samples<EnhancedTypeIIPart1, CjtPart2Codec> cjt;
  private EnhancedTypeIIPart1Codec.Reader cjtPart1;
  private CjtPart2Codec.Reader cjtPart2;
  private CjtPart2Codec.Writer cjtWriter;
  private BitString cjtBitmap1;
  private BitString cjtBitmap2;

  /** One part 1, and random payloads for the part 2 that follows it. */
  static final class Samples<I, C extends Codec<?>> {
    final CodecFamily<I, C> family;
    final byte[] part1;
    final int part1Size;
    final byte[][] part2 = new byte[REPORTS][];
    final int part2Size;

    Samples(CodecFamily<I, C> family, Message message, I fields) {
      this.family = family;
      part1 = message.toBytes();
      part1Size = message.toBits().length();
      part2Size = family.codec(fields).size();
      Random random = new Random(part2Size);
      for (int i = 0; i < REPORTS; i++) {
        part2[i] = new byte[(part2Size + 7) / 8];
        random.nextBytes(part2[i]);
      }
    }
  }

  @Setup
  public void setUp() {
    Map<String, Object> common =
        Map.of(
            "channel",
            "pusch",
            "reportQuantity",
            "cri-RI-PMI-CQI",
            "ports",
            32,
            "n1",
            4,
            "n2",
            4,
            "allowedRanks",
            List.of(1, 2, 3, 4),
            "subbands",
            subbands,
            "subbandPmi",
            true,
            "subbandCqi",
            true);
    CsiConfig first =
        ImmutableCsiConfig.schema()
            .bind(List.of(common, Map.of("codebookType", "typeI-SinglePanel", "codebookMode", 2)));
    TypeIPart1Message rank1 = TypeIPart1Codec.of(first).builder().widebandCqi(9).build();
    typeI = new Samples<>(TypeIPart2Codec.of(first), rank1, rank1);
    typeIPart1 = TypeIPart1Codec.of(first).reader();
    typeIPart2 = typeI.family.codec(rank1).reader();

    CsiConfig second =
        ImmutableCsiConfig.schema()
            .bind(
                List.of(
                    common,
                    Map.of(
                        "codebookType",
                        "typeII-r16",
                        "paramCombination",
                        6,
                        "pmiSubbandsPerCqiSubband",
                        2,
                        "narrowEdgeSubbands",
                        0)));
    // Rank 4 with all 2 K0 coefficients, where K0 = 4 ceil(subbands / 2) (TS 38.214, 5.2.2.2.5).
    EnhancedTypeIIPart1Message rank4 =
        EnhancedTypeIIPart1Codec.of(second)
            .builder()
            .ri(3)
            .nonZeroCoefficients(8 * ((subbands + 1) / 2) - 1)
            .build();
    enhanced = new Samples<>(EnhancedTypeIIPart2Codec.of(second), rank4, rank4);
    enhancedPart1 = EnhancedTypeIIPart1Codec.of(second).reader();
    enhancedPart2 =
        enhanced.family.codec(rank4).reader().read(enhanced.part2[0], 0, enhanced.part2Size);
    enhancedWriter = enhanced.family.codec(rank4).writer();
    bitmap1 = enhancedPart2.i17Group1();
    bitmap2 = enhancedPart2.i17Group2();

    setUpCjt(ImmutableCsiConfig.builder(second));
  }

  private void setUpCjt(ImmutableCsiConfig.Builder enhancedKeys) {
    CsiConfig config =
        enhancedKeys
            .codebookType(CodebookType.TYPE_II_CJT_R18)
            .subbandPmi(false)
            .resources(CJT_RESOURCES)
            .beamCombinations(List.of(5))
            .paramCombination(7)
            .codebookMode(1)
            .numberOfO3(4)
            .build();
    EnhancedTypeIIPart1Codec codec = EnhancedTypeIIPart1Codec.of(config);
    EnhancedTypeIIPart1Message rank4 =
        codec
            .builder()
            .ri(3)
            .selectedResources(0b111)
            .nonZeroCoefficients(2 * config.k0() - 1)
            .build();
    cjt = new Samples<>(CjtPart2Codec.of(config), rank4, rank4);
    cjtPart1 = codec.reader();
    cjtPart2 = cjt.family.codec(rank4).reader().read(cjt.part2[0], 0, cjt.part2Size);
    cjtWriter = cjt.family.codec(rank4).writer();
    cjtBitmap1 = cjtPart2.i17Group1();
    cjtBitmap2 = cjtPart2.i17Group2();
  }

  private int next() {
    turn = (turn + 1) % REPORTS;
    return turn;
  }

  @Benchmark
  public void decodeTypeISubbandBound(Blackhole sink) {
    TypeIPart1Codec.Reader first = typeIPart1.read(typeI.part1, 0, typeI.part1Size);
    TypeIPart2Codec.Reader second =
        typeIPart2.use(typeI.family.codec(first)).read(typeI.part2[next()], 0, typeI.part2Size);
    sink.consume(first.widebandCqi());
    sink.consume(second.i11());
    sink.consume(second.i12());
    for (int subband = 0; subband < subbands; subband++) {
      sink.consume(first.subbandCqi(subband));
      sink.consume(second.subbandI2(subband));
    }
  }

  @Benchmark
  public void decodeEnhancedTypeIIBound(Blackhole sink) {
    EnhancedTypeIIPart1Codec.Reader first =
        enhancedPart1.read(enhanced.part1, 0, enhanced.part1Size);
    EnhancedTypeIIPart2Codec.Reader second =
        enhancedPart2
            .use(enhanced.family.codec(first))
            .read(enhanced.part2[next()], 0, enhanced.part2Size);
    sink.consume(first.widebandCqi());
    for (int subband = 0; subband < subbands; subband++) {
      sink.consume(first.subbandCqi(subband));
    }
    sink.consume(second.i11());
    sink.consume(second.i12());
    sink.consume(second.i15());
    for (int layer = 0; layer < 4; layer++) {
      sink.consume(second.i18(layer));
      sink.consume(second.i23(layer));
      sink.consume(second.i16(layer));
    }
    for (int k = 0, count = second.i24Group1Count(); k < count; k++) {
      sink.consume(second.i24Group1(k));
      sink.consume(second.i25Group1(k));
    }
    for (int k = 0, count = second.i24Group2Count(); k < count; k++) {
      sink.consume(second.i24Group2(k));
      sink.consume(second.i25Group2(k));
    }
    for (int from = 0, length = second.i17Group1Length(); from < length; from += 64) {
      sink.consume(second.i17Group1Bits(from, Math.min(64, length - from)));
    }
    for (int from = 0, length = second.i17Group2Length(); from < length; from += 64) {
      sink.consume(second.i17Group2Bits(from, Math.min(64, length - from)));
    }
  }

  @Benchmark
  public int encodeEnhancedTypeIIBound() {
    int seed = next();
    EnhancedTypeIIPart2Codec.Writer writer =
        enhancedWriter.i11(seed).i12(seed).i17Group1(bitmap1).i17Group2(bitmap2);
    for (int layer = 0; layer < 4; layer++) {
      writer.i18(layer, seed & 7).i23(layer, seed).i16(layer, seed);
    }
    for (int k = 0, count = enhancedPart2.i24Group1Count(); k < count; k++) {
      writer.i24Group1(k, (seed + k) & 7).i25Group1(k, (seed + k) & 15);
    }
    for (int k = 0, count = enhancedPart2.i24Group2Count(); k < count; k++) {
      writer.i24Group2(k, (seed + k) & 7).i25Group2(k, (seed + k) & 15);
    }
    return writer.writeTo(output, 0);
  }

  @Benchmark
  public void decodeCjtBound(Blackhole sink) {
    EnhancedTypeIIPart1Codec.Reader first = cjtPart1.read(cjt.part1, 0, cjt.part1Size);
    CjtPart2Codec.Reader second =
        cjtPart2.use(cjt.family.codec(first)).read(cjt.part2[next()], 0, cjt.part2Size);
    sink.consume(first.widebandCqi());
    for (int subband = 0; subband < subbands; subband++) {
      sink.consume(first.subbandCqi(subband));
    }
    sink.consume(first.selectedResources());
    for (int j = 0; j < CJT_RESOURCES; j++) {
      sink.consume(second.i11(j));
      sink.consume(second.i12(j));
    }
    sink.consume(second.i19(0));
    sink.consume(second.i19(1));
    sink.consume(second.i15());
    for (int layer = 0; layer < 4; layer++) {
      sink.consume(second.i18(layer));
      sink.consume(second.i23(layer));
      sink.consume(second.i16(layer));
    }
    for (int k = 0, count = second.i24Group1Count(); k < count; k++) {
      sink.consume(second.i24Group1(k));
      sink.consume(second.i25Group1(k));
    }
    for (int k = 0, count = second.i24Group2Count(); k < count; k++) {
      sink.consume(second.i24Group2(k));
      sink.consume(second.i25Group2(k));
    }
    for (int from = 0, length = second.i17Group1Length(); from < length; from += 64) {
      sink.consume(second.i17Group1Bits(from, Math.min(64, length - from)));
    }
    for (int from = 0, length = second.i17Group2Length(); from < length; from += 64) {
      sink.consume(second.i17Group2Bits(from, Math.min(64, length - from)));
    }
  }

  @Benchmark
  public int encodeCjtBound() {
    int seed = next();
    CjtPart2Codec.Writer writer =
        cjtWriter.i17Group1(cjtBitmap1).i17Group2(cjtBitmap2).i19(0, seed).i19(1, seed);
    for (int j = 0; j < CJT_RESOURCES; j++) {
      writer.i11(j, seed).i12(j, seed);
    }
    for (int layer = 0; layer < 4; layer++) {
      writer.i18(layer, seed & 7).i23(layer, seed).i16(layer, seed);
    }
    for (int k = 0, count = cjtPart2.i24Group1Count(); k < count; k++) {
      writer.i24Group1(k, (seed + k) & 7).i25Group1(k, (seed + k) & 15);
    }
    for (int k = 0, count = cjtPart2.i24Group2Count(); k < count; k++) {
      writer.i24Group2(k, (seed + k) & 7).i25Group2(k, (seed + k) & 15);
    }
    return writer.writeTo(output, 0);
  }
}
