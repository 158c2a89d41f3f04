/** Telling systemd that all is well. */
@NullMarked
package dev.bareglass.service.systemd;

import org.jspecify.annotations.NullMarked;
