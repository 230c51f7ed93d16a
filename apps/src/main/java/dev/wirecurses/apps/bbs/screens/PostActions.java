package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a caller can do with a post besides answering it. Each has a key, and one menu lists those that apply. */
final class PostActions {
    /** {@code help} is empty for those that the key bar has no room for. */
    private record Action(char key, String label, String help, Predicate<Post> applies, Consumer<Post> run) {}

    private final Visit visit;
    private final Supplier<Optional<Post>> selected;
    private final List<Action> actions;

    /** {@code moderates} says whether the caller moderates the thread's board. */
    PostActions(Visit visit, Supplier<Optional<Post>> selected, Supplier<Topic> topic, BooleanSupplier moderates) {
        this.visit = visit;
        this.selected = selected;
        Predicate<Post> own = post -> post.author().equals(visit.name());
        Predicate<Post> others = own.negate();
        Predicate<Post> present = post -> !post.isRemoved();
        Predicate<Post> moderated = post -> moderates.getAsBoolean();
        Predicate<Post> asSysop = others.and(post -> visit.isSysop());
        actions = List.of(
                new Action(
                        'e',
                        "Edit your post",
                        "edit",
                        own.and(present),
                        post -> Composer.post(visit, Draft.edit(post))),
                new Action('x', "Delete your post", "", own.and(present), this::withdraw),
                new Action('m', "Mail the author", "mail", others, asMember(this::mail)),
                new Action('c', "Copy a link", "", this::hasLinkToCopy, this::copyLink),
                new Action('!', "Report this post", "", others.and(present), asMember(this::report)),
                new Action(
                        'i', "Ignore the author", "", others, asMember(post -> IgnoreList.offer(visit, post.author()))),
                new Action('x', "Remove this post", "", others.and(present).and(moderated), this::remove),
                new Action(
                        't',
                        "Pin, lock, move or rename the thread",
                        "",
                        moderated,
                        post -> new ThreadTools(visit).show(topic.get())),
                new Action('u', "Mute the author", "", asSysop, post -> new SysopMenu(visit).mute(post.author())),
                new Action('k', "Ban the author", "", asSysop, post -> new SysopMenu(visit).ban(post.author())));
    }

    Page bindIn(Page page) {
        for (Action action : actions) {
            page.on(
                    Key.of(action.key()),
                    action.help(),
                    () -> selected.get().filter(action.applies()).isPresent(),
                    () -> selected.get().ifPresent(action.run()));
        }
        return page.on('o', "options", () -> selected.get().ifPresent(this::offer));
    }

    private void offer(Post post) {
        List<Action> chosen = new ArrayList<>();
        Menu menu = new Menu();
        List<Action> offered =
                actions.stream().filter(action -> action.applies().test(post)).toList();
        offered.forEach(action -> menu.item(Character.toUpperCase(action.key()), action.label(), "", () -> {
            chosen.add(action);
            visit.ui.close();
        }));
        if (offered.isEmpty()) {
            visit.say("There is nothing to do with this post.");
        } else {
            visit.ui.popup("Post #" + post.number() + " by " + post.author(), menu);
            chosen.forEach(action -> action.run().accept(post));
        }
    }

    private Consumer<Post> asMember(Consumer<Post> action) {
        return post -> new LoginForms(visit).asMember(() -> action.accept(post));
    }

    private void mail(Post post) {
        Composer.letter(visit, Draft.letter(post.author(), Quote.subject(post.subject())));
    }

    private boolean hasLinkToCopy(Post post) {
        return visit.ui.screen().terminal().hasClipboard() && post.body().contains("://");
    }

    private void copyLink(Post post) {
        List<String> links =
                new Prose(post.body()).addresses().stream().distinct().toList();
        Optional<String> link = links.size() > 1
                ? Dialogs.choose(visit.ui, "Copy a link", links)
                : links.stream().findFirst();
        if (link.isPresent() && visit.ui.screen().copyToClipboard(link.get())) {
            visit.say("The link is on your clipboard, if your terminal allows that.");
        }
    }

    private void report(Post post) {
        TextField reason =
                new TextField().maxLength(Texts.MAX_SUBJECT).placeholder("Only sysops and moderators see this");
        new LoginForms(visit)
                .ask("Report #" + post.number() + " by " + post.author(), "Reason", reason, "Report", () -> {
                    visit.store.reports().file(visit.name(), post.id(), reason.text());
                    visit.say("Thank you. The post is reported.");
                });
    }

    private void withdraw(Post post) {
        if (Dialogs.confirm(visit.ui, "Delete post", "Delete your post #" + post.number() + " for good?")) {
            visit.store.posts().withdraw(visit.name(), post.id());
            visit.say("Your post is deleted.");
        }
    }

    private void remove(Post post) {
        if (Dialogs.confirm(
                visit.ui, "Remove post", "Remove #" + post.number() + " by " + post.author() + " for good?")) {
            visit.store.moderation().removePost(visit.name(), post);
            visit.say("The post is removed.");
        }
    }
}
