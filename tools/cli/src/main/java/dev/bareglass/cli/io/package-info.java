/** The terminal, and the forms of the command's options. */
@NullMarked
package dev.bareglass.cli.io;

import org.jspecify.annotations.NullMarked;
