package dev.wirecurses.internal.terminfo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A terminfo entry as termcap's functions see it: by two-letter codes, with the few that only termcap has worked out. */
public final class Termcap {
    private Termcap() {}

    /** The terminfo name for a code's first two characters. An extended capability of two letters is its own code. */
    public static String name(CapabilityKind kind, String id) {
        if (id.length() < 2) {
            return "";
        }
        String code = id.substring(0, 2);
        int index = kind.termcapCodes().lastIndexOf(code);
        return index >= 0 ? kind.names().get(index) : kind.names().contains(code) ? "" : code;
    }

    public static boolean flag(Terminfo entry, String id) {
        String name = name(CapabilityKind.FLAG, id);
        return switch (name) {
            case "OTbs" -> entry.has("cub1") ? "\b".equals(entry.string("cub1")) : entry.flag(name);
            case "OTNL" -> "\n".equals(entry.string("nel"));
            default -> entry.flag(name);
        };
    }

    public static @Nullable String string(Terminfo entry, String id) {
        String name = name(CapabilityKind.STRING, id);
        // Termcap has one string to reset a terminal, and one fewer to initialise it.
        boolean oneReset = !entry.has("OTrs") && !entry.has("rs1") && !entry.has("rs3");
        String left = entry.string("cub1");
        return switch (name) {
            case "sgr0" -> attributesOff(entry);
            case "OTbc" -> left == null || left.equals("\b") ? entry.string(name) : left;
            case "OTrs" -> entry.string(oneReset ? "rs2" : name);
            case "rs2" -> oneReset ? null : entry.string(name);
            case "OTi2" -> entry.string(entry.has(name) ? name : "is3");
            case "is3" -> entry.has("OTi2") ? entry.string(name) : null;
            default -> entry.string(name);
        };
    }

    /** Termcap programs expect this to leave the alternate character set as it is. */
    private static @Nullable String attributesOff(Terminfo entry) {
        String all = entry.string("sgr0");
        String set = entry.string("sgr");
        if (all == null || set == null) {
            return all;
        }
        String leave = Parameterized.withoutPadding(Objects.requireNonNullElse(entry.string("rmacs"), ""));
        String plain = Parameterized.compile(set).expand();
        // The PC's character set is a font, which SGR 10 ends.
        String trimmed = plain.equals(all) ? plain.replace(";10m", "m") : plain;
        trimmed = trimmed.replace(leave, "");
        boolean resetsCharset = all.contains(";10m") || (!leave.isEmpty() && all.contains(leave));
        return resetsCharset && Parameterized.withoutPadding(trimmed).matches("\033\\[0?m") ? trimmed : all;
    }
}
