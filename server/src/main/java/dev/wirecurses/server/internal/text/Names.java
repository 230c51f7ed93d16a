package dev.wirecurses.server.internal.text;

import java.util.regex.Pattern;

/** The rule for the names of apps and commands. */
public final class Names {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,31}");

    private Names() {}

    /**
     * Returns the name if it is allowed.
     *
     * @param kind what it is the name of, such as "an app"
     * @throws IllegalArgumentException if not
     */
    public static String checked(String name, String kind) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name " + kind + "; use up to 32 of a-z, 0-9, - and _");
        }
        return name;
    }
}
