package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.doors.Doors;
import dev.wirecurses.apps.bbs.live.Node;
import dev.wirecurses.apps.bbs.look.LookFolder;
import dev.wirecurses.apps.bbs.store.MemberAccounts;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.Session;
import java.util.HashSet;
import java.util.Set;

/** One BBS as its callers meet it: what all their visits share. */
public record BbsContext(String name, LookFolder folder, Node node, Accounts accounts, Doors doors) {
    public BbsContext {
        doors = doors.withRoles(session -> roles(node.store(), session));
    }

    /** A session keeps the roles of its login, but a member who is approved during the call is owed one more. */
    private static Set<String> roles(Store store, Session session) {
        Set<String> roles = new HashSet<>(session.roles());
        if (roles.contains(MemberAccounts.APPLICANT) && !roles.contains(MemberAccounts.ROLE)) {
            session.account()
                    .flatMap(store.members()::find)
                    .filter(member -> !member.waiting() && !member.closed())
                    .ifPresent(member -> roles.add(MemberAccounts.ROLE));
        }
        return roles;
    }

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
