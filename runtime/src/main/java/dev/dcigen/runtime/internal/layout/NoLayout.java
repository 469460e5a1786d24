package dev.dcigen.runtime.internal.layout;

/** Why a table has no layout for a configuration and size. The message lacks the table's name. */
public final class NoLayout extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What stands in the way. */
  public enum Obstacle {
    /** Every case fails a requirement. */
    REQUIREMENT,
    /** The size does not suit the rows or the configuration. */
    SIZE,
    /** Rows overlap, or lie outside any payload. */
    POSITION,
    /** There are more cases than the engine lays out. */
    CASES
  }

  private final Obstacle obstacle;
  private final String demand;

  NoLayout(Obstacle obstacle, String message) {
    this(obstacle, message, message);
  }

  NoLayout(Obstacle obstacle, String message, String demand) {
    super(message, null, false, false);
    this.obstacle = obstacle;
    this.demand = demand;
  }

  static NoLayout tooShort(int needed, int size) {
    String demand = "the fields need " + needed + " bits";
    return new NoLayout(Obstacle.SIZE, demand + ", but the size is " + size, demand);
  }

  /** What stands in the way. */
  public Obstacle obstacle() {
    return obstacle;
  }

  /** For a wrong size, what asks for another: "the fields need 15 bits". */
  public String demand() {
    return demand;
  }
}
