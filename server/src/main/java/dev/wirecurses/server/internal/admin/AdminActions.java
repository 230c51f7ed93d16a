package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.session.ListedSession;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.session.Sessions;
import dev.wirecurses.server.internal.text.Wording;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Ui;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** What an admin can do to callers. Each asks first if it must, acts, and is audited. */
final class AdminActions {
    private static final List<Duration> BAN_TIMES = List.of(
            Duration.ofMinutes(10), Duration.ofHours(1), Duration.ofDays(1), Duration.ofDays(7), Duration.ofDays(365));

    private final Console console;
    private final AdminContext shared;
    private final Sessions sessions;
    private final Ui ui;

    AdminActions(Console console) {
        this.console = console;
        shared = console.shared();
        sessions = shared.server().sessions();
        ui = console.ui();
    }

    void message(LiveSession session) {
        if (session.isDropped()) {
            console.say(
                    "The line of " + session.user() + " has dropped, so they would not see a message", Role.WARNING);
            return;
        }
        askForMessage("Message to " + session.user())
                .filter(text -> isThere(session))
                .ifPresent(text -> console.audit(shared.message(session, text)));
    }

    void messageAll() {
        askForMessage("Message to everyone").ifPresent(text -> console.audit(shared.messageAll(console.admin(), text)));
    }

    private Optional<String> askForMessage(String title) {
        TextField text = new TextField().maxLength(AdminContext.MESSAGE_LENGTH);
        Form form = new Form().field("Text", text).check(() -> !text.text().isBlank(), "Enter a message");
        return ask(title, form, "Send") ? Optional.of(text.text().strip()) : Optional.empty();
    }

    /** Shows a form with buttons added, and returns whether it was submitted. */
    boolean ask(String title, Form form, String verb) {
        AtomicBoolean submitted = new AtomicBoolean();
        form.submit(verb, () -> {
            submitted.set(true);
            ui.close();
        });
        ui.popup(title, form.button("Cancel", ui::close));
        return submitted.get();
    }

    void disconnect(ListedSession session) {
        String who = session.equals(console.admin()) ? "yourself" : Audit.describe(session);
        if (Dialogs.confirm(ui, "Disconnect", "Disconnect " + who + "?") && isThere(session)) {
            console.audit("disconnected " + Audit.describe(session));
            session.disconnect(AdminContext.DISCONNECTED);
        }
    }

    void ban(InetAddress address) {
        Network network = Network.ofCaller(address);
        Dialogs.choose(ui, "Ban " + network + " for", BAN_TIMES, Wording::describe)
                .ifPresent(time -> {
                    String ban = network + " for " + Wording.describe(time);
                    if (Dialogs.confirm(ui, "Ban", "Ban " + ban + "? " + consequences(network))) {
                        console.audit(shared.ban(network, time));
                    }
                });
    }

    private String consequences(Network network) {
        String ending = "That ends " + Units.count(sessions.bannable(network).size(), "session") + ".";
        return network.contains(console.admin().address().getAddress())
                ? ending + "\n\nThis is your own address. You stay connected, but if you leave without lifting the ban,"
                        + " you cannot come back until it ends: a ban survives a restart. The way back is to run this on"
                        + " the server:\n\nwirecurses ban remove " + NetUtil.toAddressString(network.base())
                : ending;
    }

    void lift(Network network) {
        if (Dialogs.confirm(ui, "Lift a ban", "Let " + network + " in again?")) {
            shared.server().addresses().bans().lift(network);
            console.audit("lifted the ban on " + network);
        }
    }

    void watch(LiveSession session) {
        if (session.equals(console.admin())) {
            console.say("That session is your own", Role.WARNING);
        } else if (isThere(session)) {
            shared.audit().record(console.admin(), "began to watch " + Audit.describe(session));
            try {
                new WatchView(console, session).run(this);
            } finally {
                console.audit("stopped watching " + Audit.describe(session));
            }
        }
    }

    void toggleRecording(LiveSession session) {
        shared.recordings()
                .of(session)
                .ifPresentOrElse(
                        recording -> {
                            console.audit("stopped recording " + Audit.describe(session));
                            recording.stop("an admin stopped it");
                            console.say("The recording is in " + recording.path(), Role.GOOD);
                        },
                        () -> record(session));
    }

    private void record(LiveSession session) {
        try {
            if (isThere(session)) {
                Path file = shared.recordings().start(session).path();
                console.audit("began to record " + Audit.describe(session) + " in " + file);
                console.say("Recording in " + file, Role.GOOD);
            }
        } catch (RecordingQuota.FullException e) {
            console.audit("failed to record " + Audit.describe(session) + ", because " + e.getMessage());
            Dialogs.message(ui, "Record", "Cannot record, because " + e.getMessage() + ".");
        } catch (IOException e) {
            String cause = shared.recordings().settings().directory() + ": " + Wording.reason(e);
            console.audit("failed to record " + Audit.describe(session) + " in " + cause);
            Dialogs.message(ui, "Record", "Cannot record in " + cause + ". Mend the folder, or set recording_dir.");
        }
    }

    /** A row can be a second old, and a dialog can stay open for much longer. */
    private boolean isThere(ListedSession session) {
        boolean there = session.isOpen();
        if (!there) {
            console.say(Audit.describe(session) + " has left", Role.WARNING);
        }
        return there;
    }
}
