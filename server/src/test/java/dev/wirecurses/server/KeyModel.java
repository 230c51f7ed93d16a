package dev.wirecurses.server;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The rules of docs/keys.md in their plainest form, for {@link AccessModel}. There is one authority. */
final class KeyModel {
    /** What a line or a certificate restricts, as a key file and as ssh-keygen write it. */
    enum Option {
        NONE("pty", ""),
        FORCED("command=\"" + AccessModel.APP + "\"", "-O force-command=" + AccessModel.APP),
        ONLY_HERE("from=\"127.*\"", "-O source-address=127.0.0.1"),
        ELSEWHERE("from=\"192.0.2.1\"", "-O source-address=192.0.2.1"),
        EXPIRING("expiry-time=\"29990101\"", "-V -1h:+%dh"),
        EXPIRED("expiry-time=\"20200101\"", "-V 20200101:20200102");

        final String onLine;
        final String inCertificate;

        Option(String onLine, String inCertificate) {
            this.onLine = onLine;
            this.inCertificate = inCertificate;
        }

        boolean works() {
            return this != ELSEWHERE && this != EXPIRED;
        }

        boolean isFree() {
            return this == NONE || this == EXPIRING;
        }
    }

    /** @param day when it was signed. One that is {@link Option#EXPIRING} ends with that day. */
    record Signed(int serial, String principal, Option option, int day) {}

    /** What a caller shows. The certificate may be null. */
    record Shown(int key, Signed certificate) {}

    final Map<Integer, String> comments = new TreeMap<>();
    final Map<Integer, Option> options = new TreeMap<>();
    final Set<Integer> adminKeys = new TreeSet<>();
    final Set<Integer> revokedKeys = new TreeSet<>();
    final Set<Integer> revokedSerials = new TreeSet<>();
    /** Null while the authority has no line. */
    Option authority = Option.NONE;

    boolean adminAuthority;
    int today;

    private Option line(Shown shown) {
        return shown.certificate() != null ? authority : options.getOrDefault(shown.key(), Option.NONE);
    }

    private Option own(Shown shown) {
        Signed signed = shown.certificate();
        if (signed == null) {
            return Option.NONE;
        }
        return (signed.option() == Option.EXPIRING && signed.day() < today) ? Option.EXPIRED : signed.option();
    }

    /** Whether the files have nothing against it. A key that they do not list still needs a link. */
    boolean accepts(Shown shown) {
        return !revokedKeys.contains(shown.key())
                && (shown.certificate() == null
                        || !revokedSerials.contains(shown.certificate().serial()))
                && line(shown) != null
                && line(shown).works()
                && own(shown).works();
    }

    boolean isListed(Shown shown) {
        return shown.certificate() != null || comments.containsKey(shown.key());
    }

    boolean isFree(Shown shown) {
        return accepts(shown) && line(shown).isFree() && own(shown).isFree();
    }

    boolean isAdmin(Shown shown) {
        return shown.certificate() != null ? adminAuthority : adminKeys.contains(shown.key());
    }

    boolean isForced(Shown shown) {
        return line(shown) == Option.FORCED || own(shown) == Option.FORCED;
    }

    boolean hasConditions(Shown shown) {
        return shown.certificate() != null || line(shown) != Option.NONE;
    }

    @Override
    public String toString() {
        return comments + " " + options + " admins " + adminKeys + " authority " + authority + " " + adminAuthority
                + " revoked " + revokedKeys + " serials " + revokedSerials;
    }
}
