package dev.wirecurses.bench.mirror;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.wirecurses.internal.host.Snapshot;
import dev.wirecurses.testing.Vterm;
import dev.wirecurses.xopen.Curses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a trace's calls on a screen of ours. The trace says what happened inside each call, and the replay follows it:
 * when our function waits it is given the key that ncurses was given, and when it calls a hook, the calls that the
 * program's hook made are replayed.
 */
final class Replayer {
    /** Unwinds a call during which the program ended, or ours could not go on. */
    private static final class Unwind extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Run run;
    private final Trace trace;
    private final Path folder;
    private final Consumer<Supplier<String>> log;
    private final Report report = new Report();
    private final Values values = new Values();
    private final ScreenComparison screens = new ScreenComparison(report);
    private final ResultComparison results = new ResultComparison(values, report, this::fault);
    private final NcursesScreen ncurses = new NcursesScreen();
    private final @Nullable Vterm theirTerminal;
    private final @Nullable Vterm ourTerminal;
    private final StepFaults faults;
    private final ReplayTerminal terminal;
    private Call current = new Call("main", List.of());
    private int callsAtLastScreen = -1;
    private boolean hasScreen;
    private boolean filters;

    private Replayer(
            Run run,
            Trace trace,
            Path folder,
            Consumer<Supplier<String>> log,
            @Nullable Vterm theirs,
            @Nullable Vterm ours) {
        this.run = run;
        this.trace = trace;
        this.folder = folder;
        this.log = log;
        faults = new StepFaults(run.name(), report);
        theirTerminal = theirs;
        ourTerminal = ours;
        terminal = new ReplayTerminal(ours == null ? bytes -> {} : ours::feed, this::userActs);
    }

    /** {@code log} is told each call, step and screen. */
    static Report replay(Run run, Path file, Consumer<Supplier<String>> log) throws IOException {
        try (Trace trace = new Trace(file);
                Vterm theirs = run.needsTerminal() ? new Vterm(24, 80) : null;
                Vterm ours = run.needsTerminal() ? new Vterm(24, 80) : null) {
            Replayer replayer = new Replayer(run, trace, Objects.requireNonNull(file.getParent()), log, theirs, ours);
            replayer.terminal.hosted().run(replayer::playAll);
            return replayer.report;
        }
    }

    private void playAll() {
        try {
            playUntil("end");
        } catch (Unwind ended) {
            // The keys ran out, or the program exited, in the middle of a call.
        }
        if (trace.nextType().equals("broken")) {
            fault("the program died on ncurses");
        } else if (trace.peek().get(1).getAsInt() > 0 && !run.mayEndEarly()) {
            fault("the program ended with " + trace.peek().get(1) + " steps of its script unused");
        }
        faults.finish();
    }

    private boolean hasEnded() {
        return trace.nextType().equals("end") || trace.nextType().equals("broken");
    }

    private void playUntil(String type) {
        while (!trace.nextType().equals(type)) {
            if (hasEnded()) {
                throw new Unwind();
            }
            play(trace.take());
        }
    }

    private void play(JsonArray record) {
        switch (record.get(0).getAsString()) {
            case "call" -> call(record);
            case "constant" ->
                Functions.constant(record.get(2).getAsString()).ifPresent(ours -> values.bind(record.get(1), ours));
            case "output" -> output(record.get(1));
            case "own output" -> {
                String text = record.get(2).getAsString();
                terminal.settle();
                Curses.putp(record.get(1).getAsInt() == 0 ? text : text.replace("\n", "\r\n"));
            }
            case "screen" -> compareScreens(record);
            case "key" -> {
                step("key " + record.get(2));
                terminal.type(Trace.bytes(record.get(2)));
            }
            case "own key" -> step("key " + record.get(2) + ", which the program read without curses");
            case "size" -> resize(record.get(2).getAsInt(), record.get(3).getAsInt());
            case "idle" -> step("a pause");
            case "callback" -> {
                if (!setsAttributes()) {
                    fault(current + " did not call back where ncurses did, with " + record.get(2));
                }
                playUntil("back");
                trace.take();
            }
            default -> throw new IllegalStateException("the trace has " + record + " out of place");
        }
    }

