package dev.wirecurses.internal.emulator;

import java.util.regex.Pattern;

/** Obeys the OSC strings for the title and the palette. All others, such as the clipboard's, do nothing. */
final class SystemCommands {
    private static final Pattern INDEX = Pattern.compile("[0-9]{1,3}");

    private final EmulatorState state;
    private final QueryResponder responder;

    SystemCommands(EmulatorState state, QueryResponder responder) {
        this.state = state;
        this.responder = responder;
    }

    void obey(String command, boolean endedByBell) {
        String[] parts = command.split(";", 2);
        String rest = parts.length > 1 ? parts[1] : "";
        switch (parts[0]) {
            case "0", "2" -> state.title.set(rest);
            case "4" -> defineColors(rest.split(";", -1), endedByBell);
            case "10", "11" -> {
                if (rest.equals("?")) {
                    responder.defaultColor(parts[0].equals("11"), endedByBell);
                }
            }
            case "104" -> resetColors(rest);
            default -> {}
        }
    }

    private void defineColors(String[] pairs, boolean endedByBell) {
        for (int at = 0; at + 1 < pairs.length && isIndex(pairs[at]); at += 2) {
            int index = Integer.parseInt(pairs[at]);
            if (pairs[at + 1].equals("?")) {
                responder.paletteColor(index, endedByBell);
            } else {
                state.palette.define(index, pairs[at + 1]);
            }
        }
    }

    private void resetColors(String indexes) {
        if (indexes.isEmpty()) {
            state.palette.reset();
        }
        for (String index : indexes.split(";", -1)) {
            if (isIndex(index)) {
                state.palette.reset(Integer.parseInt(index));
            }
        }
    }

    private static boolean isIndex(String text) {
        return INDEX.matcher(text).matches() && Integer.parseInt(text) < EmulatedPalette.SIZE;
    }
}
