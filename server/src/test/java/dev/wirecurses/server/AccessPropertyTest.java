package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.AccessModel.Link;
import dev.wirecurses.server.AccessModel.Member;
import dev.wirecurses.server.AccessModel.Proof;
import dev.wirecurses.server.AccessModel.Visitor;
import dev.wirecurses.server.AccessStage.Call;
import dev.wirecurses.server.KeyModel.Option;
import dev.wirecurses.server.KeyModel.Shown;
import dev.wirecurses.server.KeyModel.Signed;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random acts of an operator and of callers, on a real server and on {@link AccessModel}, which must agree on every
 * login, sign-up, link and resume, and on which sessions end. A new way in needs a rule there and an act here. For more seeds,
 * give {@code -Daccess.seeds=N}.
 */
class AccessPropertyTest {
    private static final List<String> NAMES = List.of("ada", "bob", "cy", "dee");
    private static final String NOBODY = "visitor";
    private static final int KEYS = 4;
    private static final int STEPS = 450;
    private static final int MOST_SESSIONS = 6;

    @RegisterExtension
    final TestServer test = new TestServer();

    private interface Act {
        void run() throws Exception;
    }

    private interface Request {
        void run() throws AccountException;
    }

    private interface Order {
        boolean give(AccountAdmin admin, String name) throws IOException;
    }

    /** @param passwordAtDrop null while the caller is there, and 0 for a caller with no account */
    private record Open(Visitor visitor, Call call, Integer passwordAtDrop) {
        boolean isDropped() {
            return passwordAtDrop != null;
        }
    }

    private final AccessModel model = new AccessModel();
    /** In the order in which they last dropped or were connected. */
    private final List<Open> open = new ArrayList<>();

    private final List<String> history = new ArrayList<>();
    private Random random;
    private MemberStore members;
    private AccessStage stage;
    private int lastPassword;
    private final KeyModel files = model.files;
    private final List<Shown> issued = new ArrayList<>();

    static IntStream moreSeeds() {
        return IntStream.rangeClosed(2, Integer.getInteger("access.seeds", 4));
    }

