package dev.wirecurses.internal.terminfo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Names what is used on a terminal and what is worked around, for people to read. */
public final class FeatureNames {
    private FeatureNames() {}

    /** The same words as in the table of known terminals. */
    public static String of(Enum<?> feature) {
        return feature.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> inUse(TerminalProfile profile) {
        List<String> names = new ArrayList<>();
        if (profile.isLineMode()) {
            names.add(of(TerminalTrait.LINE_MODE));
        } else {
            Terminfo entry = profile.terminfo();
            addIf(names, entry.has("smcup"), "alternate-screen");
            addIf(names, entry.has("BE"), "bracketed-paste");
            addIf(names, profile.tracksMouse(), "mouse");
            addIf(names, entry.has("fe"), "focus-reports");
            addIf(names, entry.has("Ss"), "cursor-shapes");
            addIf(names, profile.hasTitle(), "title");
            addIf(names, entry.flag("XT"), "hyperlinks");
            addIf(names, entry.has("Smulx"), "styled-underlines");
            names.addAll(profile.confirmed());
        }
        for (TerminalTrait trait : TerminalTrait.values()) {
            addIf(names, trait != TerminalTrait.LINE_MODE && profile.has(trait), of(trait));
        }
        return names.stream().distinct().toList();
    }

    private static void addIf(List<String> names, boolean inUse, String name) {
        if (inUse) {
            names.add(name);
        }
    }
}
