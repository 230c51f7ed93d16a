package dev.wirecurses.server;

import java.nio.file.Path;
import java.util.Map;

/** What the server gives an app when it starts. Later releases may add methods. */
public interface AppContext {
    /** The server's data folder, which exists once this returns. All apps share it: name your files after your app. */
    Path dataDirectory();

    /** The operator's settings for this app. */
    Map<String, String> settings();

    /** Signs callers up and logs them in, on this app's behalf. */
    Accounts accounts();

    /**
     * Adds a store of this app's own to the server's accounts; sign-ups in this app go there. Names stay unique across
     * the server, and the operator's store wins a clash. Accounts in this store never have a role but the app's name,
     * or one that begins with that name and a dot, such as {@code bbs.sysop}. Call it from {@link NamedApp#start}.
     */
    void keepAccountsIn(AccountStore store);
}
