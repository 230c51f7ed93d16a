package dev.wirecurses.server.internal.keys;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.jspecify.annotations.Nullable;

/**
 * One public key, read from OpenSSH's form or RFC 4716's. A line break counts as a space, since a field of one line
 * makes it one.
 *
 * @param comment RFC 4716's header of that name; in OpenSSH's form, all that follows the key, with its line breaks
 */
public record KeyText(SshKey key, String comment) {
    /** The types of key that the server takes. */
    public static final Set<String> TYPES = Set.of(
            "ssh-ed25519",
            "ssh-rsa",
            "ecdsa-sha2-nistp256",
            "ecdsa-sha2-nistp384",
            "ecdsa-sha2-nistp521",
            "sk-ssh-ed25519@openssh.com",
            "sk-ecdsa-sha2-nistp256@openssh.com");

    /** A word that names any type of key, taken or not. */
    static final Pattern TYPE = Pattern.compile("(?<!\\S)(?:ssh-(?:rsa|dss|ed\\d)|ecdsa-sha2-|sk-(?:ssh|ecdsa)-)\\S*");

    /** How a key's data begins: the length of its type's name, and "ssh", "ecd" or "sk-", in Base64. */
    static final Pattern DATA = Pattern.compile("(?<!\\S)AAAA[A-Za-z](?:[3nHX2GWm]NzaC|[2GWm]VjZH|[3nHX]NrL)");

    static final Pattern BEGIN = Pattern.compile("-{4,5} ?BEGIN ");
    static final Pattern END = Pattern.compile("-{4,5} ?END ");

    /** More than the Base64 of the largest RSA key. */
    private static final int MAX_DATA = 4000;

    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern COMMENT = Pattern.compile("(?im)^Comment: ?\"?(.*?)\"?$");

    /** Reads the first key of a text, or throws an {@link IllegalArgumentException} whose message is fit to show. */
    public static KeyText read(String given) {
        String text = tidy(given);
        boolean block = BEGIN.matcher(text).lookingAt();
        if (text.startsWith("PuTTY-User-Key-File") || (block && text.matches("(?s)[- ]+[A-Z0-9 ]*PRIVATE.*"))) {
            throw new IllegalArgumentException("this is a private key; remove it, and add the line from its .pub file");
        }
        return block ? readBlock(text) : readLine(text);
    }

    /** Keys copied from web pages come with no-break and zero-width spaces. */
    static String tidy(String text) {
        return text.replaceAll("[\u200B\uFEFF]", "")
                .replaceAll("\r\n?", "\n")
                .replaceAll("\\h+", " ")
                .replaceAll(" ?\n ?", "\n")
                .strip();
    }

    private static KeyText readLine(String text) {
        Matcher word = WORD.matcher(text);
        String type = word.find() ? word.group() : "";
        checkType(type);
        StringBuilder data = new StringBuilder();
        KeyText unjoined = null;
        while (data.length() < MAX_DATA && word.find()) {
            boolean first = data.isEmpty();
            PublicKey key = decode(type, data.append(word.group()).toString());
            // A decoder forgives missing padding and spare bytes, so pieces are joined only into the very key.
            if (key != null && PublicKeyEntry.toString(key).equals(type + " " + data)) {
                return new KeyText(SshKey.of(key), text.substring(word.end()));
            }
            if (key != null && first) {
                unjoined = new KeyText(SshKey.of(key), text.substring(word.end()));
            }
        }
        if (unjoined == null) {
            throw damaged("the " + type + " key");
        }
        return unjoined;
    }

    private static KeyText readBlock(String text) {
        if (!text.matches("(?s)[- ]+BEGIN SSH2 PUBLIC KEY.*")) {
            throw new IllegalArgumentException("this is not an SSH public key; if it is a public key in PEM form,"
                    + " convert it with ssh-keygen -i -m PKCS8 -f FILE");
        }
        Matcher end = END.matcher(text);
        if (!end.find()) {
            throw new IllegalArgumentException("the key has no END line, so it may be cut short; copy it again");
        }
        // The last, since a header may quote anything.
        int start = DATA.matcher(text)
                .region(0, end.start())
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> damaged("the key"))
                .start();
        String data = text.substring(start, end.start()).replaceAll("\\s", "");
        Matcher comment = COMMENT.matcher(text.substring(0, start).replace("\\\n", ""));
        return new KeyText(readLine(typeIn(data) + " " + data).key(), comment.find() ? comment.group(1) : "");
    }

    private static String typeIn(String data) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(data));
            return new String(bytes.array(), Integer.BYTES, bytes.getInt(), US_ASCII);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged("the key");
        }
    }

    private static void checkType(String type) {
        if (TYPES.contains(type)) {
            return;
        }
        if (!TYPE.matcher(type).matches()) {
            throw new IllegalArgumentException(
                    "not a public key; it should begin with ssh-ed25519, ecdsa-sha2-nistp256 or ssh-rsa");
        }
        throw new IllegalArgumentException(
                type.contains("-cert-")
                        ? "this is a certificate; give the key itself, from its .pub file"
                        : "keys of type " + Wording.printable(type)
                                + " are not supported; make another with ssh-keygen -t ed25519");
    }

    private static @Nullable PublicKey decode(String type, String data) {
        try {
            return PublicKeyEntry.parsePublicKeyEntry(type + " " + data)
                    .resolvePublicKey(null, Map.of(), PublicKeyEntryResolver.FAILING);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            return null;
        }
    }

    private static IllegalArgumentException damaged(String what) {
        return new IllegalArgumentException(what + " is damaged or cut short; copy it again");
    }
}
