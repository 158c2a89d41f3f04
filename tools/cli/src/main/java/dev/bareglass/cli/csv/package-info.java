/** Numbers from CSV, as spreadsheets and loggers save it. */
@NullMarked
package dev.bareglass.cli.csv;

import org.jspecify.annotations.NullMarked;
