package dev.dcigen.cli.csi;

import dev.dcigen.cli.config.BoundedCache;
import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.inspect.csi.CsiOrder;
import dev.dcigen.rrc.RrcCsiReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the reports for each batch line, or for {@link Line#NONE}, and binds each set once. */
public final class Reports {
  /**
   * Reports in the order of their bits.
   *
   * @param warnings about the dumps and the order
   */
  record Ordered(List<BoundReport> reports, List<String> warnings) {
    Ordered with(List<String> more) {
      return new Ordered(reports, Stream.concat(warnings.stream(), more.stream()).toList());
    }
  }

  private final Requests requests;
  private final Binder binder;
  private final BoundedCache<Ordered> cache = new BoundedCache<>();

  Reports(Requests requests, Binder binder) {
    this.requests = requests;
    this.binder = binder;
  }

  /** The report or the reports that are asked for, with what else their channel carries. */
  public Selection select(Line line, ChannelOptions channel) {
    boolean shared = requests.areListedIn(line) || channel.isShared(line);
    Line read = shared ? line : line.without("reports");
    List<Request> asked = requests.of(read);
    if (shared || asked.size() > 1) {
      return Shared.of(bound(asked, read), asked, read, channel);
    }
    UnreadKeys unread = new UnreadKeys(line);
    return Alone.of(unread.explaining(() -> bound(asked, read)), line, channel);
  }

  private Ordered bound(List<Request> asked, Line line) {
    binder.checkScopes(asked.stream().map(Request::name).toList());
    String key = asked.stream().map(Request::cacheKey).collect(Collectors.joining());
    return cache.get(key, () -> ordered(asked)).with(requests.doubts(line));
  }

  /** The sizes of what is asked for or, where none of a dump's reports is, of each of them. */
  public Result sizes(Line line, ChannelOptions channel, Map<String, Object> fields) {
    if (!requests.isOpen(line) || channel.isShared(line) || !fields.isEmpty()) {
      return select(line, channel).sizes(fields);
    }
    List<Request> all = requests.all(line);
    binder.checkScopes(all.stream().map(Request::name).toList());
    return DumpSizes.of(all, binder);
  }

  private Ordered ordered(List<Request> asked) {
    if (asked.size() == 1) {
      BoundReport only = binder.bind(asked.get(0));
      return new Ordered(List.of(only), only.warnings());
    }
    List<BoundReport> reports = new ArrayList<>();
    List<RrcCsiReport> sources = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Request request : asked) {
      BoundReport bound = request.name().naming(() -> binder.bind(request));
      reports.add(bound);
      bound.warnings().forEach(warning -> warnings.add(bound.name() + ": " + warning));
      if (bound.source() != null) {
        sources.add(bound.source().overriding(bound.keys()));
      }
    }
    if (sources.isEmpty()) {
      return new Ordered(reports, warnings);
    }
    CsiOrder order = CsiOrder.of(sources);
    warnings.addAll(order.warnings());
    return new Ordered(
        order.reports().stream().map(each -> reports.get(sources.indexOf(each))).toList(),
        warnings);
  }
}
