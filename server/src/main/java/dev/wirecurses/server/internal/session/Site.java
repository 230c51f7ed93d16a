package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.access.Access;
import dev.wirecurses.server.internal.net.Gatekeeper;
import dev.wirecurses.server.internal.net.Reporter;
import java.util.concurrent.Executor;

/**
 * The parts of a server that every connection shares.
 *
 * @param files runs short blocking reads of local files
 */
public record Site(
        Limits limits,
        AppCatalog apps,
        Access access,
        Gatekeeper gatekeeper,
        Sessions sessions,
        CellBudget cells,
        Reporter reporter,
        Executor files) {}
