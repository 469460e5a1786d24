package dev.dcigen.rrc.internal.state;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.rrc.internal.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The RNTIs that RRC gives the UEs that an answer is for. */
public final class Rntis {
  /** The members of PhysicalCellGroupConfig whose RNTIs share their formats with C-RNTI. */
  private static final Map<Rnti, String> MEMBERS =
      Map.of(Rnti.CS, "cs-RNTI", Rnti.MCS_C, "mcs-C-RNTI", Rnti.SP_CSI, "sp-CSI-RNTI");

  private final Map<Rnti, Set<Integer>> values = new EnumMap<>(Rnti.class);
  private final Map<Integer, Description> others = new HashMap<>();

  Rntis(List<Subject> candidates, List<Subject> everyone, Choice choice) {
    values.put(Rnti.C, new HashSet<>());
    MEMBERS.keySet().forEach(type -> values.put(type, new HashSet<>()));
    for (Subject subject : everyone) {
      subject.description().cRnti().ifPresent(value -> others.put(value, subject.description()));
    }
    candidates.forEach(subject -> add(subject.description(), subject.cellGroup(choice)));
    values.replaceAll((type, found) -> Set.copyOf(found));
  }

  private void add(Description connection, Node group) {
    // A secondary cell group has a C-RNTI of its own, which only its sync gives.
    Node assigned = group.at("spCellConfig", "reconfigurationWithSync", "newUE-Identity");
    List<Integer> own = new ArrayList<>(numbers(assigned));
    connection.cRnti().ifPresent(own::add);
    own.forEach(others::remove);
    add(Rnti.C, !own.isEmpty(), own);
    Node physical = group.get("physicalCellGroupConfig");
    MEMBERS.forEach(
        (type, name) -> {
          Node member = physical.get(name);
          List<Integer> found = numbers(member.get("setup").or(member));
          boolean absent = physical.exists() && member.isRelease();
          add(type, absent || !found.isEmpty(), found);
        });
  }

  /** What is not known of one candidate is not known at all. */
  private void add(Rnti type, boolean known, List<Integer> found) {
    Set<Integer> soFar = values.get(type);
    if (known && soFar != null) {
      soFar.addAll(found);
    } else {
      values.remove(type);
    }
  }

  private static List<Integer> numbers(Node value) {
    return value.text().matches("\\d{1,5}") ? List.of(value.integer()) : List.of();
  }

  /** The values of a type, if they are known. There are none where no candidate has that type. */
  public Optional<Set<Integer>> of(Rnti type) {
    return Optional.ofNullable(values.get(type));
  }

  /** The latest connection with this C-RNTI, unless a candidate has it. */
  public Optional<Description> otherWith(int cRnti) {
    return Optional.ofNullable(others.get(cRnti));
  }
}
