package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.live.DraftSaver;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Editor;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The full-screen editor, for posts and mail. However it is left, other than by sending or discarding, it keeps a draft. */
final class Composer<T> {
    private static final Duration SAVING_DELAY = Duration.ofSeconds(1);

    private interface Sender<T> {
        T send(String member, Draft draft, String token);
    }

    private final Visit visit;
    private final Sender<T> sender;
    private final DraftSaver saver;
    private final String token = UUID.randomUUID().toString();
    private final TextField recipient = new TextField().maxLength(Texts.MAX_SUBJECT);
    private final TextField subject = new TextField().maxLength(Texts.MAX_SUBJECT);
    private final Editor body = new Editor().maxLength(Texts.MAX_BODY).takesTab();
    private final boolean hasSubject;
    private Draft saved;
    private @Nullable Timer saving;
    private @Nullable T sent;
    private boolean isDraft;
    private boolean finished;

    private Composer(Visit visit, Draft draft, boolean isDraft, Sender<T> sender) {
        this.visit = visit;
        this.sender = sender;
        this.isDraft = isDraft;
        saver = visit.bbs.node().drafts();
        saved = draft;
        hasSubject = draft.kind() == Draft.Kind.EDIT ? editsFirstPost(draft) : draft.kind() != Draft.Kind.REPLY;
    }

    /** The subject of a saved edit may have been rubbed out, so only the post can tell. */
    private boolean editsFirstPost(Draft edit) {
        return !edit.subject().isEmpty()
                || visit.store
                        .posts()
                        .find(visit.name(), edit.target())
                        .filter(post -> post.number() == 1)
                        .isPresent();
    }

    /** Lets the caller write a post, from their latest draft of it if they have one, and returns it if they sent it. */
    static Optional<Post> post(Visit visit, Draft fresh) {
        visit.store.posts().check(visit.name(), fresh);
        Optional<Draft> earlier = earlier(visit, fresh);
        return write(visit, earlier.orElse(fresh), earlier.isPresent());
    }

    /** A new letter never starts from a draft, which could be meant for someone else. */
    static void letter(Visit visit, Draft fresh) {
        write(visit, fresh, false);
    }

    /** Answers a letter, from a draft only if that is still addressed to the same member. */
    static void answer(Visit visit, Draft fresh) {
        Optional<Draft> earlier = earlier(visit, fresh);
        write(visit, earlier.orElse(fresh), earlier.isPresent());
    }

    /** Opens a draft, even one that could not be sent now: the caller may want to copy or discard it. */
    static Optional<Post> resume(Visit visit, Draft draft) {
        return write(visit, draft, true);
    }

    private static Optional<Draft> earlier(Visit visit, Draft fresh) {
        return visit.bbs.node().drafts().of(visit.name()).stream()
                .filter(draft -> draft.hasSamePlace(fresh) && draft.recipient().equals(fresh.recipient()))
                .findFirst();
    }

    private static Optional<Post> write(Visit visit, Draft draft, boolean isDraft) {
        if (draft.kind() == Draft.Kind.LETTER) {
            new Composer<>(visit, draft, isDraft, visit.store.mail()::send)
                    .show("New letter", "Writing")
                    .ifPresent(name -> visit.say("Sent to " + name + "."));
            return Optional.empty();
        }
        boolean edits = draft.kind() == Draft.Kind.EDIT;
        String title = edits
                ? "Edit your post"
                : draft.kind() == Draft.Kind.TOPIC ? "New thread" : Quote.subject(draft.subject());
        Optional<Post> post =
                new Composer<>(visit, draft, isDraft, visit.store.posts()::send).show(title, "Writing a post");
        post.ifPresent(done -> visit.say(edits ? "Your post is changed." : "Posted as #" + done.number() + "."));
        return post;
    }

