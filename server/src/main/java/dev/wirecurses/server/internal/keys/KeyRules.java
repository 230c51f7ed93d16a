package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.keys.KeyFiles.Line;
import dev.wirecurses.server.internal.text.Wording;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rules of docs/keys.md, which are sshd's: what the key files give to a key or a certificate. It checks no signature. */
public record KeyRules(KeyFiles files) {
    /** How far a key or a certificate would get its holder now. */
    public enum Reach {
        /** It is revoked, has expired, or has no line that works. */
        NOWHERE,
        /** It gets in only from some places, only with a PIN, or only for some purposes. */
        RESTRICTED,
        UNRESTRICTED
    }

    /**
     * What the first line that fits gives, or null if the offer must not get in by any way, a link to an account included.
     *
     * @param objections hears why it is refused
     */
    public @Nullable KeyGrant grant(KeyOffer offer, Consumer<String> objections) {
        Certificate certificate = offer.certificate();
        String revoked = files.revoked().objection(offer.key(), certificate);
        if (revoked != null) {
            objections.accept(revoked);
            return null;
        }
        Instant now = files.now();
        List<Line> lines = linesFor(offer.key(), certificate);
        List<String> found = new ArrayList<>();
        for (Line line : lines) {
            String objection = certificate == null
                    ? line.options().objection(offer, now)
                    : objection(line.options(), certificate, offer, now);
            if (objection == null) {
                return granted(line, offer);
            }
            found.add(objection);
        }
        if (lines.isEmpty() && certificate != null) {
            found.add(whyNoLine(certificate.authority(), true));
        } else if (lines.isEmpty()) {
            if (files.mention(offer.key())) {
                found.add(whyNoLine(offer.key(), false));
            } else {
                String objection = KeyOptions.NONE.objection(offer, now);
                if (objection == null) {
                    return new KeyGrant(offer, null, false, null, true, false);
                }
                found.add(objection);
            }
        }
        objections.accept(String.join("; ", found.stream().distinct().toList()));
        return null;
    }

    private String whyNoLine(SshKey key, boolean authority) {
        if (!files.lines(key, !authority).isEmpty()) {
            return authority ? "its authority's line lacks cert-authority" : "it is an authority's own key";
        }
        return files.mention(key)
                ? "its line is refused, for the reason in an earlier warning"
                : "its authority is in no key file";
    }

    private List<Line> linesFor(SshKey key, @Nullable Certificate certificate) {
        return certificate == null ? files.lines(key, false) : files.lines(certificate.authority(), true);
    }

    private static @Nullable String objection(KeyOptions line, Certificate certificate, KeyOffer offer, Instant now) {
        String misfit = misfit(line, certificate, now);
        if (misfit != null) {
            return misfit;
        }
        if (line.principals().isEmpty() && !certificate.principals().contains(offer.name())) {
            return "\"" + Wording.printable(offer.name()) + "\" is not among its principals";
        }
        String objection = line.objection(offer, now);
        return objection != null ? objection : certificate.options().objection(offer, now);
    }

    /** Why a line would not take a certificate from any caller. */
    private static @Nullable String misfit(KeyOptions line, Certificate certificate, Instant now) {
        String fault = certificate.fault(now);
        if (fault != null) {
            return fault;
        }
        if (!line.principals().isEmpty() && Collections.disjoint(line.principals(), certificate.principals())) {
            return "it has none of its line's principals";
        }
        try {
            String command = certificate.options().command();
            return command != null && line.command() != null && !command.equals(line.command())
                    ? "it forces another command than its line does"
                    : null;
        } catch (IllegalArgumentException e) {
            return "its source-address is wrong: " + e.getMessage();
        }
    }

    private KeyGrant granted(Line line, KeyOffer offer) {
        KeyOptions options = line.options();
        Certificate certificate = offer.certificate();
        if (certificate == null) {
            return new KeyGrant(
                    offer,
                    Objects.requireNonNullElse(files.listedOwner(offer.key()), ""),
                    line.admin(),
                    options.command(),
                    options.terminal(),
                    options.limitsLogin()
                            || options.limitsSession()
                            || !options.expiry().equals(Instant.MAX));
        }
        KeyOptions own = certificate.options();
        List<String> principals = certificate.principals();
        return new KeyGrant(
                offer,
                principals.contains(offer.name()) ? offer.name() : principals.get(0),
                line.admin(),
                options.command() != null ? options.command() : own.command(),
                options.terminal() && own.terminal(),
                true);
    }

    /** A key that no file mentions is unrestricted. Whether it opens anything is for its links to say. */
    public Reach reach(SshKey key, @Nullable Certificate certificate) {
        if (files.revoked().objection(key, certificate) != null) {
            return Reach.NOWHERE;
        }
        if (certificate == null && !files.mention(key)) {
            return Reach.UNRESTRICTED;
        }
        Instant now = files.now();
        Reach reach = Reach.NOWHERE;
        for (Line line : linesFor(key, certificate)) {
            KeyOptions options = line.options();
            if (options.hasExpired(now) || (certificate != null && misfit(options, certificate, now) != null)) {
                continue;
            }
            KeyOptions own = certificate == null ? KeyOptions.NONE : certificate.options();
            // A line that limits the login can be passed over for a later one. Any other is the last that is tried.
            if (!options.limitsLogin()) {
                return options.limitsSession() || own.limitsSession() || own.limitsLogin()
                        ? Reach.RESTRICTED
                        : Reach.UNRESTRICTED;
            }
            reach = Reach.RESTRICTED;
        }
        return reach;
    }
}
