package dev.wirecurses.apps;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.XDisplay;
import dev.wirecurses.testing.XTerminal;
import java.util.ArrayList;
import java.util.List;

/** The terminals that the server is tried on. Those that need another terminal around them run in xterm. */
enum RealTerminal {
    XTERM,
    XTERM_CJK,
    KITTY,
    PTERM,
    SCREEN,
    SCREEN_JAPANESE,
    TINTIN;

    /** The server cannot ask this of an xterm that lies behind another terminal. */
    private static final String ALT_SENDS_ESCAPE = "*metaSendsEscape: true";

    boolean hasWideAmbiguous() {
        return this == XTERM_CJK || this == SCREEN_JAPANESE;
    }

    /** Runs a client in this terminal. TinTin++ is its own client, and calls the telnet port. */
    XTerminal call(XDisplay display, List<String> client, int telnetPort) {
        return switch (this) {
            case XTERM -> XTerminal.xterm(display, client);
            case XTERM_CJK -> XTerminal.xterm(display, client, "-cjk_width");
            case KITTY -> XTerminal.kitty(display, client);
            case PTERM -> XTerminal.pterm(display, client);
            case SCREEN -> XTerminal.xterm(display, inScreen(List.of(), client), "-xrm", ALT_SENDS_ESCAPE);
            case SCREEN_JAPANESE ->
                XTerminal.xterm(
                        display, inScreen(display.locale("ja_JP"), client), "-xrm", ALT_SENDS_ESCAPE, "-cjk_width");
            case TINTIN -> XTerminal.xterm(display, tintin(telnetPort), "-xrm", ALT_SENDS_ESCAPE);
        };
    }

    private static List<String> tintin(int port) {
        return List.of(Prerequisites.command("tt++").toString(), "-G", "-e", "#session w 127.0.0.1 " + port);
    }

    private static List<String> inScreen(List<String> variables, List<String> client) {
        List<String> line = new ArrayList<>(List.of("env"));
        line.addAll(variables);
        line.addAll(List.of(Prerequisites.command("screen").toString(), "-q", "-c", "/dev/null"));
        line.addAll(client);
        return line;
    }
}
