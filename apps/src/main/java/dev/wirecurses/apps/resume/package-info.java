/** How the home menu and the BBS offer a caller their earlier session. */
@NullMarked
package dev.wirecurses.apps.resume;

import org.jspecify.annotations.NullMarked;
