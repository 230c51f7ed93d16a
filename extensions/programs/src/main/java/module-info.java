/** Serves any terminal program, on a pseudo-terminal of its own. */
@SuppressWarnings("requires-automatic") // JNA's main jar has no descriptor, but its manifest fixes its name
module dev.wirecurses.programs {
    requires transitive dev.wirecurses.server;
    requires com.sun.jna;
    requires org.slf4j;

    exports dev.wirecurses.programs;

    opens dev.wirecurses.programs.internal to
            com.sun.jna;
}
