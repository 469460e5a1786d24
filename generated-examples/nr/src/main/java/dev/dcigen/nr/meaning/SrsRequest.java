package dev.dcigen.nr.meaning;

import java.util.Map;

/**
 * An SRS request (TS 38.212, Tables 7.3.1.1.2-24 and 7.3.1.1.3-1).
 *
 * @param trigger the aperiodicSRS-ResourceTrigger of the sets to send, or 0 for none
 * @param supplementaryUplink whether they are those of the supplementary uplink
 */
public record SrsRequest(int trigger, boolean supplementaryUplink) implements Meaning {
  @Override
  public Map<String, Object> toMap() {
    return Plain.map("trigger", trigger, "supplementaryUplink", supplementaryUplink);
  }

  @Override
  public String text() {
    return trigger == 0
        ? "no SRS"
        : "SRS resource sets with trigger " + trigger + (supplementaryUplink ? ", on SUL" : "");
  }
}
