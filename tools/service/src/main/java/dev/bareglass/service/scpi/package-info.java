/** SCPI on a raw socket. */
@NullMarked
package dev.bareglass.service.scpi;

import org.jspecify.annotations.NullMarked;
