package dev.wirecurses.apps.bbs.screens;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.bbs.live.Presence;
import dev.wirecurses.apps.bbs.look.BoardTheme;
import dev.wirecurses.apps.bbs.look.Look;
import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.MemberAccounts;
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

/** One call: who is calling, which page they are on, and the line of news at its foot. */
final class Visit implements AutoCloseable {
    static final String OUTAGE = "The board's database is not answering. What you write is kept; try again soon.";

    private static final Logger LOG = LoggerFactory.getLogger(Visit.class);

    final BbsContext bbs;
    final Session session;
    final Store store;
    final Ui ui;
    final Names names;
    final Times times = new Times(ZoneId::systemDefault);
    final Deque<Page> pages = new ArrayDeque<>();

    private final String id = UUID.randomUUID().toString();
    private final Instant since = Instant.now();
    private final Notice notice;
    private Look look;
    private Runnable unwatch = () -> {};
    private @Nullable Member member;
    private long unreadMail;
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

    long unreadMail() {
        return unreadMail;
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
        Member found = store.members().enrol(account.get());
        if (found.signedUp() && !session.roles().contains(MemberAccounts.ROLE)) {
            // The operator has since made an account of this name, for someone who may not be the member.
            throw new StoreException.Refused("A member has your account's name. If that is you, ask for the role bbs.");
        }
        if (!found.banned()) {
            store.members().recordCall(found.name());
        }
        member = found;
        Runnable check = coalesced(() -> quietly(this::checkStanding));
        unwatch = store.watchers().add(Signal.member(found.name()), signal -> check.run());
        announce();
        checkStanding();
    }

    private void checkStanding() {
        member = store.members().find(name()).orElse(member);
        if (requireNonNull(member).banned()) {
            leave();
        }
        long before = unreadMail;
        unreadMail = store.mail().unread(name());
        if (unreadMail > before) {
            say("You have new mail.");
        }
    }

    /** Tells everyone what the caller is doing. */
    void announce() {
        pages.stream()
                .map(Page::doing)
                .filter(doing -> !doing.isEmpty())
                .findFirst()
                .ifPresent(doing -> presence()
                        .put(new Caller(id, name(), session.protocol().name().toLowerCase(Locale.ROOT), doing, since)));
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
        if (!store.isDown()) {
            LOG.warn("The database failed: {}", failure.getMessage());
        }
        return OUTAGE;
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

    /** Tells a banned caller why they are leaving. */
    void sayGoodbye() {
        if (member != null && member.banned()) {
            presence().remove(id);
            unwatch.run();
            ui.screen().reset();
            String reason = member.banReason().isEmpty() ? "" : "\n\nThe reason: " + member.banReason();
            Dialogs.message(ui, bbs.name(), "You are banned from this board." + reason);
        }
    }

    @Override
    public void close() {
        unwatch.run();
        presence().remove(id);
    }
}
