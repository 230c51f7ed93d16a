/**
 * What a node does for its callers in the background: it keeps the list of who is online, passes on chat, saves drafts
 * and paces the redrawing of a crowd's screens. One thread does it all, retrying through an outage, and reads each
 * change once however many callers want it.
 */
@NullMarked
package dev.wirecurses.apps.bbs.live;

import org.jspecify.annotations.NullMarked;
