package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.derive.RowTree.Node;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts a table's rows where its {@code @SendOrder} says, and puts the pieces in that order. */
final class Pieces {
  /** A row, after the groups around it. */
  private record Path(List<Node> nodes) {
    Node row() {
      return nodes.get(nodes.size() - 1);
    }

    boolean passes(String name) {
      return nodes.stream().anyMatch(node -> node.name().equals(name));
    }
  }

  private final List<Path> declared = new ArrayList<>();
  private final Set<String> started = new HashSet<>();
  private int position;

  private Pieces(List<Node> nodes) {
    collect(nodes, List.of());
  }

  /** The same rows in the order of sending. A group has a node for each of its pieces. */
  static List<Node> inOrder(List<Node> nodes, List<Text> order) {
    Pieces pieces = new Pieces(nodes);
    return pieces.grouped(pieces.sent(order), 0);
  }

  private void collect(List<Node> nodes, List<Node> around) {
    for (Node node : nodes) {
      List<Node> path = Stream.concat(around.stream(), Stream.of(node)).toList();
      if (node.children().isEmpty()) {
        declared.add(new Path(path));
      } else {
        collect(node.children(), path);
      }
    }
  }

  private List<Path> sent(List<Text> order) {
    Map<Integer, List<Path>> byFirstRow = new LinkedHashMap<>();
    for (Text name : order) {
      if (byFirstRow.put(cut(name), new ArrayList<>()) != null) {
        throw name.source()
            .fault(Problem.MISPLACED, "SendOrder", name.value(), "that row is named twice");
      }
    }
    List<Path> sent = new ArrayList<>();
    List<Path> piece = sent;
    for (int k = 0; k < declared.size(); k++) {
      piece = byFirstRow.getOrDefault(k, piece);
      piece.add(declared.get(k));
    }
    byFirstRow.values().forEach(sent::addAll);
    return sent;
  }

  /** The number of rows before the one that a name stands for. */
  private int cut(Text name) {
    for (int k = 0; k < declared.size(); k++) {
      Path path = declared.get(k);
      if (path.passes(name.value())) {
        if (k > 0 && areInseparable(declared.get(k - 1), path)) {
          throw name.source()
              .fault(
                  Problem.MISPLACED,
                  "SendOrder",
                  name.value(),
                  "a repeated or positioned group, and a reserved row with those taken from it, stay in one piece");
        }
        return k;
      }
    }
    List<String> known =
        declared.stream().flatMap(path -> path.nodes().stream()).map(Node::name).toList();
    throw name.source()
        .fault(Problem.UNKNOWN_ROW, name.value(), Spelling.suggest(name.value(), known));
  }

  private static boolean areInseparable(Path before, Path after) {
    return before.row().declaration().takenFrom() != null
        || after.nodes().stream()
            .filter(node -> before.passes(node.name()))
            .anyMatch(Pieces::isBlock);
  }

  private static boolean isBlock(Node group) {
    RowDecl declaration = group.declaration();
    return declaration.repeat() != null || declaration.at() != null;
  }

  /** One node for each run of rows that have the same node at this depth. */
  private List<Node> grouped(List<Path> rows, int depth) {
    List<Node> nodes = new ArrayList<>();
    int start = 0;
    while (start < rows.size()) {
      Node old = rows.get(start).nodes().get(depth);
      int end = start + 1;
      while (end < rows.size() && rows.get(end).passes(old.name())) {
        end++;
      }
      nodes.add(moved(old, rows.subList(start, end), depth));
      start = end;
    }
    return nodes;
  }

  private Node moved(Node old, List<Path> rows, int depth) {
    int first = position;
    List<Node> children = old.children().isEmpty() ? List.of() : grouped(rows, depth + 1);
    position = first + rows.size();
    // A fragment's requirements are checked before its first piece.
    List<RequireDecl> requires = started.add(old.name()) ? old.requires() : List.of();
    return new Node(
        old.declaration(), old.name(), old.variant(), first, old.indices(), children, requires);
  }
}
