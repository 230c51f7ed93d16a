package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.News;
import dev.wirecurses.curses.Text;
import java.util.List;
import java.util.stream.Stream;

/** What is waiting for a member. Each thing is announced when it comes, and counted on the bar until it is seen to. */
final class Alerts {
    private static final int SUBJECT_COLUMNS = 30;

    private final Visit visit;
    private News news = News.NONE;
    private long lastReply;

    Alerts(Visit visit) {
        this.visit = visit;
    }

    News news() {
        return news;
    }

    void update(News now) {
        News before = news;
        news = now;
        if (now.unreadMail() > before.unreadMail()) {
            visit.say("You have new mail.");
        }
        now.replies().stream()
                .findFirst()
                .filter(reply -> reply.post() > lastReply)
                .ifPresent(reply -> {
                    lastReply = reply.post();
                    visit.say(reply.author() + " replied to you in \""
                            + Text.truncate(reply.subject(), SUBJECT_COLUMNS, "...") + "\".");
                });
        if (now.unreadWhispers() > before.unreadWhispers() && !visit.isChatting()) {
            visit.say("You have a private message in Chat.");
            visit.ui.screen().beep();
        }
        if (now.waiting() > before.waiting()) {
            visit.say(now.waiting() + (now.waiting() == 1 ? " member waits" : " members wait") + " for approval.");
        }
        if (now.reports() > before.reports()) {
            visit.say("A post has been reported.");
        }
    }

    /** For the bar, the most pressing first. */
    List<String> counts() {
        int replies = news.replies().size();
        return Stream.of(
                        visit.isWaiting() ? "not yet approved" : "",
                        counted(news.unreadMail(), "new mail"),
                        counted(replies, replies == 1 ? "reply" : "replies"),
                        counted(visit.isChatting() ? 0 : news.unreadWhispers(), "in chat"),
                        counted(news.waiting(), "waiting"),
                        counted(news.reports(), "reported"))
                .filter(count -> !count.isEmpty())
                .toList();
    }

    private static String counted(long count, String what) {
        return count == 0 ? "" : count + " " + what;
    }
}
