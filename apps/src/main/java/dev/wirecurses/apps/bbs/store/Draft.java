package dev.wirecurses.apps.bbs.store;

/**
 * Something being written. A member has at most one of each kind for each target.
 *
 * @param target the board of a new topic, the topic of a reply, or the letter that is answered
 */
public record Draft(Kind kind, long target, String recipient, String subject, String body) {
    public enum Kind {
        TOPIC,
        REPLY,
        LETTER
    }

    public static Draft topic(long board, String subject, String body) {
        return new Draft(Kind.TOPIC, board, "", subject, body);
    }

    public static Draft reply(long topic, String subject, String body) {
        return new Draft(Kind.REPLY, topic, "", subject, body);
    }

    public static Draft letter(long answering, String recipient, String subject, String body) {
        return new Draft(Kind.LETTER, answering, recipient, subject, body);
    }

    /** A letter that answers none. Each recipient has a draft of their own, under a target that no letter's id reaches. */
    public static Draft letter(String recipient, String subject) {
        long target = recipient.isEmpty() ? 0 : (1L << 48) + Integer.toUnsignedLong(recipient.hashCode());
        return letter(target, recipient, subject, "");
    }

    public Draft with(String recipient, String subject, String body) {
        return new Draft(kind, target, recipient, subject, body);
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
