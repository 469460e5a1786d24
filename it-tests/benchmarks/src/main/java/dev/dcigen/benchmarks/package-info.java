/** JMH benchmarks. A name is the job, then the implementation: {@code decode1_0Pinned}. */
@NullMarked
package dev.dcigen.benchmarks;

import org.jspecify.annotations.NullMarked;
