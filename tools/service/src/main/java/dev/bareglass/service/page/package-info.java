/** The page and its JSON, over HTTP. */
@NullMarked
package dev.bareglass.service.page;

import org.jspecify.annotations.NullMarked;
