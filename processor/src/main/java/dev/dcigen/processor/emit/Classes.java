package dev.dcigen.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import java.util.List;

/** The classes that generated code names. */
final class Classes {
  static final ClassName BIT_STRING = runtime("BitString");
  static final ClassName CODEC = runtime("Codec");
  static final ClassName CONFIG_SCHEMA = runtime("ConfigSchema");
  static final ClassName CONFIG_VALUES = runtime("ConfigValues");
  static final ClassName GROUP_VIEW = runtime("Fields").nestedClass("GroupView");
  static final ClassName LAYOUT = runtime("Layout");
  static final ClassName TABLE = runtime("Table");
  static final ClassName WIDTH_RULES = runtime("WidthRules");
  static final ClassName FUNCTIONS = ClassName.get(TypeId.RUNTIME + ".internal", "Functions");
  static final ClassName WORDS = ClassName.get(TypeId.RUNTIME + ".internal", "Words");

  private Classes() {}

  static ClassName runtime(String name) {
    return ClassName.get(TypeId.RUNTIME, name);
  }

  static ClassName of(TypeId id) {
    List<String> names = id.simpleNames();
    return ClassName.get(
        id.packageName(), names.get(0), names.subList(1, names.size()).toArray(String[]::new));
  }

  static TypeName of(Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return of(enumeration.id());
    } else if (type instanceof Type.Group group) {
      return of(group.id());
    } else if (type instanceof Type.ListOf list) {
      return ParameterizedTypeName.get(ClassName.get(List.class), of(list.entry()).box());
    }
    return switch ((Type.Simple) type) {
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case BOOLEAN -> TypeName.BOOLEAN;
      case BITS -> BIT_STRING;
    };
  }

  static ClassName immutable(TypeId config) {
    return of(config.sibling("Immutable", ""));
  }

  static ClassName codec(TableModel table) {
    return of(table.id().sibling("", "Codec"));
  }

  static ClassName boundCodec(TableModel table) {
    return of(table.id().sibling("", "BoundCodec"));
  }

  static ClassName message(TableModel table) {
    return of(table.id().sibling("", "Message"));
  }

  static ClassName descriptor(TableModel table) {
    return of(table.id().sibling("", "Table"));
  }

  static ClassName reader(TableModel table) {
    return codec(table).nestedClass("Reader");
  }

  static ClassName writer(TableModel table) {
    return codec(table).nestedClass("Writer");
  }

  /** The configuration's interface, or Object for a table that reads none. */
  static ClassName config(TableModel table) {
    return table.config() == null ? ClassName.OBJECT : of(table.config().id());
  }
}
