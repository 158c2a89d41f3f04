/** What a description is made into: firmware, and a list of wires. */
@NullMarked
package dev.bareglass.boards.internal.assembly;

import org.jspecify.annotations.NullMarked;
