package dev.dcigen.benchmarks.simulation;

import dev.dcigen.runtime.BitString;
import java.util.Random;

/** BPSK in white noise. {@link Random} is specified, so a seed gives the same blocks on any JDK. */
public final class Channel {
  /** The RNTI of every DCI that is sent. */
  public static final int RNTI = 0x4601;

  private final Random random = new Random(38_212);

  public BitString payload(int size) {
    byte[] bytes = new byte[(size + 7) / 8];
    random.nextBytes(bytes);
    return BitString.fromBytes(bytes, 0, size);
  }

  /** The LLRs of these bits at an Es/N0, in dB for each coded bit. */
  public float[] send(BitString coded, double decibels) {
    double variance = 0.5 / Math.pow(10, decibels / 10);
    float[] llrs = noise(coded.length());
    for (int i = 0; i < llrs.length; i++) {
      double received = (coded.get(i) ? -1 : 1) + Math.sqrt(variance) * llrs[i];
      llrs[i] = (float) (2 * received / variance);
    }
    return llrs;
  }

  /** The LLRs where nothing was sent. */
  public float[] noise(int count) {
    float[] llrs = new float[count];
    for (int i = 0; i < count; i++) {
      llrs[i] = (float) random.nextGaussian();
    }
    return llrs;
  }
}
