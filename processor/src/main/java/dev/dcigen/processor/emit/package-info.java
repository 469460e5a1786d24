/** The last stage: writes Java source. No text of the user's reaches it unescaped. */
@NullMarked
package dev.dcigen.processor.emit;

import org.jspecify.annotations.NullMarked;
