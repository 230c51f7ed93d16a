package dev.wirecurses.apps.bbs.store;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The limits on what callers write, in code points, and the little that is done to it before it is stored. */
public final class Texts {
    public static final int MAX_BODY = 20_000;
    public static final int MAX_SUBJECT = 72;
    public static final int MAX_CHAT = 400;
    public static final int MAX_BOARD_NAME = 24;
    public static final int MAX_DISPLAY_NAME = 32;

    private static final Pattern UNSTORABLE = Pattern.compile("[\\x00\\p{Cs}]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern VISIBLE = Pattern.compile("[^\\s\\p{Z}\\p{Cf}\\p{M}]");

    /** What could hide, reorder or overprint the login name beside it. Joiners are part of some scripts' spelling. */
    private static final Pattern DISGUISE = Pattern.compile(
            "[\\p{Cc}\\p{Co}\\p{Cs}\\p{Cf}\\u115f\\u1160\\u2800\\u3164\\uffa0&&[^\\u200c\\u200d]]|(?<=\\p{M}{4})\\p{M}");

    private static final Pattern NAME_FRAME = Pattern.compile("[\\p{Ps}\\p{Pe}<>@:]");

    private Texts() {}

    /** PostgreSQL refuses NUL, SQLite cuts text short at it, and UTF-8 cannot spell half a surrogate pair. */
    static String storable(String text) {
        return UNSTORABLE.matcher(text).replaceAll("\uFFFD");
    }

    /** One line, with single spaces: padding could otherwise make its end pass for a line of someone else's. */
    static String line(String what, String text, int most) {
        return SPACES.matcher(within(what, text, most)).replaceAll(" ").strip();
    }

    static String requiredLine(String what, String text, int most) {
        return required(what, line(what, text, most));
    }

    static String displayName(String typed) {
        String spaced = line("display name", typed, MAX_DISPLAY_NAME);
        String name = line("display name", DISGUISE.matcher(spaced).replaceAll(""), MAX_DISPLAY_NAME);
        if (NAME_FRAME.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).find()) {
            throw new StoreException.Refused("A display name cannot have brackets, colons or @.");
        }
        // A mark at the start would join whatever is written before the name.
        return VISIBLE.matcher(name).find() ? name.replaceFirst("^[\\p{M}\\p{Cf} ]+", "") : "";
    }

    static String subject(String text) {
        return requiredLine("subject", text, MAX_SUBJECT);
    }

    static String body(String text) {
        String lines = within("message", text, MAX_BODY).replace("\r\n", "\n").replace('\r', '\n');
        return required("message", lines.stripTrailing());
    }

    private static String within(String what, String text, int most) {
        if (text.codePointCount(0, text.length()) > most) {
            throw new StoreException.Refused("The " + what + " is longer than " + most + " characters.");
        }
        return text;
    }

    private static String required(String what, String text) {
        if (!VISIBLE.matcher(text).find()) {
            throw new StoreException.Refused("The " + what + " is empty.");
        }
        return text;
    }

    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
