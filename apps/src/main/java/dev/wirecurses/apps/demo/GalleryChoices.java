package dev.wirecurses.apps.demo;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.MultiSelect;
import dev.wirecurses.widgets.RadioButtons;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Select;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.util.List;

/** The gallery's form of choices, which answers with a toast. */
final class GalleryChoices {
    private GalleryChoices() {}

    static Widget page(Ui ui) {
        Select<String> level = new Select<>(List.of("Error", "Warning", "Info", "Debug", "Trace")).select("Info");
        TextField host = new TextField().placeholder("type w, then Tab").completions(any -> GalleryTree.HOSTS);
        RadioButtons<String> protocol = new RadioButtons<>(List.of("TCP", "UDP", "Unix socket"));
        MultiSelect<String> regions = new MultiSelect<>(List.of("Europe", "America", "Asia", "日本"));
        Form form = new Form()
                .field("Level", level)
                .field("Host", host)
                .field("Protocol", protocol)
                .field("Regions", regions)
                .submit(
                        "Apply",
                        () -> ui.toast(StyledText.of("Applied ", Role.GOOD)
                                .and("%s to %s by %s in %s"
                                        .formatted(
                                                level.selected().orElseThrow(),
                                                host.text().isBlank() ? "every host" : host.text(),
                                                protocol.selected().orElseThrow(),
                                                regions.selected().isEmpty() ? "no region" : regions.selected()))));
        return new Box("Logging", form).padding(1);
    }
}
