package dev.dcigen.runtime.internal.layout;

import java.util.Map;

/**
 * The payloads that one run of a table's rules stands for.
 *
 * @param fields the values of each field that the rules read, in the order of reading
 * @param marked whether a field had the value that marks a variant
 * @param room whether a row that only takes spare room was given its bits
 */
public record Case(Map<String, Values> fields, boolean marked, boolean room, Draft draft) {}