    /** vidputs sends other sequences than ncurses', so it is judged by what they do to the terminal. */
    private boolean setsAttributes() {
        return run.needsTerminal() && Set.of("vidputs", "vid_puts").contains(current.name());
    }

    private void output(JsonElement bytes) {
        ncurses.sent(bytes.getAsString());
        if (theirTerminal != null) {
            theirTerminal.feed(Trace.bytes(bytes));
        }
    }

    private void resize(int rows, int columns) {
        step("a resize to " + rows + "x" + columns);
        if (theirTerminal != null && ourTerminal != null) {
            theirTerminal.resize(rows, columns);
            ourTerminal.resize(rows, columns);
        }
        terminal.resize(rows, columns);
    }

    private void step(String what) {
        String step = faults.next(what);
        callsAtLastScreen = -1;
        log.accept(() -> step);
    }

    private void fault(String what) {
        faults.add(what);
        log.accept(() -> "FAULT " + what);
    }

    private void compareScreens(JsonArray record) {
        if (callsAtLastScreen == report.calls && record.size() <= 5 && !run.needsTerminal()) {
            return;
        }
        callsAtLastScreen = report.calls;
        Snapshot snapshot = terminal.snapshot();
        if (theirTerminal != null && ourTerminal != null) {
            compare(Picture.of(theirTerminal), Picture.of(ourTerminal));
        } else if (record.size() > 1) {
            // After filter(), both libraries draw one row and leave the rest of the terminal alone.
            compare(ncurses.update(record), filters ? Picture.of(snapshot).firstRow() : Picture.of(snapshot));
        } else {
            report.withoutScreen++;
        }
    }

    private void compare(Picture theirs, Picture ours) {
        log.accept(() -> "ncurses shows\n" + theirs);
        screens.compare(theirs, ours).ifPresent(difference -> {
            log.accept(() -> "we show\n" + ours);
            fault(difference);
        });
    }

    private void playScreen() {
        while (trace.nextType().equals("output") || trace.nextType().equals("screen")) {
            play(trace.take());
        }
    }

    /** Our function waits. Returns false to let its time run out. */
    private boolean userActs(boolean timed) {
        playScreen();
        if (hasEnded()) {
            throw new Unwind();
        }
        String type = trace.nextType();
        if (Set.of("key", "size", "idle").contains(type)
                && (!timed || trace.peek().get(1).getAsInt() == 1)) {
            play(trace.take());
            return !timed || !type.equals("idle");
        }
        if (!timed) {
            throw new CannotReplayException("it waits for a key where ncurses did not");
        }
        return false;
    }

    private void call(JsonArray record) {
        report.calls++;
        String name = record.get(1).getAsString();
        Signature signature = Signature.TABLE.get(name);
        Call outer = current;
        current = new Call(name, List.of());
        try {
            if (signature == null) {
                throw new CannotReplayException("signatures.txt does not have it");
            }
            current = new Call(name, arguments(signature, record));
            log.accept(current::toString);
            Object result = invoke(current);
            while (isNothingRead(result) && playStepAfterPoll()) {
                result = invoke(current);
            }
            if (Set.of("output", "key", "size").contains(trace.nextType())) {
                fault(current + " returned " + Call.describe(result) + " where ncurses waited for a key");
            }
            playUntil("return");
            results.compare(signature, current, result, trace.peek());
        } catch (CannotReplayException e) {
            fault("cannot replay " + current + ": " + e.getMessage());
            playUntil("return");
        }
        trace.take();
        current = outer;
    }

    private boolean isNothingRead(@Nullable Object result) {
        return (current.name().endsWith("getch") || current.name().endsWith("get_wch"))
                && (result instanceof Curses.WideKey key ? key.status() : (Integer) Objects.requireNonNull(result))
                        == Curses.ERR;
    }

