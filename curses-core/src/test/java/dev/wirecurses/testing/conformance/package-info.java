/**
 * Call cases: playing them on wirecurses, and recording new ones from the ncurses of the system. The format is in
 * src/test/resources/conformance/README.md. The bench module compiles these classes too, for its commands.
 */
@NullMarked
package dev.wirecurses.testing.conformance;

import org.jspecify.annotations.NullMarked;
