package dev.wirecurses.server.internal.admin;

import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.server.AdminTab;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.command.Listing;
import dev.wirecurses.server.internal.session.CommandSession;
import dev.wirecurses.server.internal.session.ListedSession;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.session.Traffic;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import io.netty.util.NetUtil;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Who is on. The rows are the sessions themselves, so only those in view are read unless the table sorts or filters. */
final class SessionsTab implements AdminTab {
    private static final int DETAIL_ROWS = 5;
    private static final int GRAPH_ROWS = 7;
    private static final int LEAST_TABLE_ROWS = 7;
    private static final int LEAST_TABLE_ROWS_OVER_GRAPHS = 12;

    private final Console console;
    private final AdminContext shared;
    private final AdminActions actions;
    private final Widget graphs;
    private final Table<ListedSession> table = new Table<>();
    private final Widget details = new Box(this::title, this::drawDetails).padding(1);

    SessionsTab(Console console, AdminActions actions, Widget graphs) {
        this.graphs = graphs;
        this.console = console;
        this.shared = console.shared();
        this.actions = actions;
    }

    @Override
    public Widget open(Context context) {
        addColumns();
        table.onActivate(ifScreen(actions::watch));
        context.whileShown(Console.TICK, this::reload);
        return new Shortcuts(this::draw)
                .on('w', "watch", withSelected(ifScreen(actions::watch)))
                .on('r', "record", withSelected(ifScreen(actions::toggleRecording)))
                .on('m', "message", withSelected(ifScreen(actions::message)))
                .on('M', "all", actions::messageAll)
                .on('d', "disconnect", withSelected(actions::disconnect))
                .on(
                        'b',
                        "ban",
                        withSelected(session -> actions.ban(session.address().getAddress())));
    }

    private void addColumns() {
        table.column(
                        "  User",
                        ListedSession::user,
                        user -> user.format(this::markedUser).grow())
                .column(
                        "Address",
                        session -> AddressOrder.sortKey(session.address().getAddress()),
                        address -> address.text(session -> NetUtil.toAddressString(
                                        session.address().getAddress()))
                                .grow())
                .column("Proto", SessionsTab::protocol)
                .column("TERM", ListedSession::term, Column::grow)
                .column(
                        "Size",
                        session -> session instanceof LiveSession screen
                                ? screen.size().columns() * screen.size().rows()
                                : 0,
                        size -> size.text(session -> session instanceof LiveSession screen ? size(screen) : ""))
                .column("App", ListedSession::app, Column::grow)
                .column(
                        "Idle",
                        session -> session.traffic().idleTime().toSeconds(),
                        idle -> idle.text(
                                session -> Units.time(session.traffic().idleTime())))
                .column(
                        "Sent",
                        session -> session.traffic().bytesSent(),
                        sent -> sent.text(
                                session -> Units.bytes(session.traffic().bytesSent())))
                .column("Skip", session -> session.traffic().framesSkipped())
                .column(
                        "Recv",
                        session -> session.traffic().bytesReceived(),
                        received -> received.text(
                                        session -> Units.bytes(session.traffic().bytesReceived()))
                                .optional())
                .column(
                        "Age",
                        session -> -session.openedAt().toEpochMilli(),
                        age -> age.text(SessionsTab::age).optional())
                .column(
                        "Session",
                        ListedSession::id,
                        id -> id.format(session -> StyledText.of(session.id(), Role.MUTED))
                                .optional());
    }

    private void reload() {
        table.rows(shared.server().sessions().list());
    }

    private Runnable withSelected(Consumer<ListedSession> action) {
        return () -> table.selected().ifPresent(action);
    }

    private Consumer<ListedSession> ifScreen(Consumer<LiveSession> action) {
        return session -> {
            if (session instanceof LiveSession screen) {
                action.accept(screen);
            } else {
                console.say("That is a command, which has no screen", Role.WARNING);
            }
        };
    }

    private Optional<Recordings.Recording> recording(ListedSession session) {
        return session instanceof LiveSession screen ? shared.recordings().of(screen) : Optional.empty();
    }

