/** Serves curses apps over SSH and telnet. */
@SuppressWarnings("requires-automatic") // MINA has no descriptor, but its manifest fixes its name
module dev.wirecurses.server {
    requires transitive dev.wirecurses.core;
    // The builder takes an embedder's event loops.
    requires transitive io.netty.transport;
    requires io.netty.buffer;
    requires io.netty.codec;
    requires io.netty.codec.haproxy;
    requires io.netty.common;
    requires io.netty.transport.classes.epoll;
    requires io.netty.transport.unix.common;
    requires java.management;
    requires jdk.management;
    requires org.apache.sshd.osgi;
    requires org.bouncycastle.provider;
    requires org.slf4j;
    // For MINA, which cannot say what it needs.
    requires java.rmi;
    // The admin console shows the log where the embedding program has Logback.
    requires static ch.qos.logback.classic;
    requires static ch.qos.logback.core;

    exports dev.wirecurses.server;
    exports dev.wirecurses.server.testkit;
}
