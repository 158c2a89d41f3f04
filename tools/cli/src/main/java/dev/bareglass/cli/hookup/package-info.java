/** A netlist as text, JSON, a drawing, and a file for KiCad. */
@NullMarked
package dev.bareglass.cli.hookup;

import org.jspecify.annotations.NullMarked;
