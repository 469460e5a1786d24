package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.Source;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.internal.Unsettled;
import java.util.List;
import java.util.Map;

/**
 * The result of a mapper.
 *
 * @param values nested, unmodifiable maps, as a configuration file holds them
 * @param sources where each value came from, by dotted key
 * @param warnings what the user should know about the values
 * @param gaps a refusal for each value that is {@link Unsettled}
 */
public record Mapping(
    Map<String, Object> values,
    Map<String, Source> sources,
    List<String> warnings,
    List<ConfigException> gaps) {}
