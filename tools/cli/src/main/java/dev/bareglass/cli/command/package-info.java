/** One class for each command. */
@NullMarked
package dev.bareglass.cli.command;

import org.jspecify.annotations.NullMarked;
