package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

/**
 * What a file in OpenSSH's authorized_keys format holds.
 *
 * @param owners each key with the name in its comment (the "NAME" of "NAME@host") in lower case, or else ""
 * @param lines the options of each line that has a key, authorities' too. A key whose lines are all refused has an empty list
 * @param warnings one for each key, or run of other lines, that lets nobody in
 */
record KeyList(
        Map<SshKey, String> owners, Set<String> names, Map<SshKey, List<KeyOptions>> lines, List<String> warnings) {
    static final KeyList EMPTY = new KeyList(Map.of(), Set.of(), Map.of(), List.of());

    static KeyList parse(String place, String text) {
        Map<SshKey, String> owners = new HashMap<>();
        Map<SshKey, List<KeyOptions>> lines = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (KeyEntry entry : KeyEntry.split(text)) {
            String where = place + ":" + entry.number() + ": ";
            try {
                KeyOptionsText written = KeyOptionsText.split(entry.text());
                KeyOptions options = written.read();
                KeyText found = read(
                        entry,
                        written.rest(),
                        number -> warnings.add(place + ":" + number + ": not a public key, and ignored;"
                                + " join it to its key's line, or begin it with #"));
                lines.computeIfAbsent(found.key(), key -> new ArrayList<>(1)).add(options);
                if (!options.authority()) {
                    owners.putIfAbsent(found.key(), owner(found.comment()));
                }
                doubts(options, found.key()).forEach(doubt -> warnings.add(where + doubt));
            } catch (IllegalArgumentException e) {
                warnings.add(where + "key refused: " + e.getMessage());
                restrictedKey(entry).ifPresent(key -> lines.putIfAbsent(key, new ArrayList<>(0)));
            }
        }
        return new KeyList(Map.copyOf(owners), Set.copyOf(owners.values()), Map.copyOf(lines), List.copyOf(warnings));
    }

    /** The key after options that were not understood. It must not get in without them, by a link to an account. */
    private static Optional<SshKey> restrictedKey(KeyEntry entry) {
        String text = entry.text();
        int start = KeyText.TYPE
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(0);
        try {
            return start == 0
                    ? Optional.empty()
                    : Optional.of(KeyText.read(text.substring(start)).key());
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static List<String> doubts(KeyOptions options, SshKey key) {
        List<String> doubts = new ArrayList<>();
        List<String> hosts = options.from() == null ? List.of() : options.from().hostNames();
        if (!hosts.isEmpty()) {
            doubts.add("no host name is looked up, so " + hosts.get(0) + " in from= never matches; write addresses");
        }
        if (options.hasExpired(Instant.now())) {
            doubts.add("the line expired at " + options.expiry() + ", and lets nobody in");
        }
        if (options.needsVerification()
                && !options.authority()
                && !key.toString().startsWith("sk-")) {
            doubts.add("verify-required asks nothing of this key, which is no security key");
        }
        return doubts;
    }

    /** The key after an entry's options, with as much of what follows as is its comment. */
    private static KeyText read(KeyEntry entry, String text, IntConsumer strayLine) {
        if (text.matches("(?s)[A-Za-z0-9+/]{40}.*")) {
            throw new IllegalArgumentException("this is part of a key, whose beginning is missing or commented out;"
                    + " copy the key again, or delete all its lines");
        }
        KeyText found = KeyText.read(text);
        if (KeyText.BEGIN.matcher(text).lookingAt()) {
            if (text.toLowerCase(Locale.ROOT).contains("\nx-command:")) {
                throw new IllegalArgumentException("the header \"x-command\" is not enforced here; delete the key, or"
                        + " remove the header if the key may open every app");
            }
            return found;
        }
        List<String> lines = entry.lines();
        String[] after = found.comment().split("\n", -1);
        int last = entry.text().strip().split("\n", -1).length - after.length;
        if (last > 0 && entry.mayContinueComment()) {
            throw new IllegalArgumentException("the key is wrapped, and may be the rest of the comment above it; if it"
                    + " should get in, put it on one line, and if not, delete its lines");
        }
        // A comment can open an account, so the next line adds to it only where a wrap is the likely cause.
        StringBuilder comment = new StringBuilder(after[0]);
        int taken = 1;
        boolean wrapped = last > 0 || (after[0].isEmpty() && after.length > 1 && after[1].matches("\\S+@\\S+"));
        while (wrapped && taken < after.length && !after[taken].isEmpty()) {
            boolean cutInWord = last > 0
                    && lines.get(last + taken - 1).length() == lines.get(0).length();
            comment.append(cutInWord ? "" : " ").append(after[taken++]);
        }
        IntStream.range(taken, after.length)
                .filter(index -> !after[index].isEmpty())
                .limit(1)
                .forEach(index -> strayLine.accept(entry.number() + last + index));
        return new KeyText(found.key(), comment.toString());
    }

    private static String owner(String comment) {
        String name = comment.strip().split("@", 2)[0];
        return Account.isValidName(name) ? name.toLowerCase(Locale.ROOT) : "";
    }
}
