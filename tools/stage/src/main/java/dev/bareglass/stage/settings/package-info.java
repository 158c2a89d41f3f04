/** The parts of a picture by their names, as the command line, JSON, SCPI and the state file give them. */
@NullMarked
package dev.bareglass.stage.settings;

import org.jspecify.annotations.NullMarked;
