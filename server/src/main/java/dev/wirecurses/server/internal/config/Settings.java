package dev.wirecurses.server.internal.config;

import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.App;
import dev.wirecurses.server.Authenticator;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import io.netty.channel.EventLoopGroup;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a builder collected. */
public record Settings(
        Listening listening,
        Apps apps,
        Admitting admitting,
        Path dataDirectory,
        Limits limits,
        Duration grace,
        List<ServerListener> listeners) {

    /** Where and how to listen. */
    public record Listening(
            String bind,
            Map<Protocol, Integer> ports,
            List<String> proxies,
            boolean legacyAlgorithms,
            boolean compression,
            @Nullable EventLoopGroup eventLoops) {}

    /** What to serve. */
    public record Apps(
            List<NamedApp> named,
            List<NamedCommand> commands,
            @Nullable App unnamed,
            @Nullable String defaultName,
            Map<String, Map<String, String>> settings) {}

    /** Whom to let in. */
    public record Admitting(
            boolean guests,
            boolean commentOpensAccount,
            @Nullable Path authorizedKeys,
            @Nullable Path adminKeys,
            @Nullable Path revokedKeys,
            InstantSource keyClock,
            AccountStore accounts,
            @Nullable Authenticator authenticator) {}
}
