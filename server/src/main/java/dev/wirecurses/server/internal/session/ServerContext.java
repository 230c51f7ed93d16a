package dev.wirecurses.server.internal.session;

import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.access.AccessControl;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.net.AddressLimiter;
import dev.wirecurses.server.internal.net.Reporter;
import java.util.concurrent.Executor;

/**
 * The parts of a server that every connection shares.
 *
 * @param files runs short blocking reads of local files
 */
public record ServerContext(
        Limits limits,
        AppCatalog apps,
        AccessControl access,
        AddressLimiter addresses,
        Sessions sessions,
        CellBudget cells,
        MemoryBudget memory,
        Reporter reporter,
        Executor files) {}
