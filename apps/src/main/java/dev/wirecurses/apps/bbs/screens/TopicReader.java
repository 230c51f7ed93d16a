package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.curses.Key;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** A thread, read from the first unread post on. It holds one page of posts at a time. */
final class TopicReader {
    private static final int PAGE = 20;

    private final Visit visit;
    private final PostsView view;
    private Topic topic;
    private final long firstUnread;
    private boolean moderates;

    private TopicReader(Visit visit, long id) {
        this.visit = visit;
        view = new PostsView(visit, this::turn);
        topic = visit.store
                .topics()
                .find(visit.name(), id)
                .orElseThrow(() -> new StoreException.Refused("That thread has been removed."));
        firstUnread = visit.store.topics().firstUnread(visit.name(), topic);
    }

    static void read(Visit visit, long topic) {
        TopicReader reader = new TopicReader(visit, topic);
        reader.page(reader.topic.unread() ? reader.firstUnread : 1).show();
    }

    static void read(Visit visit, Post post) {
        read(visit, post.topic(), post.number());
    }

    static void read(Visit visit, long topic, long number) {
        new TopicReader(visit, topic).page(number).show();
    }

    /** Shows one unread thread after another, until the caller goes back or there are no more. */
    static void readUnread(Visit visit) {
        // On a full disk a thread cannot be marked, and would come round again.
        Set<Long> unmarked = new HashSet<>();
        for (Optional<Long> next = visit.store.topics().nextUnread(visit.name());
                next.isPresent();
                next = visit.store.topics().nextUnread(visit.name(), unmarked)) {
            TopicReader reader = new TopicReader(visit, next.get());
            AtomicBoolean onward = new AtomicBoolean();
            reader.page(reader.firstUnread)
                    .on(Key.of(Key.Code.ENTER), "next thread", () -> {
                        unmarked.add(reader.topic.id());
                        visit.quietly(() -> {
                            visit.store.topics().markRead(visit.name(), reader.topic.id(), reader.topic.posts());
                            unmarked.remove(reader.topic.id());
                        });
                        onward.set(true);
                        visit.ui.close();
                    })
                    .show();
            if (!onward.get()) {
                return;
            }
        }
        visit.say("You have read everything." + (unmarked.isEmpty() ? "" : " The board could not mark it as read."));
    }

    private Page page(long start) {
        goTo(start);
        Page page = new Page(visit, () -> (topic.locked() ? "Locked: " : "") + topic.subject(), view)
                .loading(this::reload)
                .watching(() -> List.of(Signal.thread(topic.id()), Signal.threadsIn(topic.board())))
                .closing(this::mark)
                .forMember('r', "reply", () -> reply(true))
                .forMember('a', "add", () -> reply(false));
        return new PostActions(visit, view::selected, () -> topic, () -> moderates).bindIn(page);
    }

    private void reload() {
        Optional<Topic> found = visit.store.topics().find(visit.name(), topic.id());
        if (found.isEmpty()) {
            view.show(List.of(), 0, 0);
            return;
        }
        topic = found.get();
        moderates = visit.isSysop()
                || (visit.alerts.news().moderator()
                        && visit.store
                                .boards()
                                .find(visit.name(), topic.board())
                                .filter(Board::moderated)
                                .isPresent());
        load(view.selected().map(Post::number).orElse(1L));
    }

    private void load(long number) {
        long first = (number - 1) / PAGE * PAGE + 1;
        view.show(visit.store.posts().page(visit.name(), topic.id(), first, PAGE), topic.posts(), firstUnread);
    }

    private void goTo(long wanted) {
        topic = visit.store.topics().find(visit.name(), topic.id()).orElse(topic);
        long number = Math.max(1, Math.min(wanted, topic.posts()));
        load(number);
        view.select(number);
    }

    private void turn(long number) {
        visit.attempt(() -> goTo(number));
    }

    private void mark() {
        if (visit.isMember() && view.furthestSeen() >= firstUnread) {
            visit.quietly(() -> visit.store.topics().markRead(visit.name(), topic.id(), view.furthestSeen()));
        }
    }

    private void reply(boolean quoting) {
        mark();
        String quote = view.selected()
                .filter(post -> quoting && !post.isRemoved())
                .map(post -> Quote.of(post.author(), post.body()))
                .orElse("");
        Draft reply = Draft.reply(topic.id(), topic.subject(), quote);
        Composer.post(
                        visit,
                        view.selected().map(post -> reply.answering(post.id())).orElse(reply))
                .ifPresent(post -> turn(post.number()));
    }
}
