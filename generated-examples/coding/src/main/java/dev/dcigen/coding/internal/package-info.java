/** What the codes for DCI and UCI share: scrambling and the checks on soft bits. */
@NullMarked
package dev.dcigen.coding.internal;

import org.jspecify.annotations.NullMarked;
