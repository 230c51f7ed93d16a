/**
 * How wide a code point is and where grapheme clusters begin, from a table that the build generates out of ICU's
 * Unicode data. The JDK's own tables are as old as the JDK.
 */
@NullMarked
package dev.wirecurses.internal.text;

import org.jspecify.annotations.NullMarked;
