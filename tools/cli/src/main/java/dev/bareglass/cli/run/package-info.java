/** A run: open the board, let time pass, park, report. */
@NullMarked
package dev.bareglass.cli.run;

import org.jspecify.annotations.NullMarked;
