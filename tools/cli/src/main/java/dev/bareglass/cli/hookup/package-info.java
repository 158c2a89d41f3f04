/** Which wire goes where, with the chips' pin numbers. */
@NullMarked
package dev.bareglass.cli.hookup;

import org.jspecify.annotations.NullMarked;
