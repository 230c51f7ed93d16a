/**
 * The bulletin board. {@code store} keeps its data, {@code live} works in the background, and {@code screens} is what
 * callers see; each uses only those before it. docs/bbs.md is the sysop's guide.
 */
@NullMarked
package dev.wirecurses.apps.bbs;

import org.jspecify.annotations.NullMarked;
