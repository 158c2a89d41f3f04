/** Text in rows of cells, for any panel that shows characters. */
@NullMarked
package dev.bareglass.firmware.internal.characters;

import org.jspecify.annotations.NullMarked;
