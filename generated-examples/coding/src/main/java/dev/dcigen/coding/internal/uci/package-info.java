/** What only UCI has: the codes for small blocks, its CRCs, and segmentation. */
@NullMarked
package dev.dcigen.coding.internal.uci;

import org.jspecify.annotations.NullMarked;
