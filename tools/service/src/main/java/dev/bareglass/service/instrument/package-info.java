/** One board that several clients control. */
@NullMarked
package dev.bareglass.service.instrument;

import org.jspecify.annotations.NullMarked;
