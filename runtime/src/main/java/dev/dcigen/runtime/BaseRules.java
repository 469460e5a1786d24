package dev.dcigen.runtime;

import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets a table's width rules, to be run beside those of a table that derives from it. */
final class BaseRules {
  /** A size with which {@link Table#create} only hands over its rules. */
  static final int RULES_ONLY = -1;

  /** Carries the rules out of {@link Table#create}: tables of 0.1.0 have no other way to them. */
  static final class RulesFound extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient WidthRules rules;

    RulesFound(WidthRules rules) {
      super(null, null, false, false);
      this.rules = rules;
    }
  }

  private BaseRules() {}

  /** The rules, where the configuration and the message that they read suit them. */
  static Optional<WidthRules> of(Table<?> base, Object config, @Nullable Object input) {
    try {
      Object checked = base.checked(config);
      if (input != null) {
        return base.fingerprint == null
            ? fromFamily(base, checked, input)
            : Optional.ofNullable(base.rulesAfter(checked, input));
      }
      base.create(checked, RULES_ONLY);
    } catch (RulesFound found) {
      return Optional.of(found.rules);
    } catch (ConfigException | ClassCastException e) {
      // The caller compares the rules' texts instead. A derived table may read another input.
    }
    return Optional.empty();
  }

  /** Where 0.1.0 generated a table with an input, only its family of codecs can make the rules. */
  @SuppressWarnings("unchecked") // A wrong input fails in a cast, which the caller expects.
  private static Optional<WidthRules> fromFamily(Table<?> base, Object config, Object input) {
    try {
      Method of = InferredDerivation.codecOf(base.type()).getMethod("of", base.schema().type());
      of.trySetAccessible();
      return Optional.of(((CodecFamily<Object, ?>) of.invoke(null, config)).bind(input).rules);
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }
}
