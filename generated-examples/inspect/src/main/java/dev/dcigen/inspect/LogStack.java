package dev.dcigen.inspect;

/** Whose log lines can be read. Later releases add constants, so give a switch a default. */
public enum LogStack {
  /** OpenAirInterface's gNB and UE. */
  OPEN_AIR_INTERFACE("OpenAirInterface", BitOrder.RIGHT),
  /** OCUDU, and srsRAN Project, which it comes from. */
  OCUDU("OCUDU", BitOrder.LEFT),
  /** The NR part of srsRAN_4G. */
  SRSRAN_4G("srsRAN_4G", BitOrder.LEFT),
  /** The text of a Qualcomm modem's packet 0xB885. */
  QUALCOMM("Qualcomm", BitOrder.LEFT);

  private final String title;
  private final BitOrder order;

  LogStack(String title, BitOrder order) {
    this.title = title;
    this.order = order;
  }

  /** The order in which it logs a payload. */
  public BitOrder order() {
    return order;
  }

  /** The name for people. */
  @Override
  public String toString() {
    return title;
  }
}