    private Optional<T> show(String title, String doing) {
        if (isDraft) {
            visit.say("Here is your draft from before.");
        }
        recipient.text(saved.recipient()).onEdit(this::changed);
        subject.text(saved.subject()).onEdit(this::changed);
        body.placeholder(
                visit.isLineMode()
                        ? "Write line by line. A line with only .send sends it."
                        : "Write here. Ctrl+X sends it.");
        body.text(saved.body()).onEdit(this::changed);
        saved = current();
        try {
            new Page(visit, title, layout())
                    .doing(doing)
                    .on(Key.ctrl('x'), "send", this::send)
                    .on(Key.ctrl('t'), "subject", () -> hasSubject, () -> visit.ui.focus(subject))
                    .on(Key.ctrl('s'), "", this::send)
                    .onExit("keep or discard", this::askWhatNext)
                    .show();
        } finally {
            save();
            if (isDraft && !finished) {
                // Another session may have sent or changed the draft that this one began from.
                saver.keep(visit.name(), saved, token);
            }
        }
        return Optional.ofNullable(sent);
    }

    private Widget layout() {
        Layout layout = Layout.column();
        if (saved.kind() == Draft.Kind.LETTER) {
            layout.fixed(1, labelled("To", recipient.onSubmit(text -> visit.ui.focus(subject))));
        }
        if (hasSubject) {
            layout.fixed(1, labelled("Subject", subject.onSubmit(text -> visit.ui.focus(body))));
        }
        focusFirstGap();
        return layout.share(1, new Box(this::status, body).padding(1));
    }

    private static Widget labelled(String label, TextField field) {
        Widget name = canvas -> canvas.put(0, 1, label, canvas.isFocused(field) ? Role.ACCENT : Role.MUTED);
        Widget row = Layout.row().fixed(10, name).share(1, field).fixed(1, canvas -> {});
        return canvas -> {
            canvas.label(field, label);
            canvas.draw(canvas.isLineMode() ? field : row);
        };
    }

    private void focusFirstGap() {
        if (saved.kind() == Draft.Kind.LETTER && recipient.text().isBlank()) {
            visit.ui.focus(recipient);
        } else {
            visit.ui.focus(hasSubject && subject.text().isBlank() ? subject : body);
        }
    }

    private String status() {
        String text = body.text();
        int length = text.codePointCount(0, text.length());
        return length > Texts.MAX_BODY * 9 / 10 ? length + " of " + Texts.MAX_BODY + " characters" : "";
    }

    private Draft current() {
        return saved.with(recipient.text(), subject.text(), body.text());
    }

    private void changed() {
        if (saving == null) {
            saving = visit.ui.after(SAVING_DELAY, this::save);
        }
    }

    private void save() {
        if (!finished && !current().equals(saved)) {
            saved = current();
            isDraft = true;
            saver.keep(visit.name(), saved, token);
        }
        if (saving != null) {
            saving.close();
            saving = null;
        }
    }

    private void send() {
        save();
        if (visit.attempt(() -> sent = sender.send(visit.name(), current(), token))) {
            finish();
        } else {
            focusFirstGap();
            visit.quietly(() -> {
                if (saved.kind() == Draft.Kind.LETTER
                        && !visit.store.mail().isRecipient(recipient.text().strip())) {
                    visit.ui.focus(recipient);
                }
            });
        }
    }

    /** Also after sending, since the keeper may still hold a draft that the database never saw. */
    private void finish() {
        finished = true;
        saver.keep(visit.name(), saved.emptied(), token);
        visit.ui.close();
    }

    private void askWhatNext() {
        save();
        if (!isDraft) {
            visit.ui.close();
            return;
        }
        List<Runnable> chosen = new ArrayList<>();
        Consumer<Runnable> choose = action -> {
            chosen.add(action);
            visit.ui.close();
        };
        visit.ui.popup(
                "What now?",
                new Menu()
                        .item('K', "Keep", "Finish it later, from Drafts", () -> choose.accept(visit.ui::close))
                        .item('S', "Send", "", () -> choose.accept(this::send))
                        .item('D', "Discard", "", () -> choose.accept(this::finish))
                        .item('C', "Carry on", "", visit.ui::close));
        chosen.forEach(Runnable::run);
    }
}
