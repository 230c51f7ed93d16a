package dev.wirecurses.apps.demo;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The gallery's table of made-up hosts. There are few enough for any number of guests to sort at once. */
final class GalleryTable {
    private enum State {
        DOWN(Role.ERROR),
        SLOW(Role.WARNING),
        UP(Role.GOOD);

        private final Role role;

        State(Role role) {
            this.role = role;
        }
    }

    private record Host(String name, String region, State state, int load, int requests) {}

    private static final List<Host> HOSTS = hosts();

    private GalleryTable() {}

    static Widget page(Ui ui) {
        Table<Host> table = new Table<Host>()
                .column("Host", Host::name, Column::grow)
                .column("Region", Host::region, Column::grow)
                .column("State", Host::state, state -> state.format(GalleryTable::stateOf))
                .column("Load", Host::load, load -> load.text(host -> host.load() + "%"))
                .column("Requests", Host::requests)
                .rows(HOSTS)
                .onActivate(
                        host -> Dialogs.message(ui, host.name(), "It has served " + host.requests() + " requests."));
        return new Box(() -> "Hosts: " + (table.selectedIndex() + 1) + " of " + table.size(), table);
    }

    private static StyledText stateOf(Host host) {
        return StyledText.of(host.state().name(), host.state().role);
    }

    private static List<Host> hosts() {
        List<String> kinds = List.of("web", "db", "cache", "queue", "mail");
        List<String> regions = List.of("Zürich", "São Paulo", "Tokyo", "Nairobi", "Oregon", "Sydney");
        Random random = new Random(1);
        return IntStream.range(0, 5000)
                .mapToObj(number -> {
                    int load = random.nextInt(100);
                    return new Host(
                            "%s-%04d".formatted(kinds.get(random.nextInt(kinds.size())), number + 1),
                            regions.get(random.nextInt(regions.size())),
                            load < 5 ? State.DOWN : load > 85 ? State.SLOW : State.UP,
                            load,
                            random.nextInt(1 + load * 10_000));
                })
                .toList();
    }
}
