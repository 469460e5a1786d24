package dev.dcigen.rrc.internal.state;

import java.util.OptionalInt;

/**
 * What the user has chosen. What is not chosen has a default.
 *
 * @param ue the number of a connection or cell, from 1
 * @param cellGroup a cellGroupId
 * @param servingCell the index of a serving cell
 */
public record Choice(OptionalInt ue, OptionalInt cellGroup, OptionalInt servingCell) {}
