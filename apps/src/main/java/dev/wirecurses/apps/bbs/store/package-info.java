/**
 * Everything that the BBS keeps, on SQLite or PostgreSQL. {@link dev.wirecurses.apps.bbs.store.Store} is the way in.
 * Who may do what is checked here, in the transaction that does it, so that no screen and no stale session can get
 * round it. Callers' text only ever reaches SQL as a parameter.
 */
@NullMarked
package dev.wirecurses.apps.bbs.store;

import org.jspecify.annotations.NullMarked;
