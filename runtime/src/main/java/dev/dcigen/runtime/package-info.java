/**
 * What generated codecs link against. The first bit sent is the most significant bit of byte 0, and
 * each field goes most significant bit first (TS 38.212, 7.3.1).
 */
@NullMarked
package dev.dcigen.runtime;

import org.jspecify.annotations.NullMarked;
