/** What meanings need to know of bits, keys and vendors' tables. Not part of the API. */
@NullMarked
package dev.dcigen.nr.meaning.internal;

import org.jspecify.annotations.NullMarked;
