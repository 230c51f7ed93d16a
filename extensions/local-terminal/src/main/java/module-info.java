/** Runs a curses program on the terminal that started it. */
module dev.wirecurses.local {
    requires transitive dev.wirecurses.core;
    requires io.netty.buffer;
    requires io.netty.common;
    requires org.jline.terminal;
    requires org.jline.terminal.jni;
    // JLine handles signals through it, by reflection.
    requires jdk.unsupported;

    exports dev.wirecurses.local;

    provides dev.wirecurses.internal.host.LocalScreenProvider with
            dev.wirecurses.local.internal.TtyScreenProvider;
}
