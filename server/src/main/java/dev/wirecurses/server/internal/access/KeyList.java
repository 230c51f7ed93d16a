package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a file in OpenSSH's authorized_keys format holds.
 *
 * @param owners each key with the name in its comment (the "NAME" of "NAME@host") in lower case, or else ""
 * @param warnings one for each line that lets nobody in
 */
record KeyList(Map<SshKey, String> owners, Set<String> names, List<String> warnings) {
    static final KeyList EMPTY = new KeyList(Map.of(), Set.of(), List.of());

    /** Options that ask for nothing, or forbid what this server never does. */
    private static final Set<String> HARMLESS =
            Set.of("no-agent-forwarding", "no-port-forwarding", "no-user-rc", "no-x11-forwarding", "pty");

    private static final Pattern KEY_TYPE = Pattern.compile("(ssh|ecdsa|sk)-\\S+ .*", Pattern.DOTALL);

    static KeyList parse(String place, String text) {
        Map<SshKey, String> owners = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        boolean inBlock = false;
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            // Keys copied from web pages come with no-break and zero-width spaces.
            String line = raw.replace("\u200B", "").replaceAll("\\h+", " ").strip();
            try {
                if (line.matches("-{4,5} ?(BEGIN|END) .*")) {
                    inBlock = line.contains("BEGIN");
                    refuseBlock(line);
                } else if (!inBlock && !line.isEmpty() && !line.startsWith("#")) {
                    String key = withoutOptions(line);
                    owners.putIfAbsent(SshKey.parse(key), owner(key));
                }
            } catch (IllegalArgumentException e) {
                warnings.add(place + ":" + number + ": key refused: " + e.getMessage());
            }
        }
        return new KeyList(Map.copyOf(owners), Set.copyOf(owners.values()), List.copyOf(warnings));
    }

    private static void refuseBlock(String line) {
        if (line.contains("BEGIN")) {
            throw new IllegalArgumentException(
                    line.contains("PRIVATE")
                            ? "this is a private key; remove it, and add the line from its .pub file"
                            : "this is not OpenSSH's one-line format; convert it with ssh-keygen -i -f FILE");
        }
    }

    private static String withoutOptions(String line) {
        if (KEY_TYPE.matcher(line).matches()) {
            return line;
        }
        List<String> options = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (i == 0 || line.charAt(i - 1) != '\\')) {
                quoted = !quoted;
            } else if (!quoted && (c == ',' || c == ' ')) {
                options.add(line.substring(start, i).replaceFirst("(?s)=.*", "").toLowerCase(Locale.ROOT));
                start = i + 1;
                if (c == ' ') {
                    break;
                }
            }
        }
        String key = line.substring(start);
        if (!KEY_TYPE.matcher(key).matches()) {
            return line;
        }
        options.forEach(option -> check(option, options));
        return key;
    }

    private static void check(String option, List<String> all) {
        // As in OpenSSH, the later of the two wins.
        if (option.equals("restrict") && all.lastIndexOf("pty") < all.lastIndexOf("restrict")) {
            throw new IllegalArgumentException("\"restrict\" forbids the terminal that apps need; write restrict,pty");
        }
        if (!option.equals("restrict") && !HARMLESS.contains(option)) {
            throw new IllegalArgumentException("this server does not enforce the option \"" + Wording.printable(option)
                    + "\"; remove it to let the key in");
        }
    }

    private static String owner(String key) {
        String[] fields = key.split(" ", 3);
        String name = fields.length < 3 ? "" : fields[2].split("@", 2)[0];
        return Account.isValidName(name) ? name.toLowerCase(Locale.ROOT) : "";
    }
}
