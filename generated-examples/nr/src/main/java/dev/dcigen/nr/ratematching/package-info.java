/**
 * The sizes that rate matching of a shared channel needs: the transport block (TS 38.214, 5.1.3.2
 * and 6.1.4.2), its code blocks (TS 38.212, 5.2.2) and the limited buffer (TS 38.212, 5.4.2.1).
 */
@NullMarked
package dev.dcigen.nr.ratematching;

import org.jspecify.annotations.NullMarked;
