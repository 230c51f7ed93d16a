package dev.wirecurses.apps.bbs.store;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something being written.
 *
 * @param target the board of a new topic, the topic of a reply, the post of an edit, or the letter that is answered
 * @param answers the post that a reply answers, or 0
 * @param origin the saved draft that this is, or was made from
 */
public record Draft(
        Kind kind, long target, long answers, String recipient, String subject, String body, Origin origin) {
    public enum Kind {
        TOPIC,
        REPLY,
        EDIT,
        LETTER
    }

    /** A saved draft as it was at one time: the token that it is kept under, and its text. */
    public record Origin(String token, List<String> text) {
        public static final Origin NONE = new Origin("", List.of());
    }

    public static Draft topic(long board, String subject, String body) {
        return new Draft(Kind.TOPIC, board, 0, "", subject, body, Origin.NONE);
    }

    public static Draft reply(long topic, String subject, String body) {
        return new Draft(Kind.REPLY, topic, 0, "", subject, body, Origin.NONE);
    }

    /** A new text for a post. Only a thread's first post has a subject. */
    public static Draft edit(Post post) {
        return new Draft(
                Kind.EDIT, post.id(), 0, "", post.number() == 1 ? post.subject() : "", post.body(), Origin.NONE);
    }

    public static Draft letter(long answering, String recipient, String subject, String body) {
        return new Draft(Kind.LETTER, answering, 0, recipient, subject, body, Origin.NONE);
    }

    /** A letter that answers none. Each recipient has a place of their own, under a target that no letter's id reaches. */
    public static Draft letter(String recipient, String subject) {
        long target = recipient.isEmpty() ? 0 : (1L << 48) + Integer.toUnsignedLong(recipient.hashCode());
        return letter(target, recipient, subject, "");
    }

    /** This reply as an answer to one post, whose author will be told. */
    public Draft answering(long post) {
        return new Draft(kind, target, post, recipient, subject, body, origin);
    }

    public Draft with(String recipient, String subject, String body) {
        return new Draft(kind, target, answers, recipient, subject, body, origin);
    }

    /** This draft as it will be listed once it is saved under a token. */
    public Draft savedAs(String token) {
        List<String> text =
                Stream.of(recipient, subject, body).map(Texts::storable).toList();
        return new Draft(kind, target, answers, recipient, subject, body, new Origin(token, text));
    }

    /** Whether this was made from a saved draft that nobody has changed since. */
    public boolean replaces(Draft saved) {
        return origin.equals(saved.origin);
    }

    /** The draft that, when saved, takes this one away. */
    public Draft emptied() {
        return with("", "", "");
    }

    public boolean isEmpty() {
        return subject.isBlank() && body.isBlank();
    }

    public boolean hasSamePlace(Draft other) {
        return kind == other.kind && target == other.target;
    }
}
