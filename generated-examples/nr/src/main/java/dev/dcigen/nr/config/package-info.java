/**
 * The configuration of a cell, as far as it decides the widths and meanings of control information.
 * Each key names the RRC parameter of TS 38.331 that it stands for.
 */
@NullMarked
package dev.dcigen.nr.config;

import org.jspecify.annotations.NullMarked;
