/** Sets Logback up, and keeps what callers send from forging log lines or reaching a terminal as controls. */
@NullMarked
package dev.wirecurses.apps.logging;

import org.jspecify.annotations.NullMarked;
