package dev.wirecurses.server.internal.access;

import dev.wirecurses.server.internal.keys.Certificate;
import dev.wirecurses.server.internal.keys.KeyOffer;
import dev.wirecurses.server.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What let a caller in. An account that they make is a way in only for as long as this still is. An empty
 * field does not apply.
 *
 * @param key the fingerprint of the key that they proved
 * @param account the account that they came in as
 * @param accountId tells that account from a later one of the same name, or is {@link #AUTHENTICATOR}
 * @param certificate the one that they showed for the key
 */
public record Admission(
        String key,
        String account,
        String accountId,
        @Nullable Certificate certificate) {
    /** Nothing but the server's admitting guests. */
    static final Admission GUESTS = new Admission("", "", "", null);

    static final String AUTHENTICATOR = "authenticator";

    /** Reads {@code guests}, or {@code KEY,ACCOUNT,ID} with any of them empty, and then {@code ,CERTIFICATE} if there is one. */
    static Admission parse(String text) {
        if (text.equals("guests")) {
            return GUESTS;
        }
        String[] fields = text.split(",", -1);
        if (fields.length != 3 && fields.length != 4) {
            throw new IllegalArgumentException("\"" + Wording.printable(text) + "\" does not say what let a caller in");
        }
        return new Admission(fields[0], fields[1], fields[2], fields.length == 4 ? Certificate.parse(fields[3]) : null);
    }

    /** Whether an offer is of the same key, or of a certificate that renews this one. */
    boolean isShownAgainBy(KeyOffer offer) {
        Certificate shown = offer.certificate();
        return certificate == null
                ? shown == null && offer.key().fingerprint().equals(key)
                : shown != null && shown.isForSameHolder(certificate);
    }

    boolean isExternal() {
        return accountId.equals(AUTHENTICATOR);
    }

    /** In words, for the operator. */
    String describe() {
        String shown = "the key " + key + (certificate == null ? "" : " (" + certificate.describe() + ")");
        if (account.isEmpty()) {
            return key.isEmpty() ? "a guest" : shown;
        }
        return (isExternal() ? "the authenticator's user " : "the account ")
                + account
                + (key.isEmpty() ? "" : " with " + shown);
    }

    @Override
    public String toString() {
        return equals(GUESTS)
                ? "guests"
                : key + "," + account + "," + accountId + (certificate == null ? "" : "," + certificate);
    }
}
