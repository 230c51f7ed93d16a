package dev.wirecurses.server.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a key file that belong to one key, however an editor wrapped them, or a run of lines that are no key.
 *
 * @param number the first line's, from 1
 * @param above the line before it
 */
record KeyEntry(int number, String above, List<String> lines) {
    /** No editor wraps at fewer columns than this unless it is told to. */
    private static final int NARROWEST_WRAP = 60;

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern VALUE = Pattern.compile("=\".*?(?<!\\\\)\"");

    static List<KeyEntry> split(String text) {
        List<String> all = text.lines().map(KeyEntry::tidy).toList();
        List<KeyEntry> entries = new ArrayList<>();
        int at = 0;
        while (at < all.size()) {
            if (all.get(at).isEmpty() || isComment(all.get(at))) {
                at++;
            } else {
                int end = endOfEntry(all, at);
                entries.add(new KeyEntry(at + 1, at == 0 ? "" : all.get(at - 1), all.subList(at, end)));
                at = end;
            }
        }
        return entries;
    }

    /** The spaces in an option's value are part of it. */
    private static String tidy(String line) {
        String tidy = KeyText.tidy(line);
        if (!KeyOptionsText.begin(tidy)) {
            return tidy;
        }
        Matcher original = VALUE.matcher(line);
        return VALUE.matcher(tidy)
                .replaceAll(value -> Matcher.quoteReplacement(original.find() ? original.group() : value.group()));
    }

    private static int endOfEntry(List<String> all, int start) {
        int at = KeyOptionsText.begin(all.get(start)) ? lineOfKey(all, start) : start;
        if (KeyText.BEGIN.matcher(all.get(at)).find()) {
            return endOfBlock(all, at);
        }
        boolean awaitsData = !all.get(at).contains("AAAA");
        for (at++; at < all.size() && !beginsEntry(all.get(at)); at++) {
            String line = all.get(at);
            if (!awaitsData && KeyText.DATA.matcher(line).lookingAt()) {
                break;
            }
            awaitsData &= !line.contains("AAAA");
        }
        return at;
    }

    /** A block that lacks its last line must not take the keys after it along. */
    private static int endOfBlock(List<String> all, int start) {
        int at = start;
        while (!KeyText.END.matcher(all.get(at)).find() && at + 1 < all.size()) {
            String next = all.get(at + 1);
            if (!isComment(next) && !isHeader(all.get(at), next) && beginsEntry(next)) {
                break;
            }
            at++;
        }
        return at + 1;
    }

    private static boolean isHeader(String previous, String line) {
        return previous.endsWith("\\") || line.matches("[\\w-]+: .*");
    }

    /** Options with no key on their line belong to the next key, which must not get in without them. */
    private static int lineOfKey(List<String> all, int start) {
        int at = start;
        boolean quoted = false;
        for (; at + 1 < all.size() && !isComment(all.get(at + 1)); at++) {
            String bare = QUOTED.matcher((quoted ? "\"" : "") + all.get(at).replace("\\\"", ""))
                    .replaceAll("");
            quoted = bare.contains("\"");
            if (KeyText.TYPE.matcher(bare.split("\"", 2)[0]).find()
                    || KeyText.DATA.matcher(bare).find()
                    || KeyText.BEGIN.matcher(bare).find()) {
                break;
            }
        }
        return at;
    }

    private static boolean beginsEntry(String line) {
        return isComment(line)
                || KeyOptionsText.begin(line)
                || KeyText.TYPE.matcher(line).find()
                || KeyText.BEGIN.matcher(line).find();
    }

    private static boolean isComment(String line) {
        return line.startsWith("#");
    }

    /** Its lines, without those of a block that are commented out. */
    String text() {
        return String.join("\n", lines.stream().filter(line -> !isComment(line)).toList());
    }

    /** Whether it could be the rest of the comment above it, and so a key that the operator has shut out. */
    boolean mayContinueComment() {
        if (!isComment(above)) {
            return false;
        }
        String said = above.replaceFirst("[# ]+", "");
        int width = lines.get(0).contains("AAAA") ? Math.min(lines.get(0).length(), 80) : NARROWEST_WRAP;
        String firstWord = lines.get(0).split(" ", 2)[0];
        return said.isEmpty() || KeyOptionsText.begin(said) || above.length() + 1 + firstWord.length() > width;
    }
}
