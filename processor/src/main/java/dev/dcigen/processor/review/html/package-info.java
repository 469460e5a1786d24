/**
 * The page frame, its style and the packet diagram. The {@code dci} command's jar takes this
 * package too, so it uses nothing but {@code java.base}.
 */
@NullMarked
package dev.dcigen.processor.review.html;

import org.jspecify.annotations.NullMarked;
