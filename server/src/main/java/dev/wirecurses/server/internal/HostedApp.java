package dev.wirecurses.server.internal;

import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.AppContext;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.internal.access.AccountDirectory;
import dev.wirecurses.server.internal.access.AppAccounts;
import dev.wirecurses.server.internal.config.DataDirectory;
import dev.wirecurses.server.internal.config.Settings;
import dev.wirecurses.server.internal.session.ServerContext;
import java.nio.file.Path;
import java.util.Map;

/** A named app in a running server. The admin console casts its context to this, to reach the {@link ServerContext}. */
public record HostedApp(NamedApp app, Settings serverSettings, ServerContext server, AccountDirectory directory)
        implements AppContext {
    @Override
    public Path dataDirectory() {
        return DataDirectory.ensure(serverSettings.dataDirectory());
    }

    @Override
    public Map<String, String> settings() {
        return serverSettings.apps().settings().getOrDefault(app.name(), Map.of());
    }

    @Override
    public Accounts accounts() {
        return new AppAccounts(app.name(), server.access(), directory, server.addresses());
    }

    @Override
    public void keepAccountsIn(AccountStore store) {
        directory.add(app.name(), store);
    }
}
