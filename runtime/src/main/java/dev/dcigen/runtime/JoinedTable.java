package dev.dcigen.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a {@link JoinedCodec}: those of its members, under their names. */
final class JoinedTable extends Table<JoinedCodec> {
  final List<String> groups;
  private final List<Table<?>> members = new ArrayList<>();
  private final List<Integer> firstRows = new ArrayList<>();
  private final ConfigSchema<?> schema;

  JoinedTable(String name, String clause, ConfigSchema<?> schema, Map<String, Codec<?>> codecs) {
    super(JoinedMessage.class, name, clause, "The fields of " + codecs.keySet() + ".", 0);
    this.schema = schema;
    this.groups = List.copyOf(codecs.keySet());
    codecs.forEach((group, codec) -> include(group + ".", codec.table));
    // A table without one is taken to be of 0.1.0, and searched for its base.
    fingerprint(0);
  }

  /** Each of these needs the rules, or all the layouts, of the table that a row is in. */
  static boolean canHold(Table<?> member) {
    return member.variants.isEmpty()
        && !member.isPositioned()
        && member.rows.stream().allMatch(row -> row.reservedWhen == null && !row.bitmap);
  }

  private void include(String prefix, Table<?> member) {
    members.add(member);
    firstRows.add(rows.size());
    for (Row row : member.rows) {
      row(row.kind(), prefix + row.name(), row.rule(), row.clause(), row.description());
      shape(row.dimensions, row.bitString);
      constant(row.constant);
    }
    member.inputFields().forEach(field -> inputField(prefix + field));
  }

  /** The id here of a member's first row. */
  int firstRow(int member) {
    return firstRows.get(member);
  }

  @Override
  Class<?> typeOf(Row row) {
    int member = 0;
    while (member + 1 < members.size() && firstRow(member + 1) <= row.id) {
      member++;
    }
    Table<?> own = members.get(member);
    return own.typeOf(own.rows.get(row.id - firstRow(member)));
  }

  @Override
  public ConfigSchema<?> schema() {
    return schema;
  }

  @Override
  protected JoinedCodec create(Object config, int size) {
    throw new ConfigException(
        Reason.UNSUPPORTED, null, this + " is joined from other codecs; bind those");
  }

  /** Generated tables exist once, while the same members may be joined again. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JoinedTable that
        && name().equals(that.name())
        && groups.equals(that.groups)
        && members.equals(that.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }
}
