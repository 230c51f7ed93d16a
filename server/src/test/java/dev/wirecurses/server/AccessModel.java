package dev.wirecurses.server;

import dev.wirecurses.server.KeyModel.Shown;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The rules of docs/security.md in their plainest form, sharing no code with the server. Keys are small numbers. {@link
 * AccessPropertyTest} holds a real server to it.
 */
final class AccessModel {
    static final String APP = "board";

    enum Proof {
        OPERATORS_WORD,
        PASTED,
        PROVED
    }

    /** @param commentKey the listed key whose comment had let the linker into the account, or null */
    record Link(Proof proof, Integer commentKey) {}

    /** What let a caller in. With neither, they were a guest. */
    record Admitted(Shown shown, Member member) {}

    /** An account. A later one of the same name is another object. */
    static final class Member {
        final String name;
        /** Null for one that the operator added. */
        final Admitted madeThrough;

        final Map<Integer, Link> keys = new TreeMap<>();
        int password;
        boolean approved;
        boolean disabled;
        boolean banned;

        Member(String name, Admitted madeThrough) {
            this.name = name;
            this.madeThrough = madeThrough;
        }
    }

    /** Someone who is in. */
    static final class Visitor {
        Admitted admitted;
        Member member;
        boolean admin;
        /** The password that they gave for their account, or null if they gave none. */
        Integer password;

        Integer commentKey;
        /** What they showed on their latest connection, or null. */
        Shown shown;

        String askedName;
        boolean forced;
        boolean conditional;

        Visitor(Shown shown, Member member) {
            admitted = new Admitted(shown, member);
            this.shown = shown;
            this.member = member;
        }

        /** This visitor on another caller's connection. */
        Visitor returningAs(Visitor caller) {
            Visitor back = new Visitor(caller.shown, member);
            back.admitted = admitted;
            back.admin = admin;
            back.password = password;
            back.commentKey = commentKey;
            back.askedName = caller.askedName;
            back.forced = caller.forced;
            back.conditional = caller.conditional;
            return back;
        }

        Integer key() {
            return shown == null ? null : shown.key();
        }

        boolean isGuest() {
            return shown == null && member == null;
        }

        Set<String> roles() {
            Set<String> roles = new TreeSet<>(admin ? Set.of(Session.ADMIN) : Set.of());
            if (member != null) {
                roles.add(member.madeThrough == null ? "staff" : APP);
            }
            return roles;
        }

        @Override
        public String toString() {
            return describe(isGuest(), member == null ? null : member.name, roles(), forced);
        }
    }

    final KeyModel files = new KeyModel();
    private final Map<Integer, String> comments = files.comments;
    final Map<String, Member> members = new TreeMap<>();
    boolean guests;
    boolean commentOpensAccount = true;

    static String describe(boolean guest, String account, Set<String> roles, boolean forced) {
        return (guest ? "guest" : account == null ? "key holder" : account)
                + new TreeSet<>(roles)
                + (forced ? " held to one app" : "");
    }

    private boolean exists(Member member) {
        return member.equals(members.get(member.name));
    }

    /** Shut out by an act against an account, rather than by the loss of a key or of guests. */
    private boolean isExpelled(Member member) {
        return !exists(member)
                || member.disabled
                || member.banned
                || (needsSponsor(member)
                        && member.madeThrough.member() != null
                        && isExpelled(member.madeThrough.member()));
    }

    private boolean needsSponsor(Member member) {
        return !guests && member.madeThrough != null && !member.approved;
    }

    /** @param shown what the caller has connected with, or null */
    boolean getsIn(Member member, Shown shown) {
        return !isExpelled(member) && (!needsSponsor(member) || isOpen(member.madeThrough, shown));
    }

    private boolean isOpen(Admitted admitted, Shown shown) {
        Shown sponsor = admitted.shown();
        if (admitted.member() != null && !getsIn(admitted.member(), shown)) {
            return false;
        }
        if (sponsor == null) {
            return admitted.member() != null;
        }
        boolean known =
                files.isListed(sponsor) || (admitted.member() != null && isLinked(admitted.member(), sponsor.key()));
        return known && (files.isFree(sponsor) || (shown != null && renews(shown, sponsor) && files.accepts(shown)));
    }

    private static boolean renews(Shown shown, Shown sponsor) {
        return (shown.certificate() == null || sponsor.certificate() == null)
                ? shown.equals(sponsor)
                : shown.certificate().principal().equals(sponsor.certificate().principal());
    }

    private boolean commentOpens(int key, Member member) {
        return commentOpensAccount && member.madeThrough == null && member.name.equals(comments.get(key));
    }

    private boolean isLinked(Member member, int key) {
        Link link = member.keys.get(key);
        return link != null
                && (link.commentKey() == null
                        || (commentOpens(link.commentKey(), member)
                                && files.isFree(new Shown(link.commentKey(), null))));
    }

    private List<Member> holders(int key, Proof proof) {
        return members.values().stream()
                .filter(member -> isLinked(member, key) && member.keys.get(key).proof() == proof)
                .toList();
    }

