package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Codecs;
import dev.dcigen.inspect.internal.choice.Request;
import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.inspect.internal.choice.UeRntis;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Decodes payloads for one configuration, as {@code dci decode} does.
 *
 * <pre>{@code
 * Inspector inspector = Inspector.of(CellConfig.builder().coreset0Size(48).build());
 * Inspection dci = inspector.decode("5a02280000", Query.any().withRnti(0xffff));
 * long mcs = dci.message().get("mcs");
 * }</pre>
 *
 * <p>A format is bound when it is first tried, and needs only its own keys. So keep an inspector
 * for as long as its configuration holds. It is safe to share between threads.
 */
public final class Inspector {
  private final Codecs codecs;
  private final UeRntis ue;
  private final Wording wording;

  private Inspector(Builder builder) {
    this.codecs = new Codecs(builder.config, builder.tables, builder.warnings);
    this.ue = new UeRntis(builder.dumps);
    this.wording = builder.wording;
  }

  /** An inspector of the standard formats in a cell. */
  public static Inspector of(CellConfig config) {
    return builder(config).build();
  }

  /** The same for the cell that RRC messages configure. Their warnings go with each result. */
  public static Inspector of(RrcConfiguration rrc) {
    return builder(rrc).build();
  }

  /**
   * Starts an inspector that can have vendors' tables.
   *
   * @param config a {@link CellConfig}, or the configuration of a vendor's table that stands alone
   */
  public static Builder builder(Object config) {
    return new Builder(config);
  }

  /** The same for the cell that RRC messages configure. */
  public static Builder builder(RrcConfiguration rrc) {
    return new Builder(ImmutableCellConfig.schema().bind(rrc.partialCellKeys())).dumps(rrc);
  }

  /** Decodes bits, hex or a log's line, of which nothing else is known. */
  public Inspection decode(String text) {
    return decode(text, Query.any());
  }

  /** Decodes bits, hex or a log's line, as {@link #decode(Payload, Query)} does. */
  public Inspection decode(String text, Query query) {
    return decode(Payload.parse(text), query);
  }

  /**
   * Decodes a payload, which may have its order and size. Unless the query or the log's line names
   * the format, the size and the identifier bit pick one of those that are monitored.
   *
   * @throws ChoiceException if no format fits, or several do
   * @throws DciException if the query has an unknown name or contradicts the log's line, that line
   *     has a failed CRC, or a key is missing
   */
  public Inspection decode(Payload payload, Query query) {
    Request request = query.lookUp(codecs.names());
    LoggedDci line = payload.logged().orElse(null);
    if (line != null) {
      if (line.crc() == CrcStatus.FAILED) {
        throw new DciException(
            Reason.WRONG_CRC, "the log says that the CRC failed, so these bits are no DCI");
      }
      request = request.andLogged(line.format(), line.rnti(), line.rntiValue(), codecs.names());
    }
    return new Chooser(Shortlist.of(codecs, ue, request), payload, wording).choose();
  }

  /**
   * The format that a query names, for encoding or for its layouts. Where the query leaves the RNTI
   * type or the search space open and the choice matters, the format has a warning.
   *
   * @throws DciException if the query names no format, or a key is missing
   */
  public BoundFormat format(Query query) {
    if (query.format().isEmpty()) {
      throw new DciException(Reason.NO_FORMAT, "no format is named");
    }
    Request request = query.lookUp(codecs.names());
    return new NamedFormat(Shortlist.of(codecs, ue, request), wording).choose();
  }

  /**
   * What a receiver has to look for: the formats that a query leaves before there is a payload. A
   * query without an RNTI leaves every type.
   */
  public Monitoring monitoring(Query query) {
    Request request = query.lookUp(codecs.names()).withoutUsualRnti();
    return new Monitoring(Shortlist.of(codecs, ue, request), wording);
  }

  /** The configuration. */
  public Object config() {
    return codecs.config();
  }

  /** The cell with its sizes, unless the configuration is that of a table that stands alone. */
  public Optional<NrCell> cell() {
    return codecs.cell();
  }

  /** The warnings about the configuration and the tables, which every result repeats. */
  public List<Caveat> warnings() {
    return Caveat.aboutConfiguration(codecs.warnings());
  }

  /** Collects what an inspector has beside its configuration. */
  public static final class Builder {
    private final Object config;
    private final List<Table<?>> tables = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Optional<RrcConfiguration> dumps = Optional.empty();
    private Wording wording = Wording.PLAIN;

    private Builder(Object config) {
      this.config = config;
    }

    /** Uses a vendor's table, as {@link NrCell.Builder#with(Table)} does. */
    public Builder with(Table<?> table) {
      tables.add(table);
      return this;
    }

    /**
     * Names the RRC messages that the configuration was bound from. Each result repeats their
     * warnings, and the RNTIs that they assign settle the type of a value.
     */
    public Builder dumps(RrcConfiguration rrc) {
      dumps = Optional.of(rrc);
      return warnings(rrc.warnings());
    }

    /** Adds sentences about the configuration that each result should repeat. */
    public Builder warnings(List<String> sentences) {
      warnings.addAll(sentences);
      return this;
    }

    /** Words the warnings and refusals for the program's own options. */
    public Builder wording(Wording wording) {
      this.wording = wording;
      return this;
    }

    /**
     * Builds the inspector.
     *
     * @throws ConfigException if a table cannot read the cell's configuration
     */
    public Inspector build() {
      return new Inspector(this);
    }
  }
}
