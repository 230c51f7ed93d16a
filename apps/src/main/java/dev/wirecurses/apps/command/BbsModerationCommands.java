package dev.wirecurses.apps.command;

import dev.wirecurses.apps.bbs.store.ActionLog;
import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.BoardMembers;
import dev.wirecurses.apps.bbs.store.Moderation;
import dev.wirecurses.apps.bbs.store.Reports;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.apps.config.ConfigurationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands of {@code wirecurses bbs} that keep order. */
final class BbsModerationCommands {
    private static final String PURGE = "Also erase their posts, chat and unread letters.";

    private BbsModerationCommands() {}

    private abstract static class Impose implements Runnable {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Option(
                names = "--for",
                paramLabel = "TIME",
                description = "Such as 30m, 12h, 3d or 2w (default: until lifted).")
        String time = "";

        @Option(names = "--reason", paramLabel = "TEXT", description = "They will see this.")
        String reason = "";

        @Option(names = "--purge", description = PURGE)
        boolean purge;

        @Option(names = "--lift", description = "End it instead.")
        boolean lift;

        @Mixin
        BbsOptions options = new BbsOptions();

        private final Sanction.Kind kind;

        Impose(Sanction.Kind kind) {
            this.kind = kind;
        }

        @Override
        public void run() {
            if (lift && (purge || !time.isEmpty() || !reason.isEmpty())) {
                throw new ConfigurationException("--lift goes with none of --for, --reason and --purge");
            }
            options.with(store -> options.print(
                    lift
                            ? store.sanctions().lift(Moderation.OPERATOR, name, kind)
                            : store.sanctions()
                                    .impose(Moderation.OPERATOR, name, kind, Term.parse(time), reason, purge)));
        }
    }

    @Command(name = "ban", description = "Keep a member out, and end their sessions.")
    static final class Ban extends Impose {
        Ban() {
            super(Sanction.Kind.BAN);
        }
    }

    @Command(name = "mute", description = "Let a member read, and write only to the sysops.")
    static final class Mute extends Impose {
        Mute() {
            super(Sanction.Kind.MUTE);
        }
    }

    @Command(
            name = "remove",
            description = "Close a member's account, and erase their password, keys, mail and drafts.")
    static final class Remove implements Runnable {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Option(names = "--purge", description = PURGE)
        boolean purge;

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store -> options.print(store.sanctions().remove(Moderation.OPERATOR, name, purge)));
        }
    }

    @Command(name = "reopen", description = "Let the server's account of a closed member's name be that member again.")
    static final class Reopen implements Runnable {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store ->
                    options.print("reopened " + store.members().reopen(name).name()
                            + "; if the server has no account of that name, make one with \"user add\""));
        }
    }

    @Command(name = "board", description = "List a board's moderators and members, or change them.")
    static final class BoardList implements Runnable {
        @Parameters(paramLabel = "BOARD", description = "The board's name, in any case.")
        String board = "";

        @Option(names = "--add", paramLabel = "NAME", description = "Let a member read it while it is private.")
        List<String> members = new ArrayList<>();

        @Option(names = "--moderator", paramLabel = "NAME", description = "Let a member moderate it.")
        List<String> moderators = new ArrayList<>();

        @Option(names = "--remove", paramLabel = "NAME", description = "Take a member or a moderator off its list.")
        List<String> removed = new ArrayList<>();

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store -> {
                long id = store.boards()
                        .named(Moderation.OPERATOR, board)
                        .orElseThrow(() -> unknown(store))
                        .id();
                Stream.of(members, moderators, removed)
                        .flatMap(List::stream)
                        .forEach(name -> BbsOptions.member(store, name));
                BoardMembers list = store.boardMembers();
                members.forEach(name -> list.set(Moderation.OPERATOR, id, name, BoardMembers.Rank.MEMBER));
                moderators.forEach(name -> list.set(Moderation.OPERATOR, id, name, BoardMembers.Rank.MODERATOR));
                removed.forEach(name -> list.set(Moderation.OPERATOR, id, name, BoardMembers.Rank.NONE));
                for (BoardMembers.Entry entry : list.of(Moderation.OPERATOR, id)) {
                    options.print(entry.name() + (entry.rank() == BoardMembers.Rank.MODERATOR ? " (moderator)" : ""));
                }
            });
        }

        private ConfigurationException unknown(Store store) {
            String known = store.boards().all(Moderation.OPERATOR).stream()
                    .map(Board::name)
                    .collect(Collectors.joining(", "));
            return new ConfigurationException("there is no board \"" + board + "\"; the boards are " + known);
        }
    }

    @Command(name = "reports", description = "List the open reports, the oldest first.")
    static final class OpenReports implements Runnable {
        private static final int MOST = 1000;

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            options.with(store -> {
                for (Reports.Report report : store.reports().open(Moderation.OPERATOR, MOST)) {
                    options.print(BbsOptions.time(report.written()) + "  " + report.reporter() + " reported "
                            + report.author() + " in " + report.board() + ", \"" + report.subject() + "\""
                            + (report.reason().isEmpty() ? "" : ": " + report.reason()));
                }
            });
        }
    }

    @Command(name = "log", description = "Print who did what, the newest last.")
    static final class Log implements Runnable {
        private static final int MOST = 100_000;

        @Option(names = "--last", paramLabel = "N", description = "How many entries (default: 50).")
        int last = 50;

        @Mixin
        BbsOptions options = new BbsOptions();

        @Override
        public void run() {
            if (last < 1 || last > MOST) {
                throw new ConfigurationException("--last takes 1 to " + MOST + "; \"bbs export\" has the whole log");
            }
            options.with(store -> {
                List<ActionLog.Entry> entries =
                        new ArrayList<>(store.log().page(Moderation.OPERATOR, Long.MAX_VALUE, last));
                Collections.reverse(entries);
                entries.forEach(entry -> options.print(BbsOptions.time(entry.written()) + "  " + entry.sentence()));
            });
        }
    }
}
