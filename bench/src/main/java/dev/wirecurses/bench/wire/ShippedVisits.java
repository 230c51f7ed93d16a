package dev.wirecurses.bench.wire;

import dev.wirecurses.bench.wire.Visit.Step;
import dev.wirecurses.server.NamedApp;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Visits to the apps that the {@code wirecurses} command ships. */
public final class ShippedVisits {
    private static final String MENU = "Last callers";
    private static final String PASSWORD = "a bench's password\r";
    private static final String POST = "The modem was still warm when I found it under the stairs. Does anyone"
            + " remember which switch makes it answer on the second ring?";

    private ShippedVisits() {}

    public static List<Visit> all() {
        return List.of(
                visit("BBS: sign up, post, chat", "bbs", member()),
                visit("BBS: a guest looks round", "bbs", guest()),
                visit("demo: still pages", "demo", stillPages()),
                visit("demo: animation", "demo", List.of(step("", "Welcome"), new Step("5", "", 100))));
    }

    private static Visit visit(String name, String app, List<Step> steps) {
        return new Visit(name, 24, 80, builder -> builder.app(load(app)), steps);
    }

    private static NamedApp load(String name) {
        return ServiceLoader.load(NamedApp.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(app -> app.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Step step(String keys, String expected) {
        return new Step(keys, expected, 0);
    }

    private static List<Step> member() {
        return List.of(
                step("", "Welcome, caller"),
                step("nada\r" + PASSWORD + PASSWORD, MENU),
                step("b\rn", "^X send"),
                step("An old modem\r" + POST + "\u0018", "Posted as #1."),
                step("qqq", MENU),
                step("c", "Here: "),
                step("anyone about?\r", "ada: anyone about?"),
                step("/quit\r", MENU));
    }

    private static List<Step> guest() {
        List<Step> steps = new ArrayList<>(List.of(step("", "Welcome, caller"), step("g", MENU)));
        for (int round = 0; round < 3; round++) {
            steps.addAll(List.of(step("b", "General"), step("\r", "No threads"), step("qq", MENU), step("wq", MENU)));
        }
        return steps;
    }

    private static List<Step> stillPages() {
        return List.of(step("", "Welcome"), step("236", "Drag me"));
    }
}
