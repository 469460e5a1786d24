package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.MissingMember;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The connections that the user may mean. UEs differ in much that changes no size, so they are
 * compared by the answer that is asked for.
 */
public final class Candidates {
  private final Subjects subjects;
  private final Choice choice;
  private final List<Subject> all;

  /**
   * Applies a choice.
   *
   * @throws DciException if it leaves one subject, and that does not have what is chosen
   */
  public Candidates(Subjects subjects, Choice choice) {
    this.subjects = subjects;
    this.choice = choice;
    this.all = subjects.candidates(choice);
    if (all.size() == 1) {
      all.get(0).snapshot(choice);
    }
  }

  /** What the user should know about the messages. */
  public List<String> warnings() {
    return subjects.warnings(choice);
  }

  /**
   * The answer for the last candidate, which the others must share.
   *
   * @param compared the part of an answer that must be equal
   * @throws DciException if they differ, or if every one is refused
   */
  public <T> T agreed(Function<Snapshot, T> question, Function<T, ?> compared) {
    Function<Subject, Optional<?>> outcome = subject -> attempt(subject, question).map(compared);
    Subject last = all.get(all.size() - 1);
    if (all.size() > 1) {
      Optional<?> expected = outcome.apply(last);
      Set<Object> seen = new HashSet<>(List.of(last.content()));
      for (Subject other : all) {
        if (seen.add(other.content()) && !outcome.apply(other).equals(expected)) {
          throw differing(outcome);
        }
      }
    }
    return answer(last, question);
  }

  /** The RNTIs of the candidates, and of the connections that are not among them. */
  public Rntis rntis() {
    return new Rntis(all, subjects.all(), choice);
  }

  private <T> T answer(Subject subject, Function<Snapshot, T> question) {
    try {
      return question.apply(subject.snapshot(choice));
    } catch (MissingMember e) {
      throw Delta.isMaintained(e.member()) ? e.ofDelta() : e;
    }
  }

  private <T> Optional<T> attempt(Subject subject, Function<Snapshot, T> question) {
    try {
      return Optional.of(answer(subject, question));
    } catch (DciException e) {
      // Choosing this subject shows the reason.
      return Optional.empty();
    }
  }

  /** Gives equal configurations one letter. */
  private DciException differing(Function<Subject, Optional<?>> outcome) {
    List<Object> distinct = new ArrayList<>();
    String list =
        subjects.list(
            subject -> {
              Object answer = outcome.apply(subject).orElse(null);
              if (answer == null) {
                return " (no answer; choose it to see why)";
              }
              if (!distinct.contains(answer)) {
                distinct.add(answer);
              }
              return " (configuration " + (char) ('A' + distinct.indexOf(answer)) + ")";
            });
    return new DciException(
        Reason.AMBIGUOUS,
        "ue",
        "The input has several connections or cells, and their configurations differ. Choose one"
            + " with --ue (in Java, RrcDumps.ue):"
            + list);
  }
}
