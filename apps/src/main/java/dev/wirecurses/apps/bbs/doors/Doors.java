package dev.wirecurses.apps.bbs.doors;

import dev.wirecurses.programs.ProgramException;
import dev.wirecurses.programs.ProgramRunner;
import dev.wirecurses.programs.RunningProgram;
import dev.wirecurses.server.Session;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The doors of one server, and the node numbers that their runs hold. Thread-safe. */
public final class Doors {
    public static final Doors NONE = new Doors(new ProgramRunner(1, 1), List.of());

    private static final Logger LOG = LoggerFactory.getLogger(Doors.class);

    /** DOOR.SYS allows no more. */
    private static final int MOST_NODES = 99;

    private final ProgramRunner runner;
    private final List<Door> all;
    private final Function<Session, Set<String>> roles;
    private final BitSet nodes = new BitSet();

    public Doors(ProgramRunner runner, List<Door> all) {
        this(runner, all, Session::roles);
    }

    private Doors(ProgramRunner runner, List<Door> all, Function<Session, Set<String>> roles) {
        this.runner = runner;
        this.all = List.copyOf(all);
        this.roles = roles;
    }

    /** The same doors, with another way to find a caller's roles. Use them in place of these, not beside them. */
    public Doors withRoles(Function<Session, Set<String>> present) {
        return new Doors(runner, all, present);
    }

    /** The door was not opened. The message is for the caller. */
    public static final class Refused extends Exception {
        private static final long serialVersionUID = 1;

        Refused(String message) {
            super(message);
        }
    }

    public List<Door> openTo(Session session) {
        return all.stream().filter(door -> door.isOpenTo(roles.apply(session))).toList();
    }

    /** How many callers of this server are in a door. */
    public int playing(Door door) {
        return runner.copiesOf(door.name());
    }

    /** Starts a run. Its number and its folder are given up when the last of its processes has gone. */
    public RunningProgram open(Door door, Player player, Session session) throws Refused {
        if (!door.isOpenTo(roles.apply(session))) {
            throw new Refused("That door is not open to you.");
        }
        int node = takeNode();
        Runnable cleanUp = () -> giveBack(node);
        CompletableFuture<Void> gone = CompletableFuture.completedFuture(null);
        try {
            DropFiles files = new DropFiles(player, node, door.timeLimit(), ZonedDateTime.now(ZoneId.systemDefault()));
            NodeFolder folder = NodeFolder.create(
                    node,
                    Map.of("DOOR32.SYS", files.door32(), "DOOR.SYS", files.doorSys()),
                    door.section().group());
            cleanUp = () -> {
                folder.delete();
                giveBack(node);
            };
            RunningProgram running = runner.start(door.on(node, folder.path()), session);
            gone = running.onGone();
            return running;
        } catch (ProgramException e) {
            throw new Refused(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            LOG.error("Session {} cannot open the door {}: {}", session.id(), door.name(), e.getMessage());
            throw new Refused("Sorry, " + door.name() + " cannot be opened. The log says why.");
        } finally {
            CompletableFuture<Void> unused = gone.thenRun(cleanUp);
        }
    }

    private synchronized int takeNode() throws Refused {
        int node = nodes.nextClearBit(1);
        if (node > MOST_NODES) {
            throw new Refused("Every node is in use. Try again later.");
        }
        nodes.set(node);
        return node;
    }

    private synchronized void giveBack(int node) {
        nodes.clear(node);
    }
}
