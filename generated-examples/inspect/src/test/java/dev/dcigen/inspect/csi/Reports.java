package dev.dcigen.inspect.csi;

import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reports from keys, written as {@code key=value} with spaces between. */
final class Reports {
  private static final String PMI = "reportQuantity=cri-RI-PMI-CQI ";

  /** Part 2 has i11 of 3 bits, i13 of 1 at rank 2, and an i2 of 2 bits at rank 1 and else 1. */
  static final String TYPE_I =
      PMI
          + "channel=pucch codebookType=typeI-SinglePanel ports=4 n1=2 n2=1 codebookMode=1"
          + " allowedRanks=1,2,4 subbands=5 subbandPmi=true";

  /** Part 2 has only the codebook index of each subband: 2 bits at rank 1, and 1 at rank 2. */
  static final String TWO_PORTS =
      PMI
          + "channel=pucch codebookType=typeI-SinglePanel ports=2 allowedRanks=1,2 subbands=3"
          + " subbandPmi=true";

  static final String ENHANCED =
      PMI
          + "channel=pusch codebookType=typeII-r16 ports=32 n1=4 n2=4 allowedRanks=1,2,3,4"
          + " subbands=13 paramCombination=4 pmiSubbandsPerCqiSubband=1";

  static final String RSRP = "reportQuantity=ssb-Index-RSRP resources=4";

  private Reports() {}

  static CsiReport of(String settings) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (String setting : settings.split(" ", -1)) {
      String[] keyAndValue = setting.split("=", 2);
      keys.put(keyAndValue[0], keyAndValue[1]);
    }
    return CsiReport.of(ImmutableCsiConfig.schema().bind(keys));
  }
}
