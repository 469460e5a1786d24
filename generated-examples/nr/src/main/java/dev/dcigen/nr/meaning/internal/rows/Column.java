package dev.dcigen.nr.meaning.internal.rows;

/**
 * The column of a text that holds one table for one configuration.
 *
 * @param number the table's number in its clause, such as {@code 5B}
 * @param position counted from 0
 */
public record Column(String number, String rows, int position) {}
