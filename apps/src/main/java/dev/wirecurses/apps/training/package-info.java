/** A short, typical life of the server, which {@code bin/start-cache.sh} has the JVM record. */
@NullMarked
package dev.wirecurses.apps.training;

import org.jspecify.annotations.NullMarked;