    @Test
    void theServerLetsInWhomTheModelDoes() throws Exception {
        play(1);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("moreSeeds")
    void andWithOtherSeeds(int seed) throws Exception {
        play(seed);
    }

    private void play(int seed) throws Exception {
        random = new Random(seed);
        members = new MemberStore(seed % 2 == 0);
        stage = new AccessStage(test, members, KEYS);
        listKey();
        stage.restart(model.guests, model.commentOpensAccount);
        List<Act> acts = new ArrayList<>();
        acts.addAll(Collections.nCopies(12, this::logInByKey));
        acts.addAll(Collections.nCopies(5, this::logInByPassword));
        acts.addAll(Collections.nCopies(3, this::logInWithin));
        acts.addAll(Collections.nCopies(5, this::link));
        acts.addAll(Collections.nCopies(4, this::signUp));
        acts.addAll(Collections.nCopies(2, this::listKey));
        acts.addAll(Collections.nCopies(2, this::unlistKey));
        acts.addAll(Collections.nCopies(2, this::changeTrust));
        acts.addAll(Collections.nCopies(2, this::passDay));
        acts.addAll(Collections.nCopies(2, this::openChannelLate));
        acts.addAll(Collections.nCopies(2, this::ban));
        acts.addAll(Collections.nCopies(5, this::manageAccount));
        acts.addAll(Collections.nCopies(4, this::drop));
        acts.addAll(Collections.nCopies(6, this::resumeByCommand));
        acts.addAll(Collections.nCopies(2, this::resumeFromMenu));
        acts.addAll(List.of(this::disconnect, this::logInAsGuest, this::unlink, this::restart));
        try {
            for (int step = 0; step < STEPS; step++) {
                pick(acts).run();
                checkSessions();
            }
        } catch (AssertionError | Exception e) {
            throw new AssertionError("after:\n" + String.join("\n", history) + "\n" + e, e);
        }
    }

    private <T> T pick(Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }

    private int anyKey() {
        return random.nextInt(KEYS);
    }

    private String anyMember() {
        return pick(model.members.isEmpty() ? NAMES : model.members.keySet());
    }

    private void note(Object... words) {
        history.add(Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ")));
    }

    private Option anyOption() {
        return random.nextBoolean()
                ? Option.NONE
                : random.nextInt(3) == 0 ? Option.FORCED : pick(List.of(Option.values()));
    }

    /** A key alone, or with a certificate that is old or new and mostly for that name. */
    private Shown anythingFor(String name) {
        if (random.nextInt(3) > 0) {
            return new Shown(anyKey(), null);
        }
        if (issued.isEmpty() || random.nextInt(4) > 0) {
            Option option = random.nextBoolean() ? Option.EXPIRING : anyOption();
            issued.add(new Shown(anyKey(), new Signed(issued.size() + 1, name, option, files.today)));
            return issued.get(issued.size() - 1);
        }
        return pick(issued);
    }

    private void listKey() throws Exception {
        int key = anyKey();
        files.comments.put(key, random.nextBoolean() ? pick(NAMES) : "someone");
        files.options.put(key, anyOption());
        files.adminKeys.remove(key);
        if (random.nextInt(3) == 0) {
            files.adminKeys.add(key);
        }
        writeFiles();
    }

    private void unlistKey() throws Exception {
        int key = anyKey();
        files.comments.remove(key);
        files.options.remove(key);
        files.adminKeys.remove(key);
        writeFiles();
    }

    private void changeTrust() throws Exception {
        files.revokedKeys.clear();
        if (random.nextInt(3) == 0) {
            files.revokedKeys.add(anyKey());
        }
        issued.stream()
                .filter(any -> random.nextInt(3) == 0)
                .forEach(shown -> files.revokedSerials.add(shown.certificate().serial()));
        files.authority = random.nextInt(8) == 0 ? null : anyOption();
        files.adminAuthority = random.nextInt(3) == 0;
        writeFiles();
    }

    private void passDay() {
        note("day", ++files.today);
        stage.passDay();
    }

    private void writeFiles() throws Exception {
        note("the files:", files);
        stage.listKeys(files);
    }

    private void restart() throws IOException {
        model.guests = random.nextInt(3) == 0;
        model.commentOpensAccount = random.nextInt(3) > 0;
        note("restart, guests", model.guests, "comments", model.commentOpensAccount);
        while (!open.isEmpty()) {
            open.remove(0).call().client().close();
        }
        stage.restart(model.guests, model.commentOpensAccount);
    }

    private void ban() {
        Member member = model.members.get(anyMember());
        if (member != null && member.madeThrough != null) {
            member.banned = !member.banned && random.nextBoolean();
            note(member.banned ? "ban" : "unban", member.name);
            members.ban(member.name, member.banned);
        }
    }

    private void manageAccount() throws IOException {
        String name = pick(NAMES);
        Member member = model.members.get(name);
        int key = anyKey();
        if (member == null) {
            if (random.nextInt(3) == 0) {
                model.members.put(name, new Member(name, null));
                Account account =
                        Account.named(name).withRoles(Set.of("staff")).withPasswordHash(AccessStage.quickHash(0));
                order("add", name, (admin, same) -> admin.add(account));
            }
            return;
        }
        switch (member.disabled && random.nextBoolean() ? 0 : random.nextInt(8)) {
            case 0 -> {
                member.disabled = !member.disabled;
                order(
                        member.disabled ? "disable" : "enable",
                        name,
                        member.disabled ? AccountAdmin::disable : AccountAdmin::enable);
            }
            case 1 -> {
                member.approved = true;
                order("approve", name, AccountAdmin::approve);
            }
            case 2 -> {
                member.keys.put(key, new Link(member.madeThrough == null ? Proof.OPERATORS_WORD : Proof.PROVED, null));
                order("link " + key, name, (admin, same) -> admin.link(name, stage.key(key)));
            }
            case 3 -> {
                member.keys.remove(key);
                order("unlink " + key, name, (admin, same) -> admin.unlink(name, stage.key(key)));
            }
            case 4 -> {
                member.password = ++lastPassword;
                String hash = AccessStage.quickHash(member.password);
                order("passwd", name, (admin, same) -> admin.update(name, account -> account.withPasswordHash(hash)));
            }
            default -> {
                model.members.remove(name);
                order("remove", name, AccountAdmin::remove);
            }
        }
    }

    private void order(String what, String name, Order order) throws IOException {
        note("operator:", what, name);
        try (AccountAdmin admin = stage.openAccounts()) {
            assertTrue(order.give(admin, name));
            assertEquals(
                    model.members.values().stream()
                            .map(member -> member.name + " " + model.getsIn(member, null))
                            .toList(),
                    admin.list().stream()
                            .map(entry -> entry.account().name() + " "
                                    + entry.obstacle().isEmpty())
                            .toList());
        }
    }

    private void logInByKey() throws Exception {
        String name = random.nextInt(3) == 0 ? NOBODY : anyMember();
        Shown key = anythingFor(name);
        note("ssh", name, "with", key);
        Visitor holder = model.logInByKey(key, name);
        arrived(holder != null ? holder : model.logInAsGuest(name), stage.overSsh(stage.withKey(key, name)));
    }

    /** A connection outlasts a change to the files, and then asks for a session. */
    private void openChannelLate() throws Exception {
        String name = anyMember();
        Shown key = anythingFor(name);
        if (!model.admits(key, name)) {
            return;
        }
        note("ssh", name, "with", key, "waits");
        SshCaller caller = stage.withKey(key, name).logIn();
        pick(List.<Act>of(this::changeTrust, this::passDay, this::listKey, this::unlistKey))
                .run();
        Client client = caller.open("", "vt100", 80, 24);
        Visitor holder = model.logInByKey(key, name);
        if (holder != null) {
            arrived(holder, stage.entered(client));
        } else {
            assertTrue(client.awaitEnd().contains("no longer works"), client::screen);
            client.close();
        }
    }

    private int somePassword(String name) {
        Member member = model.members.get(name);
        return member == null || random.nextInt(8) == 0 ? AccessStage.FIRST_PASSWORD : member.password;
    }

    private void logInByPassword() throws Exception {
        String name = anyMember();
        int password = somePassword(name);
        boolean telnet = random.nextBoolean();
        note(telnet ? "telnet" : "ssh", name, "with password", password);
        boolean asGuest = model.guests && (telnet || !model.members.containsKey(name));
        arrived(
                asGuest ? model.logInAsGuest(NOBODY) : model.logInByPassword(name, password),
                telnet ? stage.overTelnet(name, password) : stage.bySshPassword(name, password));
    }

    private void logInAsGuest() throws Exception {
        String name = random.nextBoolean() ? NOBODY : pick(NAMES);
        note("ssh", name, "with nothing");
        arrived(model.logInAsGuest(name), stage.asSshGuest(name));
    }

    private void arrived(Visitor expected, Call call) throws Exception {
        note("  ->", expected);
        assertEquals(String.valueOf(expected), call == null ? "null" : describe(call.session()));
        if (call != null) {
            open.add(new Open(expected, call, null));
        }
        if (open.size() > MOST_SESSIONS) {
            disconnect(open.get(0));
        }
    }

    private List<Open> present() {
        return open.stream().filter(who -> !who.isDropped()).toList();
    }

    private void drop() throws Exception {
        if (present().isEmpty()) {
            return;
        }
        Open who = pick(present());
        Visitor visitor = who.visitor();
        note("the line of", visitor, "with key", visitor.shown, "drops");
        stage.drop(who.call());
        if (visitor.isGuest()) {
            awaitEnd(who);
        } else {
            open.remove(who);
            open.add(new Open(visitor, who.call(), passwordOf(visitor)));
        }
    }

    private static int passwordOf(Visitor visitor) {
        return visitor.member == null ? 0 : visitor.member.password;
    }

    /** An admin ends one session, or now and then bans the address that they all come from and lifts the ban. */
    private void disconnect() throws Exception {
        if (open.isEmpty() || random.nextInt(3) > 0) {
            if (!open.isEmpty()) {
                disconnect(pick(open));
            }
            return;
        }
        note("the address is banned for a moment");
        AddressBans bans = AddressBans.in(test.dataDirectory());
        bans.add("127.0.0.1");
        for (Open who : List.copyOf(open)) {
            if (!who.visitor().admin) {
                awaitEnd(who);
            }
        }
        bans.remove("127.0.0.1");
    }

    private void disconnect(Open who) throws Exception {
        ((LiveSession) who.call().session()).disconnect("Goodbye.");
        awaitEnd(who);
    }

    private void awaitEnd(Open who) throws Exception {
        note("  the session of", who.visitor(), "ends");
        Await.until("the app to end", () -> stage.hasEnded(who.call().session()));
        if (!who.isDropped()) {
            who.call().client().close();
        }
        open.remove(who);
    }

    private Optional<Open> resumableBy(Visitor caller) {
        List<Open> theirs = open.stream()
                .filter(who -> !who.visitor().equals(caller) && model.resuming(caller, who.visitor()) != null)
                .toList();
        BinaryOperator<Open> latest = (earlier, later) -> later;
        return theirs.stream()
                .filter(Open::isDropped)
                .reduce(latest)
                .or(() -> theirs.stream().reduce(latest));
    }

    private void resumeByCommand() throws Exception {
        Visitor like =
                open.isEmpty() || random.nextInt(4) == 0 ? null : pick(open).visitor();
        String name = like != null && like.member != null && random.nextBoolean() ? like.member.name : anyMember();
        Shown key = like != null && like.shown != null && random.nextInt(3) > 0 ? like.shown : anythingFor(name);
        key = random.nextBoolean() ? key : null;
        int password = somePassword(name);
        note("ssh", name, "resume, with key", key, "or password", password);
        Member named = model.members.get(name);
        AccessModel.Link pasted = named == null || key == null ? null : named.keys.get(key.key());
        Visitor holder = key == null ? model.logInByPassword(name, password) : model.logInByKey(key, name);
        Visitor caller = holder != null ? holder : model.logInAsGuest(name);
        Client client = stage.resume(name, key, password);
        assertEquals(caller == null, client == null, "refused");
        if (caller == null) {
            return;
        }
        Optional<Open> target = resumableBy(caller);
        if (caller.forced) {
            arrived(caller, stage.entered(client));
        } else if (target.isPresent()) {
            resumed(caller, client, target.get());
        } else {
            assertTrue(client.awaitEnd().contains("You have no session to resume."), client::screen);
            client.close();
        }
        if (pasted != null && !pasted.equals(named.keys.get(key.key()))) {
            stage.awaitProof(name, key.key());
        }
    }

    private void resumeFromMenu() throws Exception {
        if (present().isEmpty()) {
            return;
        }
        Open who = pick(present());
        note(who.visitor(), "with key", who.visitor().shown, "asks to resume");
        stage.catchUp();
        Optional<Open> target = resumableBy(who.visitor()).filter(any -> model.stillHolds(who.visitor()));
        Session session = who.call().session();
        assertEquals(
                target.map(other -> other.call().session().id()),
                session.resumable().map(Session.Resumable::id));
        if (target.isEmpty()) {
            Session.Resumable anyones =
                    new Session.Resumable(pick(open).call().session().id(), "", true, Instant.EPOCH);
            assertFalse(session.resume(anyones));
        }
        if (target.isPresent()) {
            assertTrue(session.resume(session.resumable().orElseThrow()));
            open.remove(who);
            resumed(who.visitor(), who.call().client(), target.get());
            Await.until("the menu to end", () -> stage.hasEnded(who.call().session()));
        }
    }

    private void resumed(Visitor caller, Client client, Open target) throws Exception {
        note("  -> the session of", target.visitor());
        client.awaitText("session " + target.call().session().id());
        if (!target.isDropped()) {
            assertTrue(target.call().client().awaitEnd().contains("This session was resumed from"));
            target.call().client().close();
        }
        open.remove(target);
        open.add(new Open(
                model.resuming(caller, target.visitor()),
                new Call(client, target.call().session()),
                null));
    }

    private static String describe(Session session) {
        return AccessModel.describe(
                session.isGuest(),
                session.account().orElse(null),
                session.roles(),
                session.apps().isEmpty());
    }

    private void signUp() {
        String name = pick(NAMES);
        within(
                "signs up as " + name,
                who -> model.signUp(who, name),
                session ->
                        () -> stage.accounts().signUp(session, name, AccessStage.password(AccessStage.FIRST_PASSWORD)));
    }

    private void logInWithin() {
        String name = anyMember();
        int password = somePassword(name);
        within(
                "logs in as " + name,
                who -> model.logInWithin(who, name, password),
                session -> () -> stage.accounts().logIn(session, name, AccessStage.password(password)));
    }

    private void link() {
        int key = anyKey();
        within(
                "links " + key,
                who -> model.link(who, key),
                session -> () -> stage.accounts().linkKey(session, stage.key(key)));
    }

    private void unlink() {
        int key = anyKey();
        within(
                "unlinks " + key,
                who -> model.unlink(who, key),
                session -> () -> stage.accounts().unlinkKey(session, stage.key(key)));
    }

    /** Has someone who is in make a request, which must be granted exactly when the model grants it. */
    private void within(String what, Predicate<Visitor> rule, Function<Session, Request> request) {
        if (present().isEmpty()) {
            return;
        }
        Open who = pick(present());
        note(who.visitor(), "with key", who.visitor().shown, what);
        boolean granted = rule.test(who.visitor());
        note("  ->", granted);
        try {
            request.apply(who.call().session()).run();
            assertTrue(granted, "it was granted");
        } catch (AccountException e) {
            assertFalse(granted, e.getMessage());
        }
    }

    private void checkSessions() throws Exception {
        for (Open who : List.copyOf(open)) {
            if (model.isExpelled(who.visitor())
                    || (who.isDropped() && who.passwordAtDrop() != passwordOf(who.visitor()))) {
                awaitEnd(who);
            } else {
                assertFalse(stage.hasEnded(who.call().session()), () -> "the session of " + who.visitor() + " ended");
                assertEquals(who.visitor().toString(), describe(who.call().session()));
            }
        }
    }
}
