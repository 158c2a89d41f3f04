/** The command's streams, files and reports. */
@NullMarked
package dev.bareglass.cli.io;

import org.jspecify.annotations.NullMarked;
