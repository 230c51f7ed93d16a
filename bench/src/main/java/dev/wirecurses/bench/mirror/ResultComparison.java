package dev.wirecurses.bench.mirror;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares what a call gave back, and the window that it left, with ncurses'. A program's next step depends on both. */
record ResultComparison(Values values, Report report, Consumer<String> faults) {
    private static final Pattern MAKES_AN_OBJECT = Pattern.compile("new.*|dup.*|link_.*|subwin|derwin|subpad|getwin");
    private static final Pattern KEEPS_ITS_STATUS = Pattern.compile(".*get_wch|mousemask|setupterm|restartterm");

    /** {@code record} holds the window's state, the result, and what came through pointers. */
    void compare(Signature signature, Call call, @Nullable Object ours, JsonArray record) {
        JsonElement result = record.get(2);
        boolean isObject = signature.result() == Signature.Kind.WINDOW || signature.result() == Signature.Kind.HANDLE;
        if (isObject
                && ours != null
                && !result.isJsonNull()
                && (MAKES_AN_OBJECT.matcher(call.name()).matches() || !values.knows(result))) {
            values.bind(result, ours);
        }
        if (call.name().endsWith("scanw") && Values.comparable(ours) instanceof List<?> scanned) {
            check(call, "converted", result.getAsInt(), scanned.get(0));
        } else if (call.name().equals("field_arg")) {
            check(call, "had an argument:", !result.isJsonNull(), ours != null);
        } else if (signature.outs().isEmpty()) {
            if (signature.result() != Signature.Kind.VOID) {
                check(
                        call,
                        "returned",
                        Values.comparable(values.of(signature.result(), result)),
                        Values.comparable(ours));
            }
        } else {
            compareOuts(signature, call, Values.comparable(ours), record);
        }
        Object subject = signature.result() == Signature.Kind.WINDOW
                ? ours
                : call.arguments().isEmpty()
                        ? Curses.stdscr()
                        : call.arguments().get(0);
        if (record.get(1).isJsonArray() && subject instanceof Window window) {
            int[] theirs = (int[]) Objects.requireNonNull(values.of(Signature.Kind.CHTYPES, record.get(1)));
            compareWindows(call, window, theirs);
        }
    }

    private void compareWindows(Call call, Window window, int[] theirs) {
        int rows = Curses.getmaxy(window);
        int columns = Curses.getmaxx(window);
        if (KnownDifference.wasFitted(theirs[2], rows, Curses.LINES())
                || KnownDifference.wasFitted(theirs[3], columns, Curses.COLS())) {
            // The program draws for the size that ncurses gave it, so the replay goes on with that size.
            report.add(KnownDifference.WINDOW_KEEPS_ITS_SIZE);
            Curses.wresize(window, theirs[2], theirs[3]);
        }
        int[] ours = {
            Curses.getcury(window),
            Curses.getcurx(window),
            Curses.getmaxy(window),
            Curses.getmaxx(window),
            Curses.getbegy(window),
            Curses.getbegx(window)
        };
        if (!Arrays.equals(theirs, ours)) {
            differ(
                    call,
                    "left the window's cursor, size and place at",
                    theirs,
                    ours,
                    KnownDifference.ofWindow(call, theirs, ours));
        }
    }

    private void compareOuts(Signature signature, Call call, @Nullable Object ours, JsonArray record) {
        List<Signature.Kind> outs = signature.outs();
        JsonElement status = record.get(2);
        List<@Nullable Object> theirs = new ArrayList<>();
        boolean withStatus = KEEPS_ITS_STATUS.matcher(call.name()).matches();
        if (withStatus) {
            theirs.add(status.getAsInt());
        }
        for (int i = 0; i < outs.size(); i++) {
            theirs.add(Values.comparable(values.of(outs.get(i), record.get(3 + i))));
        }
        boolean failed = !status.isJsonNull()
                && (signature.result() == Signature.Kind.BOOL ? status.getAsInt() == 0 : status.getAsInt() < 0);
        if (call.name().equals("getcchar") && theirs.get(0) == null && ours instanceof List<?> parts) {
            // With no place for the text, C gives only its length, null included.
            check(
                    call,
                    "counted",
                    status.getAsInt(),
                    (int) String.valueOf(parts.get(0)).codePoints().count() + 1);
        } else if (failed && !withStatus) {
            check(call, "gave", null, ours);
        } else if (theirs.size() == 1) {
            check(call, "gave", theirs.get(0), ours);
        } else {
            // C fills in only the results that the program gave a place for.
            for (int i = 0; i < theirs.size(); i++) {
                if (theirs.get(i) == null && ours instanceof List<?> parts) {
                    theirs.set(i, parts.get(i));
                }
            }
            check(call, "gave", theirs, ours);
        }
    }

    private void check(Call call, String what, @Nullable Object theirs, @Nullable Object ours) {
        if (!Objects.equals(theirs, ours)) {
            differ(call, what, theirs, ours, KnownDifference.ofResult(call, theirs, ours));
        }
    }

    private void differ(
            Call call, String what, @Nullable Object theirs, @Nullable Object ours, @Nullable KnownDifference known) {
        if (known == null) {
            faults.accept(call + " " + what + " " + Call.describe(theirs) + " in ncurses and " + Call.describe(ours)
                    + " here");
        } else {
            report.add(known);
        }
    }
}
