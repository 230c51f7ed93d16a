package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.internal.config.SharedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code bans.txt}, with a ban to a line. A line that cannot be understood is ignored with a warning, and kept.
 *
 * <pre>
 * 192.0.2.7 admin 2027-01-31T12:00:00Z
 * 198.51.100.0/24 admin forever
 * 2001:db8::/64 passwords 2027-01-01T00:10:00Z
 * </pre>
 */
public final class BanFile {
    public static final String NAME = "bans.txt";
    private static final String HEADER =
            "# Banned addresses: who, why, and until when. \"wirecurses ban\" changes them, and a running server notices.";
    private static final String FOR_EVER = "forever";

    /** The bans that have not ended, and the file's other lines. */
    public record Contents(Map<Network, Ban> bans, List<String> otherLines, List<String> warnings) {}

    private final SharedFile file;
    private final InstantSource clock;

    public BanFile(Path dataDirectory, InstantSource clock) {
        file = new SharedFile(dataDirectory.resolve(NAME));
        this.clock = clock;
    }

    public Contents read() throws IOException {
        return parse(text());
    }

    String text() throws IOException {
        return file.read();
    }

    /** Changes the bans as they are in the file now. */
    public void edit(Consumer<Map<Network, Ban>> change) throws IOException {
        file.edit(text -> {
            Contents contents = parse(text);
            change.accept(contents.bans());
            return Stream.of(
                            Stream.of(HEADER),
                            contents.otherLines().stream(),
                            contents.bans().values().stream().map(BanFile::line))
                    .flatMap(lines -> lines)
                    .collect(Collectors.joining("\n", "", "\n"));
        });
    }

    private static String line(Ban ban) {
        return ban.network() + (ban.byAdmin() ? " admin " : " passwords ") + (ban.ends() ? ban.until() : FOR_EVER);
    }

    Contents parse(String text) {
        Contents contents = new Contents(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        Instant now = clock.instant();
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = raw.replaceAll("\\h+", " ").strip();
            if (line.isEmpty() || line.equals(HEADER)) {
                continue;
            }
            String[] banAndComment = line.split("#", 2);
            try {
                Ban ban = banAndComment[0].isEmpty() ? null : ban(banAndComment[0].strip());
                if (banAndComment.length == 2) {
                    contents.otherLines().add(ban == null ? raw : "# " + ban.network() + ":" + banAndComment[1]);
                }
                if (ban != null && ban.holdsAt(now)) {
                    contents.bans().merge(ban.network(), ban, BinaryOperator.maxBy(Comparator.comparing(Ban::until)));
                }
            } catch (IllegalArgumentException | DateTimeParseException e) {
                contents.otherLines().add(raw);
                contents.warnings()
                        .add(file.path() + ":" + number + ": ignored, since it is not a ban such as"
                                + " \"192.0.2.7 admin forever\" or \"192.0.2.7 admin 2027-01-31T12:00:00Z\"");
            }
        }
        return contents;
    }

    private static Ban ban(String line) {
        String[] fields = (line.contains(" ") ? line : line + " admin forever")
                .toLowerCase(Locale.ROOT)
                .split(" ", -1);
        if (fields.length != 3 || !List.of("admin", "passwords").contains(fields[1])) {
            throw new IllegalArgumentException(line);
        }
        return new Ban(
                Network.parseCallers(fields[0]),
                fields[1].equals("admin"),
                fields[2].equals(FOR_EVER) ? Ban.FOR_EVER : Instant.parse(fields[2]));
    }
}
