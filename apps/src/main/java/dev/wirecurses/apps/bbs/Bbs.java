package dev.wirecurses.apps.bbs;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.bbs.doors.Doors;
import dev.wirecurses.apps.bbs.live.Node;
import dev.wirecurses.apps.bbs.look.LookFolder;
import dev.wirecurses.apps.bbs.screens.BbsContext;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.server.AppContext;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code bbs} app. */
public final class Bbs implements NamedApp {
    private @Nullable BbsContext bbs;
    private Doors doors = Doors.NONE;
    private Runnable closing = () -> {};

    /** For {@link java.util.ServiceLoader}. */
    public Bbs() {}

    /** Sets the doors. Call it before {@link #start}. */
    public void doors(Doors configured) {
        doors = configured;
    }

    @Override
    public String name() {
        return BbsSettings.APP;
    }

    @Override
    public String description() {
        return "A bulletin board: threads, mail and chat";
    }

    @Override
    public boolean isResumable() {
        return true;
    }

    @Override
    public void start(AppContext context) throws IOException {
        BbsSettings settings = new BbsSettings(context.settings());
        String name = settings.name();
        LookFolder look = settings.look();
        Store store = settings.store(context.dataDirectory());
        try {
            KnownDatabase known = new KnownDatabase(context.dataDirectory(), store);
            store.start(known.wasReached());
            known.remember();
            context.keepAccountsIn(store.accounts());
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
        Node node = new Node(store);
        closing = node::close;
        bbs = new BbsContext(name, look, node, context.accounts(), doors);
    }

    @Override
    public void openAccounts(AppContext context) {
        Store store = new BbsSettings(context.settings()).store(context.dataDirectory());
        try {
            context.keepAccountsIn(store.accounts());
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
        closing = store::close;
    }

    @Override
    public void run(Session session) {
        requireNonNull(bbs).answer(session);
    }

    @Override
    public void stop() {
        closing.run();
    }
}
