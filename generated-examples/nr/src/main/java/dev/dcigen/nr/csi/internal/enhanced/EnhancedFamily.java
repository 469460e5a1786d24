package dev.dcigen.nr.csi.internal.enhanced;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1Codec;
import dev.dcigen.nr.csi.EnhancedTypeIIPart2Codec;
import dev.dcigen.nr.csi.enhanced.CjtPart2Codec;
import dev.dcigen.nr.csi.enhanced.CjtPortSelectionPart2Codec;
import dev.dcigen.nr.csi.enhanced.DopplerPart2Codec;
import dev.dcigen.nr.csi.enhanced.PortSelectionPart2Codec;
import dev.dcigen.nr.csi.internal.CommonFields;
import dev.dcigen.nr.csi.internal.Family;
import dev.dcigen.nr.csi.internal.Findings;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.function.Function;

/** Reports of the enhanced Type II codebooks (TS 38.214, 5.2.2.2.5 to 5.2.2.2.11). */
public final class EnhancedFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    return EnhancedTypeIIPart1Codec.of(config);
  }

  @Override
  public Function<Message, Codec<?>> part2(CsiConfig config) {
    return Family.following(EnhancedTypeIIPart1.class, codecs(config));
  }

  private static CodecFamily<EnhancedTypeIIPart1, ?> codecs(CsiConfig config) {
    if (config.cjt()) {
      return config.portSelection()
          ? CjtPortSelectionPart2Codec.of(config)
          : CjtPart2Codec.of(config);
    } else if (config.furtherEnhanced()) {
      return PortSelectionPart2Codec.of(config);
    }
    return config.doppler() ? DopplerPart2Codec.of(config) : EnhancedTypeIIPart2Codec.of(config);
  }

  /** The lowest rank with one coefficient for each layer, on all resources. */
  @Override
  public Message samplePart1(Codec<?> part1) {
    EnhancedTypeIIPart1Codec codec = (EnhancedTypeIIPart1Codec) part1;
    CsiConfig config = codec.config();
    return codec
        .builder()
        .selectedResources(config.selectsResources() ? (1 << config.resources()) - 1 : 0)
        .nonZeroCoefficients(config.rankOf(0) - 1)
        .build();
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CommonFields.read(message, found);
    CsiConfig config = message.report().config();
    EnhancedTypeIIPart1 part1 = (EnhancedTypeIIPart1) message.part1();
    Message part2 = message.part2().orElse(null);
    List<Resource> resources = Resource.selectedBy(config, part1);
    new SpatialBasis(config, found).read(resources, part2);
    if (part2 == null) {
      return;
    }
    int rank = found.rank.orElseThrow();
    Coefficients coefficients =
        new Coefficients(config, rank, part1.nonZeroCoefficients() + 1, part2, found);
    boolean sound = coefficients.checkIndicators(Resource.beamsOf(resources));
    if (new LayerBases(config, rank, found).read(part2) && sound && config.keepsLevel(1)) {
      coefficients.read(new Places(config, resources, found.basisVectors, found.dopplerVectors));
    }
  }
}