    private StyledText markedUser(ListedSession session) {
        StyledText mark;
        if (recording(session).isPresent()) {
            mark = StyledText.of("R ", Role.ERROR);
        } else if (shared.isWatched(session)) {
            mark = StyledText.of("W ", Role.WARNING);
        } else {
            mark = StyledText.of(session.equals(console.admin()) ? "* " : "  ", Role.ACCENT);
        }
        return mark.and(session.user(), session.isGuest() ? Role.TEXT : Role.ACCENT);
    }

    private static String protocol(ListedSession session) {
        if (session.isDropped()) {
            return "dropped";
        }
        if (session instanceof CommandSession) {
            return "command";
        }
        return session.protocol() == Protocol.SSH ? "ssh" : "telnet";
    }

    static String size(LiveSession session) {
        LiveSession.Size size = session.size();
        return size.columns() + "x" + size.rows();
    }

    private static String age(ListedSession session) {
        return Units.time(Duration.between(session.openedAt(), Instant.now()));
    }

    private void draw(Canvas canvas) {
        int rows = canvas.rows() - DETAIL_ROWS;
        int graphRows = rows - GRAPH_ROWS >= LEAST_TABLE_ROWS_OVER_GRAPHS ? GRAPH_ROWS : 0;
        int tableRows = rows >= LEAST_TABLE_ROWS ? rows - graphRows : canvas.rows();
        canvas.draw(table, 0, 0, tableRows, canvas.columns());
        canvas.draw(details, tableRows, 0, DETAIL_ROWS, canvas.columns());
        canvas.draw(graphs, tableRows + DETAIL_ROWS, 0, graphRows, canvas.columns());
    }

    private String title() {
        return table.selected().map(Audit::describe).orElse("");
    }

    private void drawDetails(Canvas canvas) {
        table.selected().ifPresent(session -> {
            canvas.put(0, 0, labelled("Login   ", login(session)));
            if (session instanceof LiveSession screen) {
                TerminalType type = screen.hosted().terminalType();
                String term = session.term().isEmpty() ? "unnamed" : session.term();
                canvas.put(1, 0, labelled("Terminal", term + ", " + type.charset() + ", " + colors(type)));
            } else if (session instanceof CommandSession command) {
                canvas.put(1, 0, labelled("Command ", Listing.text(command.line())));
            }
            canvas.put(
                    2,
                    0,
                    recording(session)
                            .map(recording -> StyledText.of("Recording", Role.ERROR)
                                    .and(" " + Units.bytes(recording.bytes()) + " of "
                                            + Units.bytes(shared.recordings()
                                                    .settings()
                                                    .maxBytes()) + " in "
                                            + recording.path().getFileName()))
                            .orElseGet(() -> labelled("Traffic ", traffic(session))));
        });
    }

    private static StyledText labelled(String label, String text) {
        return StyledText.of(label + "  ", Role.MUTED).and(text);
    }

    private static String colors(TerminalType terminal) {
        return switch (terminal.colors()) {
            case 0 -> "no colour";
            case TerminalType.TRUE_COLOR -> "true colour";
            default -> terminal.colors() + " colours";
        };
    }

    private static String login(ListedSession session) {
        String how = session.key().map(SshKey::fingerprint).orElse(session.isGuest() ? "guest" : "password");
        return session.roles().isEmpty() ? how : how + " as " + String.join(", ", new TreeSet<>(session.roles()));
    }

    private static String traffic(ListedSession session) {
        if (session instanceof LiveSession screen && screen.isDropped()) {
            return "none since its line dropped, " + Units.time(Duration.between(screen.since(), Instant.now()))
                    + " ago";
        }
        Traffic traffic = session.traffic();
        return Units.bytes(traffic.bytesSent()) + " sent, " + Units.bytes(traffic.bytesReceived()) + " received, "
                + Units.count(traffic.framesSkipped(), "frame") + " skipped, in " + age(session);
    }
}
