/** The running service: an instrument and its servers. It has no Java API. */
@NullMarked
package dev.bareglass.service;

import org.jspecify.annotations.NullMarked;
