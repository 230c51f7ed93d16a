package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.Wording;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the server records about an account. Its stored form is words with spaces between, in which a word that is
 * absent means what the first release meant, so that an account from then has an empty one:
 *
 * <pre>id=5f3a90c2e1d4b678 made-in=bbs sponsor=SHA256:...,, approved disabled unproved=SHA256:... proved=SHA256:...</pre>
 *
 * @param id tells this account from an earlier or later one of the same name
 * @param app the app in which it was made, or ""
 * @param admission what let its maker in, or null if it needs nothing of the kind
 * @param links the keys that its holder linked, by fingerprint. Other keys are the operator's, or from the first release
 */
public record Standing(
        String id,
        String app,
        @Nullable Admission admission,
        boolean approved,
        boolean disabled,
        Map<String, KeyLink> links) {
    static final Standing NONE = new Standing("", "", null, false, false, Map.of());
    private static final Pattern WORD = Pattern.compile("[!-~]+");
    private static final SecureRandom RANDOM = new SecureRandom();

    /**
     * A key that a caller linked.
     *
     * @param grantor the fingerprint of the listed key whose comment had let that caller into the account, or ""
     */
    public record KeyLink(boolean proved, String grantor) {}

    /** Reads the stored form, or throws an {@link IllegalArgumentException} that names the word that is wrong. */
    public static Standing parse(String text) {
        if (text.isBlank()) {
            return NONE;
        }
        String id = "";
        String app = "";
        Admission admission = null;
        boolean approved = false;
        boolean disabled = false;
        Map<String, KeyLink> links = new HashMap<>();
        for (String word : text.strip().split("\\s+", -1)) {
            String value = word.substring(word.indexOf('=') + 1);
            String kind = word.contains("=") ? word.substring(0, word.indexOf('=') + 1) : word;
            switch (WORD.matcher(value).matches() ? kind : "") {
                case "id=" -> id = value;
                case "made-in=" -> app = value;
                case "sponsor=" -> admission = Admission.parse(value);
                case "approved" -> approved = true;
                case "disabled" -> disabled = true;
                case "proved=", "unproved=" -> {
                    String[] keys = value.split(",", 2);
                    links.put(keys[0], new KeyLink(kind.equals("proved="), keys.length == 2 ? keys[1] : ""));
                }
                default ->
                    throw new IllegalArgumentException("\"" + Wording.printable(word)
                            + "\" is no part of an account's standing; if a newer release wrote it, use that release");
            }
        }
        return new Standing(id, app, admission, approved, disabled, Map.copyOf(links));
    }

    static Standing of(Account account) {
        return parse(account.standing());
    }

    static Account change(Account account, UnaryOperator<Standing> change) {
        return account.withStanding(change.apply(of(account)).toString());
    }

    /** The standing of a new account that a caller makes. */
    static Standing madeIn(String app, Admission admission) {
        return new Standing(newId(), app, admission, false, false, Map.of());
    }

    private static String newId() {
        return HexFormat.of().toHexDigits(RANDOM.nextLong());
    }

    Standing withNewId() {
        return new Standing(newId(), app, admission, approved, disabled, links);
    }

    public Standing withDisabled(boolean on) {
        return new Standing(id, app, admission, approved, on, links);
    }

    public Standing asApproved() {
        return new Standing(id, app, admission, admission != null, disabled, links);
    }

    /** With null, nothing is recorded about the key. */
    Standing withLink(SshKey key, @Nullable KeyLink link) {
        Map<String, KeyLink> changed = new HashMap<>(links);
        changed.compute(key.fingerprint(), (same, old) -> link);
        return new Standing(id, app, admission, approved, disabled, Map.copyOf(changed));
    }

    @Nullable
    KeyLink link(SshKey key) {
        return links.isEmpty() ? null : links.get(key.fingerprint());
    }

    @Override
    public String toString() {
        List<String> words = new ArrayList<>(List.of(
                id.isEmpty() ? "" : "id=" + id,
                app.isEmpty() ? "" : "made-in=" + app,
                admission == null ? "" : "sponsor=" + admission,
                approved ? "approved" : "",
                disabled ? "disabled" : ""));
        words.removeIf(String::isEmpty);
        new TreeMap<>(links)
                .forEach((key, link) -> words.add((link.proved() ? "proved=" : "unproved=")
                        + key
                        + (link.grantor().isEmpty() ? "" : "," + link.grantor())));
        return String.join(" ", words);
    }
}
