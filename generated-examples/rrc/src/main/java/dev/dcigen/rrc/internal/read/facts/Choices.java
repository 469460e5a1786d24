package dev.dcigen.rrc.internal.read.facts;

import dev.dcigen.rrc.internal.FactTable;
import java.util.List;
import java.util.Map;

/**
 * The alternatives that asn1c's text leaves unnamed, for each CHOICE that is mapped. An alternative
 * whose type is a SEQUENCE without a name of its own needs no row, since asn1c names the type after
 * it.
 */
public final class Choices {
  /** What asn1c shows of a NULL. */
  public static final String NULL = "NULL";

  /** What it shows of an INTEGER. */
  public static final String INTEGER = "INTEGER";

  /**
   * Each word is what is shown, and the alternative: a type's name, the size of a BIT STRING or one
   * of the constants, then "=" and a path through nested choices. The restrictions of Release 18
   * take the form of V18.0.0, in which each bit string names its own dimensions.
   */
  private static final Map<String, List<String>> ALTERNATIVES =
      FactTable.parse(
          """
          message: MIB=mib SIB1=c1/systemInformationBlockType1 SystemInformation=c1/systemInformation
              RRCSetup=c1/rrcSetup RRCReject=c1/rrcReject RRCReconfiguration=c1/rrcReconfiguration
              RRCResume=c1/rrcResume RRCRelease=c1/rrcRelease RRCReestablishment=c1/rrcReestablishment
              SecurityModeCommand=c1/securityModeCommand MobilityFromNRCommand=c1/mobilityFromNRCommand
              MBSBroadcastConfiguration-r17=c1/mbsBroadcastConfiguration-r17
          criticalExtensions: RRCSetup-IEs=rrcSetup RRCReject-IEs=rrcReject RRCResume-IEs=rrcResume
              RRCReconfiguration-IEs=rrcReconfiguration RRCRelease-IEs=rrcRelease
              RRCReestablishment-IEs=rrcReestablishment SecurityModeCommand-IEs=securityModeCommand
              MobilityFromNRCommand-IEs=mobilityFromNRCommand SystemInformation-IEs=systemInformation
              MBSBroadcastConfiguration-r17-IEs=mbsBroadcastConfiguration-r17

          criticalExtensions: RRCConnectionSetup-r8-IEs=c1/rrcConnectionSetup-r8
              RRCConnectionRelease-r8-IEs=c1/rrcConnectionRelease-r8
              RRCConnectionReestablishment-r8-IEs=c1/rrcConnectionReestablishment-r8
          nr-Config-r15: NULL=release

          channelAccessMode-r16: NULL=dynamic SemiStaticChannelAccessConfig-r16=semiStatic
          betaOffsets configuredGrantConfig/uci-OnPUSCH configuredGrantConfigToAddModList-r16/uci-OnPUSCH:
              BetaOffsets=semiStatic
          betaOffsetsDCI-0-2-r16: BetaOffsets=semiStaticDCI-0-2-r16
              oneBit-r16=dynamicDCI-0-2-r16/oneBit-r16 twoBits-r16=dynamicDCI-0-2-r16/twoBits-r16
          locationAndBandwidthBroadcast-r17: NULL=sameAsSib1ConfiguredLocationAndBW INTEGER=locationAndBandwidth
          srs-TPC-PDCCH-Group: SRS-TPC-PDCCH-Config=typeB
          multipanelScheme-r18: SDM-Scheme-r18=sdm-r18/setup SFN-Scheme-r18=sfn-r18/setup

          groupBasedBeamReporting: NULL=enabled
          resourcesForChannel: INTEGER=csi-SSB-ResourceSet
          resourcesForChannel2-r17: INTEGER=csi-SSB-ResourceSet2-r17
          csi-ReportConfigToAddModList/reportQuantity: NULL=none NULL=cri-RI-PMI-CQI NULL=cri-RI-i1
              NULL=cri-RI-CQI NULL=cri-RSRP NULL=ssb-Index-RSRP NULL=cri-RI-LI-PMI-CQI
          csi-ReportConfigToAddModList/reportQuantity-r16: NULL=cri-SINR-r16 NULL=ssb-Index-SINR-r16
          reportQuantity-r17: NULL=cri-RSRP-Index-r17 NULL=ssb-Index-RSRP-Index-r17
              NULL=cri-SINR-Index-r17 NULL=ssb-Index-SINR-Index-r17
          csi-ReportingBand: 3=subbands3 4=subbands4 5=subbands5 6=subbands6 7=subbands7 8=subbands8
              9=subbands9 10=subbands10 11=subbands11 12=subbands12 13=subbands13 14=subbands14
              15=subbands15 16=subbands16 17=subbands17 18=subbands18 19=subbands19-v1530
          n1-n2: 8=two-one$ 64=two-two$ 16=four-one$ 96=three-two$ 24=six-one$ 128=four-two$ 32=eight-one$
              192=four-three$ 192=six-two$ 48=twelve-one$ 256=four-four$ 256=eight-two$ 64=sixteen-one$
          ng-n1-n2: 8=two-two-one% 16=two-four-one% 8=four-two-one% 64=two-two-two% 32=two-eight-one%
              16=four-four-one% 128=two-four-two% 64=four-two-two%
          n1-n2-codebookSubsetRestriction n1-n2-codebookSubsetRestriction-r16:
              16=two-one 43=two-two 32=four-one 59=three-two 48=six-one 75=four-two 64=eight-one
              107=four-three 107=six-two 96=twelve-one 139=four-four 139=eight-two 128=sixteen-one

          codebookConfig-r18/codebookType: typeII-CJT-r18=type2/typeII-CJT-r18
              typeII-CJT-PortSelection-r18=type2/typeII-CJT-PortSelection-r18
              typeII-Doppler-r18=type2/typeII-Doppler-r18
              typeII-DopplerPortSelection-r18=type2/typeII-DopplerPortSelection-r18
          n1-n2-codebookSubsetRestriction-r18 n1-n2-codebookSubsetRestrictionList-r18 cbsr-list-r18:
              8=two-one 27=two-two 16=four-one 35=three-two 24=six-one 43=four-two 32=eight-one
              59=four-three 59=six-two 48=twelve-one 75=four-four 75=eight-two 64=sixteen-one
          n1-n2-codebookSubsetRestriction-r18 n1-n2-codebookSubsetRestrictionList-r18:
              NULL=two-one NULL=two-two NULL=four-one NULL=three-two NULL=six-one NULL=four-two NULL=eight-one
              NULL=four-three NULL=twelve-one NULL=four-four NULL=eight-two NULL=sixteen-one
          portSubsetIndicator-r18: 2=p2 4=p4 8=p8 12=p12 16=p16 24=p24 32=p32
          """
              .replace("$", "-TypeI-SinglePanel-Restriction")
              .replace("%", "-TypeI-MultiPanel-Restriction"));

  private Choices() {}

  /** The alternatives that are shown in this way, each as the names of its nested choices. */
  public static List<List<String>> shownAs(Place place, String shown) {
    return place.in(ALTERNATIVES).stream()
        .filter(fact -> fact.startsWith(shown + "="))
        .map(fact -> List.of(fact.substring(shown.length() + 1).split("/", -1)))
        .toList();
  }
}