    /** A read that never waits cannot be typed to meanwhile. It finds nothing, and is made again after the key. */
    private boolean playStepAfterPoll() {
        return trace.nextType().equals("output") && userActs(true);
    }

    private @Nullable Object invoke(Call call) {
        filters |= call.name().equals("filter");
        if (call.name().equals("newterm")) {
            if (hasScreen
                    || !Objects.requireNonNullElse(call.arguments().get(0), Recorder.TERM)
                            .equals(Recorder.TERM)) {
                throw new CannotReplayException("the replay has one terminal");
            }
            hasScreen = true;
            Curses.initscr();
            return terminal.hosted().screen();
        }
        if (Set.of("putp", "mvcur", "vidattr", "vid_attr").contains(call.name())) {
            // These wait for the frames before them, which only this thread can send.
            terminal.settle();
        }
        if (call.name().equals("vw_printw")) {
            List<@Nullable Object> all = call.arguments();
            return Functions.call(
                    call.name(),
                    Arrays.asList(
                            all.get(0), all.get(1), all.subList(2, all.size()).toArray()));
        }
        return Functions.call(call.name(), call.arguments());
    }

    private List<@Nullable Object> arguments(Signature signature, JsonArray record) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (int i = 2; i < record.size(); i++) {
            Signature.Kind kind = signature
                    .parameters()
                    .get(Math.min(i - 2, signature.parameters().size() - 1));
            JsonElement value = record.get(i);
            switch (kind) {
                case PAIR_OPTS -> {
                    if (!value.isJsonNull()) {
                        arguments.set(arguments.size() - 1, value.getAsInt());
                    }
                }
                case HOOK, FIELD_CHECK, CHAR_CHECK, RIPPED, PUTC, USE ->
                    arguments.add(value.isJsonNull() ? null : callback(kind, value));
                case PATH_IN, PATH_OUT -> arguments.add(file(kind, value));
                default -> {
                    if (kind != Signature.Kind.SKIP && !kind.isOut()) {
                        arguments.add(values.of(kind, value));
                    }
                }
            }
        }
        return arguments;
    }

    /** We read what ncurses read, and write elsewhere. */
    private Path file(Signature.Kind kind, JsonElement content) {
        try {
            Path file = folder.resolve(".replayed");
            Files.deleteIfExists(file);
            return kind == Signature.Kind.PATH_IN && !content.isJsonNull()
                    ? Files.write(file, Trace.bytes(content))
                    : file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Functions.Callback callback(Signature.Kind kind, JsonElement function) {
        return (arguments, resultType) -> {
            Object first = Objects.requireNonNull(arguments[0]);
            int result = 1;
            if (kind == Signature.Kind.PUTC && ourTerminal != null && first instanceof Integer put) {
                terminal.settle();
                ourTerminal.feed(new byte[] {put.byteValue()});
            }
            if (setsAttributes()) {
                return result;
            }
            if (trace.nextType().equals("callback") && trace.peek().get(1).equals(function)) {
                JsonElement theirs = trace.take().get(2);
                if (kind == Signature.Kind.RIPPED) {
                    values.bind(theirs, first);
                } else if (!first.equals(
                        values.of(first instanceof Integer ? Signature.Kind.INT : Signature.Kind.HANDLE, theirs))) {
                    fault(current + " called back with " + Call.describe(first) + ", and ncurses with " + theirs);
                }
                playUntil("back");
                JsonElement returned = trace.take().get(1);
                result = returned.isJsonNull() ? 0 : returned.getAsInt();
            } else if (kind == Signature.Kind.CHAR_CHECK && current.name().equals("form_driver")) {
                report.add(KnownDifference.CHECKS_EACH_CHARACTER);
            } else if (!hasEnded()) {
                fault(current + " called back where ncurses did not, with " + Call.describe(first));
            }
            return resultType == boolean.class ? (Object) (result != 0) : (Object) result;
        };
    }
}
