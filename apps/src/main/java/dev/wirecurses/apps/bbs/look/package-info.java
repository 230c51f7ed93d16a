/**
 * What makes a board its sysop's own: the theme, the art, the rules and the bulletins, read from one folder.
 * docs/bbs-themes.md describes the files.
 */
@NullMarked
package dev.wirecurses.apps.bbs.look;

import org.jspecify.annotations.NullMarked;
