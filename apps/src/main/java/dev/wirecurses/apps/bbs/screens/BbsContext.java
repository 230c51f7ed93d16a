package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.doors.Doors;
import dev.wirecurses.apps.bbs.live.Node;
import dev.wirecurses.apps.bbs.look.LookFolder;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.Session;

/** One BBS as its callers meet it: what all their visits share. */
public record BbsContext(String name, LookFolder folder, Node node, Accounts accounts, Doors doors) {
    /** Serves a caller until they leave. */
    public void answer(Session session) {
        try (Visit visit = new Visit(this, session)) {
            if (new Welcome(visit).show()) {
                new MainMenu(visit).show();
            }
            visit.sayGoodbye();
        }
    }
}
