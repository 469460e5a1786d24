/**
 * The annotation processor: a one-way pipeline of read, check, plan and emit, with immutable
 * records between the stages. It knows nothing about NR.
 */
@NullMarked
package dev.dcigen.processor;

import org.jspecify.annotations.NullMarked;
