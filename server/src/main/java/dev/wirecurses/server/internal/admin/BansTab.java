package dev.wirecurses.server.internal.admin;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.AdminTab;
import dev.wirecurses.server.internal.net.Ban;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The addresses that are kept out, by an admin or for wrong passwords. */
final class BansTab implements AdminTab {
    private final Console console;
    private final AdminActions actions;
    private final Table<Ban> table = new Table<Ban>()
            .column(
                    "Address",
                    ban -> AddressOrder.sortKey(ban.network().base()),
                    address -> address.text(ban -> ban.network().toString()).grow())
            .column("Banned", ban -> ban.byAdmin() ? "by an admin" : "for wrong passwords", Column::grow)
            .column("Ends in", ban -> ban.until().getEpochSecond(), left -> left.text(BansTab::timeLeft))
            .key(Ban::network)
            .sortBy(0, false)
            .placeholder("No address is banned");

    BansTab(Console console, AdminActions actions) {
        this.console = console;
        this.actions = actions;
    }

    @Override
    public Widget open(Context context) {
        context.whileShown(Console.TICK, this::reload);
        return new Shortcuts(table.onActivate(this::lift))
                .on('b', "ban an address", this::add)
                .on('l', "lift", () -> table.selected().ifPresent(this::lift));
    }

    private void reload() {
        table.rows(console.shared().server().addresses().bans().all());
    }

    private static String timeLeft(Ban ban) {
        Instant now = Instant.now();
        return ban.ends() ? Units.time(Duration.between(now, ban.until().isAfter(now) ? ban.until() : now)) : "never";
    }

    private void add() {
        TextField field = new TextField().placeholder("192.0.2.7 or 2001:db8::7");
        // Never a name, which would be looked up.
        Supplier<@Nullable InetAddress> address =
                () -> NetUtil.createInetAddressFromIpAddressString(field.text().strip());
        if (actions.ask(
                "Ban",
                new Form().field("Address", field).check(() -> address.get() != null, "Enter one IP address"),
                "Next")) {
            actions.ban(requireNonNull(address.get()));
            reload();
        }
    }

    private void lift(Ban ban) {
        actions.lift(ban.network());
        reload();
    }
}
