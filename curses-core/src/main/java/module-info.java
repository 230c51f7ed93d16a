/** Screens, windows, the C-named curses functions, widgets, ANSI art and a test kit. It opens no socket. */
@SuppressWarnings("module") // the modules that internal.host is exported to are built after this one
module dev.wirecurses.core {
    requires io.netty.buffer;
    requires io.netty.common;
    requires static transitive org.jspecify;

    exports dev.wirecurses.art;
    exports dev.wirecurses.curses;
    exports dev.wirecurses.emulator;
    exports dev.wirecurses.testkit;
    exports dev.wirecurses.widgets;
    exports dev.wirecurses.xopen;
    exports dev.wirecurses.internal.host to
            dev.wirecurses.local,
            dev.wirecurses.server;

    uses dev.wirecurses.internal.host.LocalScreenProvider;
}
