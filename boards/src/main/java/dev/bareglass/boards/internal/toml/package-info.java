/** TOML files as tables that remember where each key came from. */
@NullMarked
package dev.bareglass.boards.internal.toml;

import org.jspecify.annotations.NullMarked;
