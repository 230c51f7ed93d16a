package dev.wirecurses.server.internal.ssh;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.access.AccessControl;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.keys.KeyOffer;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.net.Reporter;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.server.internal.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.auth.AbstractUserAuthFactory;
import org.apache.sshd.server.auth.AsyncAuthException;
import org.apache.sshd.server.auth.UserAuth;
import org.apache.sshd.server.auth.UserAuthFactory;
import org.apache.sshd.server.auth.UserAuthNone;
import org.apache.sshd.server.auth.UserAuthNoneFactory;
import org.apache.sshd.server.auth.keyboard.InteractiveChallenge;
import org.apache.sshd.server.auth.keyboard.KeyboardInteractiveAuthenticator;
import org.apache.sshd.server.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.session.ServerSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One connection's attempts to log in. Each check names a candidate, and a new attempt forgets the last, so the
 * identity is that of the attempt that succeeded and never that of a key that was only offered.
 */
final class SshLogin implements KeyboardInteractiveAuthenticator {
    private static final Logger LOG = LoggerFactory.getLogger(SshTransport.class);
    private static final Logger AUDIT = LoggerFactory.getLogger(Reporter.AUDIT_LOGGER);
    private static final int MAX_OFFERED_KEYS = 8;

    private final ServerContext server;
    private final Connection connection;
    private final Set<SshKey> offeredKeys = new LinkedHashSet<>();
    private @Nullable Identity candidate;
    private boolean checkingPassword;

    SshLogin(ServerContext server, Connection connection) {
        this.server = server;
        this.connection = connection;
    }

    /** Clients try "none" and then each key, so a guest let in at either step could be someone with a real key. */
    void offerMethods(ServerSession session) {
        AccessControl access = server.access();
        List<UserAuthFactory> methods = new ArrayList<>();
        methods.add(new Keys());
        if (access.admitsGuests()) {
            methods.add(UserAuthKeyboardInteractiveFactory.INSTANCE);
        }
        if (access.admitsGuests() || access.hasPasswords()) {
            methods.add(UserAuthPasswordFactory.INSTANCE);
        }
        if (access.admitsGuests() && access.knowsNobody()) {
            methods.add(new GuestsAtOnce());
        }
        session.setUserAuthFactories(methods);
        session.setPasswordAuthenticator((name, password, ignored) -> checkPassword(name, password));
        session.setKeyboardInteractiveAuthenticator(this);
    }

    void newAttempt() {
        candidate = null;
    }

    boolean isCheckingPassword() {
        return checkingPassword;
    }

    /** Call when MINA says that the current attempt has succeeded. */
    Identity succeeded() {
        Identity identity = requireNonNull(candidate, "authenticated as nobody");
        ServerListener.Login how = identity.guest()
                ? ServerListener.Login.GUEST
                : identity.key() != null ? ServerListener.Login.KEY : ServerListener.Login.PASSWORD;
        server.reporter().tell(listener -> listener.loggedIn(Protocol.SSH, how));
        if (identity.admission().certificate() != null) {
            AUDIT.info(
                    "{} logged in [{}, from {}]",
                    identity.name(),
                    identity.describeKey(),
                    Wording.describe(connection.address()));
        }
        return identity;
    }

    List<SshKey> offeredKeys() {
        return List.copyOf(offeredKeys);
    }

    private boolean checkKey(KeyOffer offer) {
        candidate = server.access().holderOf(offer, objection -> {
            if (server.reporter().mayLog()) {
                LOG.info(
                        "Refused the key {} from {}: {}",
                        offer.describe(),
                        Wording.describe(connection.address()),
                        objection);
            }
        });
        if (candidate == null && offeredKeys.size() < MAX_OFFERED_KEYS) {
            offeredKeys.add(offer.key());
        }
        return candidate != null;
    }

    private boolean checkGuest(String name) {
        candidate = server.access().guest(name);
        return candidate != null;
    }

    private boolean checkPassword(String name, String password) {
        if (checkGuest(name)) {
            return true;
        }
        checkingPassword = true;
        AsyncAuthException later = new AsyncAuthException();
        Future<?> unused = server.access()
                .logIn(Protocol.SSH, connection.address(), name, password)
                .whenComplete(
                        (identity, failure) -> connection.execute(() -> passwordChecked(later, identity, failure)));
        throw later;
    }

    private void passwordChecked(AsyncAuthException result, @Nullable Identity identity, @Nullable Throwable failure) {
        checkingPassword = false;
        candidate = identity;
        if (failure instanceof AccountException refusal && refusal.reason() != AccountException.Reason.WRONG_LOGIN) {
            connection.hangUp(Wording.reason(refusal));
        } else if (!connection.isClosing()) {
            result.setAuthed(identity != null);
        }
    }

    /** A guest gets a challenge with no prompts, which clients answer by themselves. Others go on to a password. */
    @Override
    public @Nullable InteractiveChallenge generateChallenge(
            ServerSession session, String name, String language, String methods) {
        if (server.access().guest(name) == null) {
            return null;
        }
        InteractiveChallenge nothing = new InteractiveChallenge();
        nothing.setInteractionName("");
        nothing.setInteractionInstruction("");
        nothing.setLanguageTag("");
        return nothing;
    }

    @Override
    public boolean authenticate(ServerSession session, String name, List<String> responses) {
        return checkGuest(name);
    }

    private final class Keys extends AbstractUserAuthFactory {
        Keys() {
            super(KeyAuthentication.METHOD);
        }

        @Override
        public UserAuth createUserAuth(ServerSession session) {
            return new KeyAuthentication(connection.address().getAddress(), SshLogin.this::checkKey);
        }
    }

    private final class GuestsAtOnce extends AbstractUserAuthFactory {
        GuestsAtOnce() {
            super(UserAuthNoneFactory.NAME);
        }

        @Override
        public UserAuth createUserAuth(ServerSession session) {
            return new UserAuthNone() {
                @Override
                public Boolean doAuth(Buffer buffer, boolean first) {
                    return checkGuest(getUsername());
                }
            };
        }
    }
}
