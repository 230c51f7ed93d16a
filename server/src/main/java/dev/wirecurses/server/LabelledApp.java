package dev.wirecurses.server;

import java.util.List;
import java.util.Optional;

/** Gives an app a name, a role and commands, and passes its life cycle on if it has one. */
record LabelledApp(
        String name,
        String description,
        Optional<String> requiredRole,
        boolean isResumable,
        List<NamedCommand> commands,
        App app)
        implements NamedApp {
    @Override
    public void run(Session session) throws Exception {
        app.run(session);
    }

    @Override
    public void start(AppContext context) throws Exception {
        if (app instanceof NamedApp named) {
            named.start(context);
        }
    }

    @Override
    public void openAccounts(AppContext context) throws Exception {
        if (app instanceof NamedApp named) {
            named.openAccounts(context);
        }
    }

    @Override
    public void stop() throws Exception {
        if (app instanceof NamedApp named) {
            named.stop();
        }
    }
}
