package dev.wirecurses.apps.bbs.look;

import dev.wirecurses.art.AnsiArt;
import java.util.Optional;

/** How a board looks at one moment. */
public record Look(
        BoardTheme theme,
        AnsiArt welcome,
        Optional<AnsiArt> menu,
        Optional<AnsiArt> goodbye,
        Optional<Document> rules) {}
