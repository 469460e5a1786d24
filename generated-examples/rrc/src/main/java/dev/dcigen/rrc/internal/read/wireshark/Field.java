package dev.dcigen.rrc.internal.read.wireshark;

import dev.dcigen.rrc.internal.Spelling;
import java.util.List;

/** An item of Wireshark's tree, with the label that {@code tshark -V} prints for it. */
record Field(String label, Spelling spelling, int line, List<Field> children) {}
