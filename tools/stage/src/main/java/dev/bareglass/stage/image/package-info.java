/** Image files, made into bitmaps. */
@NullMarked
package dev.bareglass.stage.image;

import org.jspecify.annotations.NullMarked;
