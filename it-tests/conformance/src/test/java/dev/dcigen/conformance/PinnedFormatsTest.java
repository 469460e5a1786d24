package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import dev.dcigen.annotations.Pinned;
import dev.dcigen.nr.dci.Dci0_0;
import dev.dcigen.nr.dci.Dci0_1;
import dev.dcigen.nr.dci.Dci0_3;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.nr.dci.Dci1_0Paging;
import dev.dcigen.nr.dci.Dci1_1;
import dev.dcigen.nr.dci.Dci1_3;
import dev.dcigen.nr.dci.Dci1_3Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.MessageReader;
import dev.dcigen.runtime.MessageWriter;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Pinned codecs of the standard formats give the bits of bound ones, and encoding undoes decoding.
 */
class PinnedFormatsTest {
  @Pinned(table = Dci1_0.class, size = 39, config = "coreset0Size=48")
  interface WithPdcchOrder {}

  @Pinned(
      table = Dci1_0Paging.class,
      size = 39,
      config = {"coreset0Size=24", "sharedSpectrum=true", "trsAvailabilityBits=3"})
  interface Paging {}

  @Pinned(table = Dci0_0.class, size = 35, config = "uplink.initialBwpSize=256")
  interface Truncated {}

  @Pinned(
      table = Dci0_0.class,
      size = 41,
      config = {"uplink.initialBwpSize=106", "supplementaryUplink.initialBwpSize=25"})
  interface TwoCarriers {}

  @Pinned(
      table = Dci0_1.class,
      size = 70,
      config = {
        "pdcch.rnti=CS",
        "sharedSpectrum=true",
        "configuredGrant.downlinkFeedback=true",
        "configuredGrant.extendedHarqProcesses=true",
        "uplink.activeBwpSize=273",
        "uplink.multiPuschCounts=1,8,3",
        "uplink.maxCodeBlockGroups=8",
        "uplink.reportTriggerSize=6",
        "supplementaryUplink.activeBwpSize=52"
      })
  interface EveryChoice {}

  @Pinned(
      table = Dci1_1.class,
      size = 90,
      config = {
        "downlink.activeBwpSize=273",
        "downlink.maxCodewords=2",
        "downlink.multiPdschCounts=4,1,8"
      })
  interface SeveralPdschs {}

  @Pinned(
      table = Dci0_3.class,
      size = 80,
      config = {
        "format0_3.timeDomainEntries=64",
        "format0_3.sriType=type1a",
        "format0_3.precodingInformationType=type2",
        "format0_3.antennaPortsType=type1a",
        "format0_3.cells[0].activeBwpSize=273",
        "format0_3.cells[0].rvBits=2",
        "format0_3.cells[0].srsResources=2",
        "format0_3.cells[1].activeBwpSize=51",
        "format0_3.cells[1].rvBits=0",
        "format0_3.cells[1].transformPrecoder=true"
      })
  interface UplinkCells {}

  @Pinned(
      table = Dci1_3.class,
      size = 140,
      config = {
        "format1_3.timeDomainEntries=8",
        "format1_3.antennaPortsType=type2",
        "format1_3.cells[0].activeBwpSize=273",
        "format1_3.cells[0].rvBits=2",
        "format1_3.cells[1].activeBwpSize=51",
        "format1_3.cells[1].rvBits=1",
        "format1_3.cells[1].maxCodewords=2",
        "format1_3.cells[2].activeBwpSize=106",
        "format1_3.cells[2].rvBits=0",
        "format1_3.combinations[0].cells=1",
        "format1_3.combinations[1].cells=2,0",
        "format1_3.combinations[2].cells=0,1,2"
      })
  interface DownlinkCombinations {}

  static List<Codec<?>> pins() {
    return List.of(
        PinnedFormatsTestWithPdcchOrderCodec.INSTANCE,
        PinnedFormatsTestPagingCodec.INSTANCE,
        PinnedFormatsTestTruncatedCodec.INSTANCE,
        PinnedFormatsTestTwoCarriersCodec.INSTANCE,
        PinnedFormatsTestEveryChoiceCodec.INSTANCE,
        PinnedFormatsTestSeveralPdschsCodec.INSTANCE,
        PinnedFormatsTestUplinkCellsCodec.INSTANCE,
        PinnedFormatsTestDownlinkCombinationsCodec.INSTANCE);
  }

  @ParameterizedTest
  @MethodSource("pins")
  void pinnedAndBoundAgreeInEveryLayout(Codec<?> pinned) {
    Codec<?> bound = pinned.descriptor().bind(pinned.config(), pinned.size());
    Random random = new Random(38212);
    List<MessageReader> readers = List.of(pinned.reader(), bound.reader());
    List<MessageWriter> writers = List.of(pinned.writer(), bound.writer());
    for (int round = 0; round < 50; round++) {
      for (Layout layout : bound.layouts()) {
        Map<String, Long> values = randomValues(layout, random);
        BitString payload = bits(layout, values, pinned.descriptor().name().startsWith("1"));
        for (MessageReader reader : readers) {
          assertThat(reader.read(payload.toBytes(), 0, payload.length()).layout())
              .isEqualTo(layout);
          values.forEach(
              (name, value) ->
                  assertWithMessage(name).that(Typed.get(reader, name)).isEqualTo(value));
        }
        for (MessageWriter writer : writers) {
          writer.reset();
          values.forEach((name, value) -> Typed.set(writer, name, value));
          assertThat(writer.toBits()).isEqualTo(payload);
        }
      }
    }
  }

  @Test
  void blocksAreReadAndWrittenWithoutAllocation() {
    Codec<?> pinned = PinnedFormatsTestDownlinkCombinationsCodec.INSTANCE;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Codec<?> codec : List.of(pinned, pinned.descriptor().bind(pinned.config(), 140))) {
      Dci1_3Codec.Writer writer = ((Dci1_3Codec) codec).writer();
      Dci1_3Codec.Reader reader = ((Dci1_3Codec) codec).reader();
      byte[] buffer = new byte[18];
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 20; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        writer.reset();
        writer.scheduledCellsIndicator(1 + round % 2).tb1Mcs(2, round).writeTo(buffer, 0);
        int mcs = reader.read(buffer, 0, 140).tb1Mcs(2);
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        assertThat(mcs).isEqualTo(round);
      }
      assertThat(least).isEqualTo(0);
    }
  }

  private static Map<String, Long> randomValues(Layout layout, Random random) {
    Map<String, Long> values = new HashMap<>();
    for (Slot slot : layout.slots()) {
      if (slot.width() > 0
          && (slot.row().kind() == Row.Kind.FIELD || slot.row().kind() == Row.Kind.RESERVED)) {
        values.put(slot.name(), random.nextLong() >>> -slot.width());
      }
    }
    // Only a layout's own case may mark a variant.
    values.computeIfPresent("dfiFlag", (name, value) -> 0L);
    if (layout.variant().equals(Optional.of("assignment"))) {
      values.computeIfPresent("frequencyDomainAssignment", (name, value) -> value & ~1L);
    }
    values.putAll(layout.cases().get(random.nextInt(layout.cases().size())));
    return values;
  }

  private static BitString bits(Layout layout, Map<String, Long> values, boolean downlink) {
    BitString bits = BitString.EMPTY;
    for (Slot slot : layout.slots()) {
      long value =
          slot.name().equals("identifier") && downlink ? 1 : values.getOrDefault(slot.name(), 0L);
      bits =
          bits.concat(
              value == 0 ? BitString.zeros(slot.width()) : BitString.of(value, slot.width()));
    }
    return bits;
  }
}
