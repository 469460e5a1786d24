package dev.dcigen.coding.decoding;

import dev.dcigen.coding.internal.polar.PolarCode;
import dev.dcigen.runtime.BitString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A list decoder as in the textbook: min-sum on doubles, bit by bit, with no shortcut. */
final class PlainListDecoder {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Path(double metric, byte[] inputs) {}

  /** A path at the end of a run of inputs, its index at the start, and the run's coded bits. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Branch(Path path, int parent, byte[] coded) {}

  private final PolarCode code;
  private final int listSize;

  PlainListDecoder(PolarCode code, int listSize) {
    this.code = code;
    this.listSize = listSize;
  }

  /** The blocks of the final list, best first, for the N LLRs of the mother code. */
  List<BitString> decode(float[] llrs) {
    double[] channel = new double[llrs.length];
    for (int n = 0; n < llrs.length; n++) {
      channel[n] = llrs[n];
    }
    Path empty = new Path(0, new byte[code.length()]);
    return descend(List.of(empty), List.of(channel), 0).stream()
        .map(Branch::path)
        .sorted(Comparator.comparingDouble(Path::metric))
        .map(this::block)
        .toList();
  }

  private List<Branch> descend(List<Path> paths, List<double[]> llrs, int first) {
    int half = llrs.get(0).length / 2;
    if (half == 0) {
      return decide(paths, llrs, first);
    }
    List<double[]> upper = new ArrayList<>();
    for (double[] in : llrs) {
      double[] out = new double[half];
      for (int i = 0; i < half; i++) {
        double least = Math.min(Math.abs(in[i]), Math.abs(in[half + i]));
        out[i] = Math.copySign(least, in[i] * in[half + i]);
      }
      upper.add(out);
    }
    List<Branch> lefts = descend(paths, upper, first);
    List<Path> halfway = new ArrayList<>();
    List<double[]> lower = new ArrayList<>();
    for (Branch left : lefts) {
      double[] in = llrs.get(left.parent);
      double[] out = new double[half];
      for (int i = 0; i < half; i++) {
        out[i] = in[half + i] + (1 - 2 * left.coded[i]) * in[i];
      }
      halfway.add(left.path);
      lower.add(out);
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch right : descend(halfway, lower, first + half)) {
      Branch left = lefts.get(right.parent);
      byte[] coded = new byte[2 * half];
      for (int i = 0; i < half; i++) {
        coded[i] = (byte) (left.coded[i] ^ right.coded[i]);
        coded[half + i] = right.coded[i];
      }
      branches.add(new Branch(right.path, left.parent, coded));
    }
    return branches;
  }

  private List<Branch> decide(List<Path> paths, List<double[]> llrs, int n) {
    List<Branch> branches = new ArrayList<>();
    for (int parent = 0; parent < paths.size(); parent++) {
      Path path = paths.get(parent);
      for (byte bit = 0; bit < 2; bit++) {
        if (code.isInformation(n) || bit == fixedBit(path, n)) {
          byte[] inputs = bit == 0 ? path.inputs : path.inputs.clone();
          inputs[n] = bit;
          double cost = Math.max(0, (2 * bit - 1) * llrs.get(parent)[0]);
          branches.add(new Branch(new Path(path.metric + cost, inputs), parent, new byte[] {bit}));
        }
      }
    }
    if (branches.size() <= listSize) {
      return branches;
    }
    branches.sort(Comparator.comparingDouble(branch -> branch.path.metric));
    return branches.subList(0, listSize);
  }

  private int fixedBit(Path path, int n) {
    int sum = 0;
    for (int i = n - 5; i >= 0 && code.isParityCheck(n); i -= 5) {
      sum ^= code.isInformation(i) ? path.inputs[i] : 0;
    }
    return sum;
  }

  private BitString block(Path path) {
    StringBuilder bits = new StringBuilder();
    for (int k = 0; k < code.blockBits(); k++) {
      bits.append(path.inputs[code.inputOf(k)]);
    }
    return BitString.parse(bits.toString());
  }
}
