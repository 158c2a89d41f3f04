/** Where a run takes place, and its report. It has no Java API. */
@NullMarked
package dev.bareglass.stage;

import org.jspecify.annotations.NullMarked;
