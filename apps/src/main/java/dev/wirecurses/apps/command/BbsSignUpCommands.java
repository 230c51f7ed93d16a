package dev.wirecurses.apps.command;

import dev.wirecurses.apps.bbs.store.Invitations;
import dev.wirecurses.apps.bbs.store.Moderation;
import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.apps.config.ConfigurationException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands of {@code wirecurses bbs} that decide who may join. */
final class BbsSignUpCommands {
    private BbsSignUpCommands() {}

    @Command(name = "signup", description = "Show or set who may sign up. A running server follows at once.")
    static final class Mode implements Runnable {
        @Parameters(paramLabel = "MODE", arity = "0..1", description = "open, approval, invitation or closed.")
        String word = "";

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            if (word.isEmpty()) {
                options.with(this::show);
                return;
            }
            SignUps.Mode mode = Stream.of(SignUps.Mode.values())
                    .filter(known -> known.name().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new ConfigurationException(
                            "\"" + word + "\" is not a way to sign up; give open, approval, invitation or closed"));
            // It makes the database if need be, so that a board can be shut before its first caller.
            try (Store store = BbsOptions.store(options.configure())) {
                store.signUps().setMode(Moderation.OPERATOR, mode);
                show(store);
            }
        }

        private void show(Store store) {
            options.print("sign-up is " + store.signUps().mode().phrase() + " in " + store);
        }
    }

    @Command(name = "waiting", description = "List the newcomers who wait for approval, with what they wrote.")
    static final class Waiting implements Runnable {
        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store -> store.signUps()
                    .waiting(Moderation.OPERATOR)
                    .forEach(next -> options.print(
                            (next.name() + "  " + BbsOptions.time(next.joined()) + "  " + next.note()).strip())));
        }
    }

    @Command(name = "approve", description = "Make waiting newcomers members, or decline them.")
    static final class Approve implements Runnable {
        @Parameters(paramLabel = "NAME", arity = "1..*")
        List<String> names = new ArrayList<>();

        @Option(names = "--decline", description = "Close their accounts instead.")
        boolean decline;

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store -> {
                names.forEach(name -> BbsOptions.member(store, name));
                SignUps signUps = store.signUps();
                for (String name : names) {
                    options.print(
                            decline
                                    ? "declined " + signUps.decline(Moderation.OPERATOR, name)
                                    : "approved " + signUps.approve(Moderation.OPERATOR, name));
                }
            });
        }
    }

    @Command(name = "invite", description = "Make an invitation, and print its code.")
    static final class Invite implements Runnable {
        @Option(names = "--uses", paramLabel = "N", description = "How many people it is for (default: 1).")
        int uses = 1;

        @Option(
                names = "--for",
                paramLabel = "TIME",
                description = "How long it works, such as 3d (default: for ever).")
        String time = "";

        @Option(names = "--note", paramLabel = "TEXT", description = "A reminder of whom it is for.")
        String note = "";

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store -> {
                options.print(store.invitations().create(Moderation.OPERATOR, uses, Term.parse(time), note));
                SignUps.Mode mode = store.signUps().mode();
                if (!mode.takesCodes()) {
                    Wirecurses.warn(
                            options.command(), List.of("no code is asked for while sign-up is " + mode.phrase()));
                }
            });
        }
    }

    @Command(name = "invitations", description = "List the invitations that can still be used, or revoke one.")
    static final class Codes implements Runnable {
        @Option(names = "--revoke", paramLabel = "CODE", description = "Stop this code from working.")
        String revoked = "";

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store -> {
                if (revoked.isEmpty()) {
                    store.invitations().all(Moderation.OPERATOR).forEach(this::print);
                } else {
                    store.invitations().revoke(Moderation.OPERATOR, revoked);
                    options.print("revoked " + revoked);
                }
            });
        }

        private void print(Invitations.Invitation invitation) {
            String end = invitation
                    .expires()
                    .map(time -> ", until " + BbsOptions.time(time))
                    .orElse("");
            options.print(
                    (invitation.code() + "  " + invitation.uses() + " left" + end + "  " + invitation.note()).strip());
        }
    }
}
