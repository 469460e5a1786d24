/** What the packages of this module share. It is no part of the API. */
@NullMarked
package dev.dcigen.nr.internal;

import org.jspecify.annotations.NullMarked;
