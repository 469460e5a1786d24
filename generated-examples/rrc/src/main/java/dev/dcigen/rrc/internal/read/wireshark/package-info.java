/** Reads Wireshark's text, PDML and JSON, which show the same tree of labels. Not API. */
@NullMarked
package dev.dcigen.rrc.internal.read.wireshark;

import org.jspecify.annotations.NullMarked;
