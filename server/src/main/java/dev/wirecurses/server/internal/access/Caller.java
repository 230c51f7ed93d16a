package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Session;

/** A session whose caller can log in during it. */
public interface Caller extends Session {
    /** The caller has given an account's password, or has just made the account. */
    void loggedInAs(Identity identity);
}
