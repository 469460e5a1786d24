package dev.dcigen.processor.report;

/** A fault in the user's code. It ends the work on one type, and on no other. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Source source;
  private final Problem problem;

  Fault(Source source, Problem problem, String message) {
    super(message, null, false, false);
    this.source = source;
    this.problem = problem;
  }

  /** Where the fault is. */
  public Source source() {
    return source;
  }

  /** Which fault it is. */
  public Problem problem() {
    return problem;
  }
}
