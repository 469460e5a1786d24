package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.Description.Status;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The connections of an input in the order of their start, then the cells that none was on. */
public final class Subjects {
  /** The most lines in a list for the user. */
  private static final int MAX_LISTED = 20;

  private final List<Subject> all = new ArrayList<>();
  private final Warnings general;

  Subjects(List<Connection> connections, List<KnownCell> cells, Warnings general) {
    this.general = general;
    connections.stream()
        .filter(Connection::isConfigured)
        .forEach(connection -> all.add(new Subject(all.size() + 1, connection)));
    if (all.isEmpty()) {
      // Nothing could be read for these, and the user is left with the cell alone.
      connections.forEach(connection -> general.addAll(connection.allWarnings()));
    }
    cells.forEach(cell -> all.add(new Subject(all.size() + 1, cell)));
  }

  /** Each of them. */
  public List<Subject> all() {
    return List.copyOf(all);
  }

  /**
   * The chosen one, or else all that the user may mean, whose answers must then agree.
   *
   * @throws DciException if the chosen one is not there
   */
  List<Subject> candidates(Choice choice) {
    if (choice.ue().isPresent()) {
      return List.of(numbered(choice.ue().getAsInt()));
    }
    if (all.isEmpty()) {
      return List.of(new Subject(1, new KnownCell(Node.ABSENT, Origin.UNKNOWN)));
    }
    List<Subject> current = with(Status.CONNECTED, Status.SUSPENDED, Status.RELEASED, Status.ENDED);
    List<Subject> connections = current.isEmpty() ? with(Status.SUPERSEDED) : current;
    return connections.isEmpty() ? all() : connections;
  }

  /** What the user should know about the candidates, and about what is left out. */
  List<String> warnings(Choice choice) {
    Warnings warnings = new Warnings();
    List<Subject> candidates = candidates(choice);
    candidates.forEach(subject -> subject.addWarnings(choice, warnings));
    warnings.addAll(general);
    if (choice.ue().isEmpty()) {
      leftOut(
          Status.SUPERSEDED,
          "an earlier connection, which this one is taken to replace",
          candidates,
          warnings);
      leftOut(
          Status.CELL_ONLY,
          "the system information of another cell, which is not used",
          candidates,
          warnings);
    }
    return warnings.list();
  }

  /** A line for each of the first few, with a remark after it. */
  String list(Function<Subject, String> remark) {
    StringBuilder text = new StringBuilder();
    for (Subject subject : all.subList(0, Math.min(all.size(), MAX_LISTED))) {
      Description description = subject.description();
      text.append("\n  --ue ").append(description.number()).append(": ");
      text.append(description.text()).append(remark.apply(subject));
    }
    if (all.size() > MAX_LISTED) {
      text.append("\n  and ").append(all.size() - MAX_LISTED).append(" more, up to --ue ");
      text.append(all.size());
    }
    return text.toString();
  }

  private Subject numbered(int number) {
    if (number < 1 || number > all.size()) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          "The input has no connection " + number + " for --ue. It has:" + list(subject -> ""));
    }
    return all.get(number - 1);
  }

  private void leftOut(Status status, String what, List<Subject> candidates, Warnings warnings) {
    List<Subject> others = with(status);
    if (!others.isEmpty() && candidates.get(0).description().status() != status) {
      Description last = others.get(others.size() - 1).description();
      String more = others.size() == 1 ? "" : " There are " + others.size() + " such.";
      warnings.add(
          Node.ABSENT,
          last.start() + ": here is " + what + ". --ue " + last.number() + " chooses it." + more);
    }
  }

  private List<Subject> with(Status... statuses) {
    List<Status> wanted = List.of(statuses);
    return all.stream().filter(subject -> wanted.contains(subject.description().status())).toList();
  }
}
