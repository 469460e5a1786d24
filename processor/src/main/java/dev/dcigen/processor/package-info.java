/**
 * The annotation processor: a one-way pipeline of read, check, plan, emit and review, with
 * immutable records between the stages. It knows nothing about NR.
 */
@NullMarked
package dev.dcigen.processor;

import org.jspecify.annotations.NullMarked;
