package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.internal.text.Wording;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that sshd(8) allows before a key, as they are written.
 *
 * @param words each option, with its value
 * @param rest the key that follows them
 */
record KeyOptionsText(List<String> words, String rest) {
    /** Those that are enforced, and those that forbid what this server never does. */
    private static final Set<String> FLAGS = Set.of(
            "cert-authority",
            "no-agent-forwarding",
            "no-port-forwarding",
            "no-pty",
            "no-touch-required",
            "no-user-rc",
            "no-x11-forwarding",
            "pty",
            "restrict",
            "verify-required");

    private static final Set<String> VALUED = Set.of("command", "expiry-time", "from", "principals");
    private static final Set<String> FOR_OTHER_SERVICES = Set.of(
            "agent-forwarding",
            "environment",
            "permitlisten",
            "permitopen",
            "port-forwarding",
            "tunnel",
            "user-rc",
            "x11-forwarding");
    private static final Set<String> FOR_KNOWN_HOSTS = Set.of("@cert-authority", "@revoked");

    private static final Pattern FIRST_NAME = Pattern.compile("([@\\w-]+)(?:[=,]|$| (?=ssh-|ecdsa-|sk-|-))");
    private static final Pattern QUOTED_VALUE = Pattern.compile("[^\\s\"]*=\"");
    private static final Pattern TIME = Pattern.compile("(?i)(\\d{8}|\\d{12}|\\d{14})(Z|UTC)?");
    private static final DateTimeFormatter FULL_TIME =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** Whether a line begins as a list of options does, even a misspelt one. */
    static boolean begin(String line) {
        Matcher name = FIRST_NAME.matcher(line);
        return QUOTED_VALUE.matcher(line).lookingAt() || (name.lookingAt() && isKnown(nameOf(name.group(1))));
    }

    private static boolean isKnown(String option) {
        return Stream.of(FLAGS, VALUED, FOR_OTHER_SERVICES, FOR_KNOWN_HOSTS).anyMatch(known -> known.contains(option));
    }

    static KeyOptionsText split(String entry) {
        if (beginsKey(entry, 0) || entry.startsWith("PuTTY-User-Key-File")) {
            return new KeyOptionsText(List.of(), entry);
        }
        List<String> words = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < entry.length(); i++) {
            char c = entry.charAt(i);
            boolean last = c == ' ' || (c == '\n' && beginsKey(entry, i + 1));
            if (c == '"' && (i == 0 || entry.charAt(i - 1) != '\\')) {
                quoted = !quoted;
            } else if (!quoted && (c == ',' || last)) {
                words.add(entry.substring(start, i));
                start = i + 1;
                if (last) {
                    break;
                }
            }
        }
        return beginsKey(entry, start) || entry.startsWith("@")
                ? new KeyOptionsText(words, entry.substring(start))
                : new KeyOptionsText(List.of(), entry);
    }

    private static boolean beginsKey(String text, int at) {
        return Stream.of(KeyText.TYPE, KeyText.BEGIN)
                .anyMatch(start -> start.matcher(text).region(at, text.length()).lookingAt());
    }

    private static String nameOf(String word) {
        return word.split("=", 2)[0].replace("\n", "").toLowerCase(Locale.ROOT);
    }

    /** @throws IllegalArgumentException with advice, if one of them keeps the key out */
    KeyOptions read() {
        if (words.isEmpty() && isKnown(nameOf(rest.split("[\\s,]", 2)[0]))) {
            throw new IllegalArgumentException("no key follows the options; put a comma and no space between them,"
                    + " close each quotation mark, and end the line with the key");
        }
        if (words.isEmpty()) {
            return KeyOptions.NONE;
        }
        words.forEach(KeyOptionsText::checkName);
        List<String> names = words.stream().map(KeyOptionsText::nameOf).toList();
        boolean authority = names.contains("cert-authority");
        String principals = single("principals");
        if (principals != null
                && (!authority || List.of(principals.split(",", -1)).contains(""))) {
            throw new IllegalArgumentException("\"principals\" needs a list of names, and cert-authority beside it");
        }
        String from = single("from");
        return new KeyOptions(
                authority,
                principals == null ? Set.of() : Set.copyOf(List.of(principals.split(",", -1))),
                from == null ? null : AddressPatterns.parse(from),
                values("expiry-time").stream()
                        .map(KeyOptionsText::time)
                        .min(Comparator.naturalOrder())
                        .orElse(Instant.MAX),
                single("command"),
                // As in OpenSSH, the later one wins.
                names.lastIndexOf("pty") >= Math.max(names.lastIndexOf("restrict"), names.lastIndexOf("no-pty")),
                !names.contains("no-touch-required"),
                names.contains("verify-required"));
    }

    private static void checkName(String word) {
        String name = nameOf(word);
        if (FOR_KNOWN_HOSTS.contains(name)) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" belongs in a client's known_hosts; delete the whole line");
        }
        if (FOR_OTHER_SERVICES.contains(name)) {
            throw new IllegalArgumentException(
                    "this server does not enforce the option \"" + name + "\", which is for a"
                            + " service that it does not offer; delete the line, or remove that option and keep the others");
        }
        if (word.isEmpty()) {
            throw new IllegalArgumentException("the options have a comma too many; remove it");
        }
        if (!isKnown(name)) {
            throw new IllegalArgumentException("\"" + Wording.printable(name) + "\" stands before the key, and is"
                    + " no option that this server knows; correct it, or delete the line");
        }
        if (FLAGS.contains(name) && word.contains("=")) {
            throw new IllegalArgumentException("the option \"" + name + "\" takes no value");
        }
    }

    private @Nullable String single(String name) {
        List<String> values = values(name);
        if (values.size() > 1) {
            throw new IllegalArgumentException("the option \"" + name + "\" is given twice");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    private List<String> values(String name) {
        return words.stream()
                .filter(word -> nameOf(word).equals(name))
                .map(word -> unquote(name, word.substring(word.indexOf('=') + 1).strip()))
                .toList();
    }

    private static String unquote(String name, String quoted) {
        if (quoted.contains("\n")) {
            // Whether the break stands for a space cannot be told.
            throw new IllegalArgumentException("the value of \"" + name + "\" is wrapped; put the key on one line");
        }
        if (!quoted.replace("\\\"", "").matches("\"[^\"]*\"")) {
            throw new IllegalArgumentException("write the option as " + name + "=\"...\", with its quotation marks");
        }
        return quoted.substring(1, quoted.length() - 1).replace("\\\"", "\"");
    }

    private static Instant time(String text) {
        String advice = "\"" + Wording.printable(text) + "\" is no time for expiry-time; write YYYYMMDD or"
                + " YYYYMMDDHHMM[SS], and a Z after it for UTC";
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(advice);
        }
        try {
            return LocalDateTime.parse((parts.group(1) + "000000").substring(0, 14), FULL_TIME)
                    .atZone(parts.group(2) == null ? ZoneId.systemDefault() : ZoneOffset.UTC)
                    .toInstant();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(advice, e);
        }
    }
}