    private Member accountFor(Shown shown, String name) {
        int key = shown.key();
        Member named = members.get(name);
        if (named != null) {
            return isLinked(named, key) || (shown.certificate() == null && commentOpens(key, named)) ? named : null;
        }
        List<Member> proved = holders(key, Proof.PROVED);
        return holders(key, Proof.OPERATORS_WORD).stream()
                .findFirst()
                .orElse(proved.size() == 1 ? proved.get(0) : null);
    }

    /** Whether they would get in with that, which changes nothing. */
    boolean admits(Shown shown, String name) {
        Member member = accountFor(shown, name);
        return files.accepts(shown)
                && (shown.certificate() == null
                        || shown.certificate().principal().equals(name))
                && (files.isListed(shown) || (member != null && getsIn(member, shown)));
    }

    /** Null if they are refused. */
    Visitor logInByKey(Shown shown, String name) {
        if (!admits(shown, name)) {
            return null;
        }
        int key = shown.key();
        Member member = accountFor(shown, name);
        member = member != null && getsIn(member, shown) ? member : null;
        Visitor visitor = new Visitor(shown, member);
        visitor.admin = files.isAdmin(shown);
        visitor.askedName = name;
        visitor.forced = files.isForced(shown);
        visitor.conditional = files.hasConditions(shown);
        if (member != null && isLinked(member, key)) {
            Link link = member.keys.get(key);
            visitor.commentKey = link.commentKey();
            if (link.proof() == Proof.PASTED) {
                member.keys.put(key, new Link(Proof.PROVED, link.commentKey()));
            }
        } else if (member != null) {
            visitor.commentKey = key;
        }
        return visitor;
    }

    Visitor logInAsGuest(String name) {
        return guests && !members.containsKey(name) ? new Visitor(null, null) : null;
    }

    Visitor logInByPassword(String name, int password) {
        Visitor visitor = new Visitor(null, null);
        return logInWithin(visitor, name, password) ? visitor : null;
    }

    boolean logInWithin(Visitor visitor, String name, int password) {
        Member member = members.get(name);
        if (member == null || member.password != password || !getsIn(member, visitor.shown)) {
            return false;
        }
        become(visitor, member);
        return true;
    }

    private static void become(Visitor visitor, Member member) {
        if (visitor.isGuest()) {
            visitor.admitted = new Admitted(null, member);
        }
        visitor.member = member;
        visitor.password = member.password;
        visitor.commentKey = null;
    }

    boolean signUp(Visitor visitor, String name) {
        boolean reserved =
                comments.containsValue(name) && (visitor.key() == null || !name.equals(comments.get(visitor.key())));
        if (members.containsKey(name) || reserved || !(guests || isOpen(visitor.admitted, visitor.shown))) {
            return false;
        }
        Member member = new Member(name, visitor.admitted);
        members.put(name, member);
        become(visitor, member);
        return true;
    }

    /** Whether what they showed for their account would open it again. */
    boolean stillHasAccount(Visitor visitor) {
        return getsIn(visitor.member, visitor.shown)
                && (visitor.password == null
                        ? files.accepts(visitor.shown)
                                && visitor.member.equals(accountFor(visitor.shown, visitor.member.name))
                        : visitor.password == visitor.member.password);
    }

    boolean link(Visitor visitor, int key) {
        Member member = visitor.member;
        if (member == null) {
            return false;
        }
        boolean held = Objects.equals(visitor.key(), key);
        if (isLinked(member, key) && (!held || member.keys.get(key).proof() == Proof.OPERATORS_WORD)) {
            return true;
        }
        boolean operators =
                comments.containsKey(key) || !holders(key, Proof.OPERATORS_WORD).isEmpty();
        if (!stillHasAccount(visitor) || (operators && !held) || (visitor.conditional && visitor.password == null)) {
            return false;
        }
        member.keys.put(key, new Link(held ? Proof.PROVED : Proof.PASTED, visitor.commentKey));
        return true;
    }

    boolean unlink(Visitor visitor, int key) {
        boolean allowed = visitor.member != null && stillHasAccount(visitor);
        if (allowed) {
            visitor.member.keys.remove(key);
        }
        return allowed;
    }

    /** Who a session would belong to once this caller had resumed it, or null if they may not. */
    Visitor resuming(Visitor caller, Visitor held) {
        if (!caller.roles().containsAll(held.roles()) || (caller.forced && !held.forced)) {
            return null;
        }
        if (held.member != null && held.member.equals(caller.member)) {
            return caller;
        }
        Visitor back = held.returningAs(caller);
        boolean sameKey = held.key() != null && held.key().equals(caller.key());
        return sameKey && (held.member == null || stillHasAccount(back)) ? back : null;
    }

    /** Whether all that someone who is in has shown would be accepted again. */
    boolean stillHolds(Visitor visitor) {
        Shown shown = visitor.shown;
        return (shown == null || (admits(shown, visitor.askedName) && files.isForced(shown) == visitor.forced))
                && (!visitor.admin || files.isAdmin(shown))
                && (visitor.member == null || stillHasAccount(visitor));
    }

    /** Whether their open session must end. */
    boolean isExpelled(Visitor visitor) {
        return Stream.of(visitor.member, visitor.admitted.member())
                .anyMatch(member -> member != null && isExpelled(member));
    }
}
