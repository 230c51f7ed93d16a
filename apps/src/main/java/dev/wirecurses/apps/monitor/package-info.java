/** Health, readiness and Prometheus metrics, over HTTP on a port of their own. */
@NullMarked
package dev.wirecurses.apps.monitor;

import org.jspecify.annotations.NullMarked;
