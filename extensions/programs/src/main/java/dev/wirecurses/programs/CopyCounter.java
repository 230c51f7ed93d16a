package dev.wirecurses.programs;

import dev.wirecurses.server.Caller;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;

/** Counts the programs that are running, and refuses one too many. Thread-safe. */
final class CopyCounter {
    /** An IPv6 caller has a whole /64 to choose from. */
    private static final int NETWORK_BYTES = 8;

    private static final String BY_ADDRESS = "address ";

    private record Copy(String program, String caller) {}

    private final int most;
    private final int mostPerCaller;
    private final List<Copy> running = new ArrayList<>();

    CopyCounter(int most, int mostPerCaller) {
        this.most = most;
        this.mostPerCaller = mostPerCaller;
    }

    /** Returns the action, to be run once, that gives the place back. */
    synchronized Runnable take(Program program, Caller caller) throws ProgramException {
        Copy copy = new Copy(program.name, identify(caller));
        String already =
                (copy.caller.startsWith(BY_ADDRESS) ? "Guests at your address" : "You") + " are already running ";
        if (count(copy::equals) >= program.copiesPerCaller) {
            throw refusal(already + program.name + " as often as one caller may.");
        }
        if (count(other -> other.caller.equals(copy.caller)) >= mostPerCaller) {
            throw refusal(already + "as many programs as one caller may.");
        }
        if (copiesOf(program.name) >= program.copies) {
            String reason = program.copies == 1 ? " is for one caller at a time, and is in use." : " is full.";
            throw refusal(program.name + reason + " Try again later.");
        }
        if (running.size() >= most) {
            throw refusal("Too many programs are running. Try again later.");
        }
        running.add(copy);
        return () -> giveBack(copy);
    }

    private synchronized void giveBack(Copy copy) {
        running.remove(copy);
    }

    synchronized int copiesOf(String program) {
        return count(copy -> copy.program.equals(program));
    }

    private int count(Predicate<Copy> which) {
        return (int) running.stream().filter(which).count();
    }

    private static ProgramException refusal(String message) {
        return new ProgramException(message, null);
    }

    /** Never by a name that the caller can choose. */
    private static String identify(Caller caller) {
        return caller.account()
                .map(account -> "account " + account)
                .or(() -> caller.key().map(key -> "key " + key.fingerprint()))
                .orElseGet(() -> BY_ADDRESS + network(caller.address().getAddress()));
    }

    private static String network(InetAddress address) {
        byte[] bytes = address.getAddress();
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, NETWORK_BYTES));
    }
}
