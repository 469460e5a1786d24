/**
 * Review pages: what a reader holds beside the clause. Each table and each pin gets an HTML page
 * and a plain text layout, and the directory gets an index.
 */
@NullMarked
package dev.dcigen.processor.review;

import org.jspecify.annotations.NullMarked;
