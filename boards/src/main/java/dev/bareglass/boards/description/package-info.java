/**
 * A board as plain data, which the firmware's assembly, the bench and the tools all go by. It is not part of the API,
 * and only Bareglass's own modules can read it.
 */
@NullMarked
package dev.bareglass.boards.description;

import org.jspecify.annotations.NullMarked;
