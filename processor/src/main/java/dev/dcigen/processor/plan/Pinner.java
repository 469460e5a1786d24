package dev.dcigen.processor.plan;

import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.read.PinDecl;
import dev.dcigen.processor.read.Text;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out every layout of a pinned table. */
public final class Pinner {
  private static final int MAX_SIZE = 1 << 16;
  private static final int MAX_POSITIONS = 2500;

  private final PinDecl pin;
  private final TableModel table;
  private final Map<String, String> entries = new LinkedHashMap<>();
  private final @Nullable Settings config;
  private final List<PinnedPlan.Layout> layouts = new ArrayList<>();
  private final Map<String, Integer> layoutIndices = new HashMap<>();
  private boolean room = true;

  private Pinner(PinDecl pin, TableModel table) {
    this.pin = pin;
    this.table = table;
    this.config = table.config() == null ? null : new Settings(table.config(), "");
  }

  /** Plans a pin of a checked table. */
  public static PinnedPlan plan(PinDecl pin, TableModel table) {
    if (table.input() != null) {
      throw pin.source().fault(Problem.PIN_WITH_INPUT, table.id());
    }
    try {
      return new Pinner(pin, table).plan();
    } catch (NoLayout | ArithmeticException | IndexOutOfBoundsException e) {
      throw pin.source().fault(Problem.PIN_FAILS, table.id(), String.valueOf(e.getMessage()));
    }
  }

  private PinnedPlan plan() {
    pin.config().forEach(this::read);
    if (config != null) {
      config.checkRequirements();
    }
    List<Walk> walks = new ArrayList<>();
    explore(
        List.of(),
        walk -> {
          walks.add(walk);
          return new PinnedPlan.Chosen(0);
        });
    List<Walk> met = walks.stream().filter(walk -> walk.refusal == null).toList();
    int longest =
        met.stream()
            .mapToInt(Walk::informationBits)
            .max()
            .orElseThrow(() -> new NoLayout(String.valueOf(walks.get(0).refusal)));
    checkSize(longest);
    room = met.stream().allMatch(walk -> walk.roomNeeded() <= Math.max(0, pin.size() - longest));
    PinnedPlan.Decision decision = explore(List.of(), this::settle);
    int positions = layouts.stream().mapToInt(layout -> layout.slots().size()).sum();
    if (positions > MAX_POSITIONS) {
      throw pin.source().fault(Problem.PIN_TOO_LARGE, table.id(), positions, MAX_POSITIONS);
    }
    return new PinnedPlan(
        pin.id(), pin.isPublic(), table, pin.size(), entries, List.copyOf(layouts), decision);
  }

  private void read(Text entry) {
    int equals = entry.value().indexOf('=');
    if (equals < 0) {
      throw entry.source().fault(Problem.PIN_ENTRY, entry.value());
    }
    String key = entry.value().substring(0, equals).strip();
    String value = entry.value().substring(equals + 1).strip();
    if (config == null) {
      throw entry
          .source()
          .fault(Problem.UNKNOWN_NAME, "the key " + key, "; the table names no config");
    }
    config.set(key, value, entry);
    if (entries.put(key, value) != null) {
      throw entry.source().fault(Problem.BAD_VALUE, key, "given twice", "given once");
    }
  }

  private void checkSize(int longest) {
    int min = Math.max(1, table.heading().minSize());
    int max = Packing.of(table).isPresent() ? Packing.MAX_SIZE : MAX_SIZE;
    if (pin.size() < min || pin.size() > max) {
      throw wrongSize("it must be " + Math.max(min, longest) + " to " + max);
    }
    int configured = table.size() == null ? 0 : new Evaluator(config, null).number(table.size());
    if (configured > 0 && pin.size() != Math.max(min, configured)) {
      throw wrongSize("the configuration gives " + Math.max(min, configured));
    }
    if (configured > 0 && configured < pin.size() && longest > configured) {
      throw new NoLayout(
          "the fields need " + longest + " bits, but the configured size is " + configured);
    }
  }

  private Fault wrongSize(String reason) {
    return pin.sizeSource().fault(Problem.PIN_SIZE, pin.size(), reason);
  }

  /** Walks every case that starts with these branches. */
  private PinnedPlan.Decision explore(
      List<Integer> script, java.util.function.Function<Walk, PinnedPlan.Decision> leaf) {
    Walk walk = new Walk(table, config, pin.size(), room, script);
    if (walk.forks.size() == script.size()) {
      return leaf.apply(walk);
    }
    Walk.Fork fork = walk.forks.get(script.size());
    List<PinnedPlan.Decision> branches =
        IntStream.range(0, fork.branches())
            .mapToObj(
                branch -> explore(Stream.concat(script.stream(), Stream.of(branch)).toList(), leaf))
            .toList();
    return branches.stream().distinct().count() == 1
        ? branches.get(0)
        : new PinnedPlan.Branch(fork.field(), fork.match(), branches);
  }

  private PinnedPlan.Decision settle(Walk walk) {
    if (walk.refusal != null) {
      return new PinnedPlan.Refused(table.heading().name() + ": " + walk.refusal);
    }
    PinnedPlan.Layout layout =
        new PinnedPlan.Layout(walk.variant, table.positioned() ? withGaps(walk) : padded(walk));
    return new PinnedPlan.Chosen(
        layoutIndices.computeIfAbsent(
            layout.toString(),
            unused -> {
              layouts.add(layout);
              return layouts.size() - 1;
            }));
  }

  private List<PinnedPlan.Slot> padded(Walk walk) {
    int needed = walk.informationBits() + walk.roomNeeded();
    int spare = pin.size() - needed;
    List<PinnedPlan.Slot> slots = new ArrayList<>();
    int offset = 0;
    for (PinnedPlan.Slot slot : walk.slots) {
      boolean adjusts =
          spare >= 0 ? slot.row().kind() == RowKind.PADDING : slot.row().truncatable();
      int width = Math.max(0, slot.width() + (adjusts ? spare : 0));
      slots.add(new PinnedPlan.Slot(slot.row(), slot.i(), slot.j(), offset, width));
      offset += width;
    }
    if (offset != pin.size()) {
      throw wrongSize("the fields need " + needed + " bits");
    }
    return List.copyOf(slots);
  }

  private List<PinnedPlan.Slot> withGaps(Walk walk) {
    RowModel otherBits = table.rows().get(table.rows().size() - 1);
    List<PinnedPlan.Slot> slots = new ArrayList<>();
    String previous = "";
    int end = 0;
    int gaps = 0;
    for (PinnedPlan.Slot slot :
        walk.slots.stream().sorted(Comparator.comparingInt(PinnedPlan.Slot::offset)).toList()) {
      if (slot.width() > 0) {
        if (slot.offset() < end) {
          throw new NoLayout(slot.name() + " at bit " + slot.offset() + " overlaps " + previous);
        }
        if (slot.offset() > end) {
          slots.add(new PinnedPlan.Slot(otherBits, gaps++, 0, end, slot.offset() - end));
        }
        previous = slot.name();
        end = slot.offset() + slot.width();
      }
      slots.add(slot);
    }
    if (end > pin.size()) {
      throw wrongSize("the fields need " + end + " bits");
    }
    if (end < pin.size()) {
      slots.add(new PinnedPlan.Slot(otherBits, gaps, 0, end, pin.size() - end));
    }
    return List.copyOf(slots);
  }
}
