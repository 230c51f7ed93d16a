package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A public key on the command line: a file, or the key's own words, in quotes or not. */
final class KeyArgument {
    private static final int MAX_MEBIBYTES = 1;
    private static final Pattern KEY_TYPE = Pattern.compile("(?m)^\\s*(ssh|ecdsa|sk)-\\S+\\s");

    private KeyArgument() {}

    static SshKey read(List<String> words) {
        String given = String.join(" ", words);
        boolean isFile = words.size() == 1 && !KEY_TYPE.matcher(given).lookingAt();
        try {
            String text = isFile ? SavedText.decode(SavedText.read(Path.of(given), MAX_MEBIBYTES)) : given;
            if (KEY_TYPE.matcher(text).results().count() > 1) {
                throw new IllegalArgumentException("there are several keys; give one at a time");
            }
            return SshKey.parse(text);
        } catch (IOException e) {
            throw new ConfigurationException(
                    "cannot read the key in " + given + ": " + ConfigurationException.reason(e));
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException((isFile ? given + ": " : "") + e.getMessage());
        }
    }

    /** The same, or a fingerprint as it is. */
    static String fingerprint(List<String> words) {
        return words.size() == 1 && words.get(0).startsWith("SHA256:")
                ? words.get(0)
                : read(words).fingerprint();
    }
}
