/** Not part of the API. */
@NullMarked
package dev.dcigen.inspect.internal;

import org.jspecify.annotations.NullMarked;
