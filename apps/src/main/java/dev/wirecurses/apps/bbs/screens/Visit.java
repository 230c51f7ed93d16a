package dev.wirecurses.apps.bbs.screens;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.bbs.live.Presence;
import dev.wirecurses.apps.bbs.look.BoardTheme;
import dev.wirecurses.apps.bbs.look.Look;
import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.server.Session;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Ui;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One call: who is calling, how the board looks to them, and which page they are on. */
final class Visit implements AutoCloseable {
    static final String OUTAGE = "The board's database is not answering. What you write is kept; try again soon.";

    private static final String FAILURE = "The board cannot do that just now. What you write is kept; try again soon.";
    private static final Logger LOG = LoggerFactory.getLogger(Visit.class);

    final BbsContext bbs;
    final Session session;
    final Store store;
    final Ui ui;
    final Names names;
    final Times times = new Times(this::zone);
    final Alerts alerts = new Alerts(this);
    final Deque<Page> pages = new ArrayDeque<>();

    private final String id = UUID.randomUUID().toString();
    private final Instant since = Instant.now();
    private final Notice notice;
    private Look look;
    private Runnable unwatch = () -> {};
    private @Nullable Member member;
    private Instant previousCall = since;
    private boolean leaving;

    Visit(BbsContext bbs, Session session) {
        this.bbs = bbs;
        this.session = session;
        store = bbs.node().store();
        look = bbs.folder().look();
        ui = new Ui(session.screen()).theme(look.theme().widgets());
        notice = new Notice(ui);
        names = new Names(this::theme, () -> ui.screen().terminal().charset());
        session.screen().title(bbs.name());
    }

    /** The member's name, or empty for a guest. */
    String name() {
        return member == null ? "" : member.name();
    }

    boolean isMember() {
        return member != null;
    }

    boolean isSysop() {
        return member != null && member.sysop();
    }

    boolean isWaiting() {
        return member != null && member.waiting();
    }

    /** For a page that only members reach. */
    Member member() {
        return requireNonNull(member);
    }

    /** When the member called before this time, or for their first call when that began. */
    Instant previousCall() {
        return previousCall;
    }

    private ZoneId zone() {
        return member == null ? ZoneId.systemDefault() : member.zone().orElseGet(ZoneId::systemDefault);
    }

    boolean isChatting() {
        return !pages.isEmpty() && pages.element().doing().startsWith(Presence.CHATTING);
    }

    boolean isLineMode() {
        return ui.screen().terminal().isLineMode();
    }

    Look look() {
        return look;
    }

    BoardTheme theme() {
        return look.theme();
    }

    /** Called when a page opens or is come back to. */
    void pageChanged() {
        notice.pageChanged();
        look = bbs.folder().look();
        if (!ui.theme().equals(theme().widgets())) {
            ui.theme(theme().widgets());
        }
        announce();
    }

    Presence presence() {
        return bbs.node().presence();
    }

    /** Becomes the member whose account the session is logged in to, if it is. */
    void recognise() {
        Optional<String> account = session.account();
        if (account.isEmpty() || member != null) {
            return;
        }
        Member found = store.members().admit(account.get(), session.roles());
        member = found;
        previousCall = found.calls() == 0 ? since : found.lastCall();
        Runnable check = coalesced(() -> quietly(this::checkStanding));
        unwatch = store.watchers().add(Signal.member(found.name()), signal -> check.run());
        announce();
        if (found.muted()) {
            warn(found.muteNotice());
        }
        checkStanding();
    }

    /** Reads the member and their news again, and tells them what has changed. */
    void checkStanding() {
        Member before = member();
        Member now = store.members().find(name()).orElse(before);
        member = now;
        if (now.banned() || now.closed()) {
            leave();
            return;
        }
        if (before.waiting() && !now.waiting()) {
            tellOfApproval();
        }
        if (now.muted() && !now.muteNotice().equals(before.muted() ? before.muteNotice() : "")) {
            warn(now.muteNotice());
        } else if (before.muted() && !now.muted()) {
            say("You are no longer muted.");
        }
        alerts.update(store.news().of(name()));
    }

    void tellOfApproval() {
        say("You are approved. Welcome aboard, " + name() + "!");
    }

    /** Tells everyone what the caller is doing. */
    void announce() {
        String protocol = session.protocol().name().toLowerCase(Locale.ROOT);
        pages.stream()
                .filter(page -> !page.doing().isEmpty())
                .findFirst()
                .ifPresent(page -> presence().put(new Caller(id, name(), protocol, page.doing(), since, page.board())));
    }

    /** Lets any thread ask for an action on the caller's own. Requests that pile up count as one. */
    Runnable coalesced(Runnable action) {
        AtomicBoolean posted = new AtomicBoolean();
        return () -> {
            boolean refused = !posted.getAndSet(true)
                    && !ui.post(() -> {
                        posted.set(false);
                        action.run();
                    });
            if (refused) {
                posted.set(false);
            }
        };
    }

    /** Does something that needs the store. If that fails, tells the caller why and returns false. */
    boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (StoreException e) {
            warn(explain(e));
            return false;
        }
    }

    /** Does something that the caller did not ask for, and that will be done again when the database is back. */
    void quietly(Runnable action) {
        try {
            action.run();
        } catch (StoreException e) {
            explain(e);
        }
    }

    /** Words for the caller. The database's own go to the log, where an outage is already noted. */
    String explain(StoreException failure) {
        if (failure instanceof StoreException.Refused) {
            return String.valueOf(failure.getMessage());
        }
        if (store.isDown()) {
            return OUTAGE;
        }
        LOG.warn("The database failed: {}", failure.getMessage());
        return FAILURE;
    }

    void say(String text) {
        notice.show(StyledText.of(text, Role.GOOD));
    }

    void warn(String text) {
        if (text.equals(OUTAGE) && store.isDown()) {
            // That is on show for exactly as long as it is true.
            ui.screen().beep();
        } else {
            notice.show(StyledText.of(text, Role.ERROR));
        }
    }

    StyledText notice() {
        return store.isDown() ? StyledText.of(OUTAGE, Role.ERROR) : notice.take();
    }

    /** Closes every page, and shows no more. */
    void leave() {
        leaving = true;
        ui.quit();
    }

    boolean isLeaving() {
        return leaving;
    }

    /** Shows the goodbye, or tells a caller who has no choice why they are leaving. */
    void sayGoodbye() {
        close();
        if (member != null && (member.banned() || member.closed())) {
            ui.screen().reset();
            Dialogs.message(ui, bbs.name(), member.closed() ? "Your account is closed." : member.banNotice());
        } else {
            Goodbye.show(this);
        }
    }

    @Override
    public void close() {
        unwatch.run();
        presence().remove(id);
    }
}
