package dev.wirecurses.apps.bbs.look;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import dev.wirecurses.apps.config.Spelling;
import dev.wirecurses.art.AnsiArt;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The sysop's folder. Its files' sizes and times are looked at whenever a caller opens a page, so nothing runs while
 * the board is idle. Unlike a watch, that also works on network drives and through swapped links.
 */
public final class LookFolder {
    /** What leaves room for the longest main menu on a terminal of 24 rows. */
    private static final int MENU_ART_ROWS = 6;

    private static final Logger LOG = LoggerFactory.getLogger(LookFolder.class);
    private static final int MOST_BULLETINS = 100;
    private static final String THEME = "theme.toml";
    private static final String WELCOME = "welcome.ans";
    private static final String MENU = "menu.ans";
    private static final String GOODBYE = "goodbye.ans";
    private static final String RULES = "rules.txt";
    private static final String RULES_ART = "rules.ans";
    private static final String BULLETINS = "bulletins";
    private static final List<String> NAMES = List.of(THEME, WELCOME, MENU, GOODBYE, RULES, RULES_ART, BULLETINS);
    private static final Pattern BULLETIN = Pattern.compile(".*\\.(txt|md|ans)|[^.]*");

    /** What editors and file managers leave beside a file. */
    private static final Pattern LITTER = Pattern.compile("[.#~].*|.*(~|\\.(bak|swp|tmp))|thumbs\\.db|desktop\\.ini");

    private final Optional<Path> folder;
    private final Optional<Path> ownWelcome;
    private final Consumer<String> mistakes;
    private final Consumer<String> warnings;
    private final BoardTheme standardTheme = ThemeFile.standard();
    private final AnsiArt standardWelcome = standardWelcome();
    private final ReloadedFile<BoardTheme> theme;
    private final ReloadedFile<AnsiArt> welcome;
    private final ReloadedFile<AnsiArt> menu;
    private final ReloadedFile<AnsiArt> goodbye;
    private final ReloadedFile<Document> rules;
    private final Map<Path, ReloadedFile<Document>> bulletins = new ConcurrentHashMap<>();
    private final Set<Path> unreadable = ConcurrentHashMap.newKeySet();
    private volatile Optional<Look> lastLook = Optional.empty();
    private volatile List<Document> lastBulletins = List.of();
    private volatile Set<String> lastRemarks = Set.of();

    /**
     * A folder whose mistakes are logged. It is read at once, so that they are logged when the server starts.
     *
     * @param ownWelcome a picture that takes the place of the folder's
     */
    public static LookFolder open(Optional<Path> folder, Optional<Path> ownWelcome) {
        LookFolder opened = new LookFolder(
                folder,
                ownWelcome,
                mistake -> LOG.warn("{} (the board keeps what it had before)", mistake),
                warning -> LOG.warn("{}", warning));
        opened.readAll();
        return opened;
    }

    /** Reads every file and returns the warnings, or throws a {@link ConfigurationException} with every mistake. */
    public static List<String> check(Optional<Path> folder, Optional<Path> ownWelcome) {
        List<String> mistakes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        new LookFolder(folder, ownWelcome, mistakes::add, warnings::add).readAll();
        if (!mistakes.isEmpty()) {
            throw new ConfigurationException(mistakes);
        }
        return warnings;
    }

    LookFolder(Optional<Path> folder, Optional<Path> ownWelcome, Consumer<String> mistakes, Consumer<String> warnings) {
        this.folder = folder;
        this.ownWelcome = ownWelcome;
        this.mistakes = mistakes;
        this.warnings = warnings;
        theme = new ReloadedFile<>(file -> Optional.of(ThemeFile.read(file)), mistakes);
        welcome = new ReloadedFile<>(LookFolder::art, mistakes);
        menu = new ReloadedFile<>(this::menuArt, mistakes);
        goodbye = new ReloadedFile<>(LookFolder::art, mistakes);
        rules = document();
    }

    private void readAll() {
        look();
        bulletins();
    }

    /** The look as the files have it now. A file with a mistake counts as it was before. */
    public Look look() {
        Optional<Map<String, Path>> listed = folder.flatMap(this::list);
        if (folder.isPresent() && listed.isEmpty() && lastLook.isPresent()) {
            return lastLook.orElseThrow();
        }
        Map<String, Path> files = listed.orElse(Map.of());
        Look look = new Look(
                theme.get(find(files, THEME)).orElse(standardTheme),
                welcome.get(ownWelcome.or(() -> find(files, WELCOME))).orElse(standardWelcome),
                menu.get(find(files, MENU)),
                goodbye.get(find(files, GOODBYE)),
                rules.get(find(files, RULES).or(() -> find(files, RULES_ART))));
        lastLook = Optional.of(look);
        return look;
    }

    /** The bulletins as they are now, in the order of their files' names. */
    public List<Document> bulletins() {
        folder.flatMap(this::list)
                .ifPresent(files -> find(files, BULLETINS)
                        .map(this::list)
                        .orElse(Optional.of(Map.of()))
                        .ifPresent(within -> lastBulletins = readBulletins(files, within)));
        return lastBulletins;
    }

    private List<Document> readBulletins(Map<String, Path> files, Map<String, Path> within) {
        List<String> remarks = unused(files);
        List<Path> chosen = new ArrayList<>();
        within.forEach((name, file) -> {
            if (Files.isDirectory(file)) {
                return;
            }
            if (BULLETIN.matcher(name).matches()) {
                chosen.add(file);
            } else {
                remarks.add(file + " is not shown; a bulletin's name ends in .txt, .md or .ans");
            }
        });
        if (chosen.size() > MOST_BULLETINS) {
            remarks.add(chosen.get(0).getParent() + " has " + chosen.size() + " bulletins; only the last "
                    + MOST_BULLETINS + " by name are shown");
            chosen.subList(0, chosen.size() - MOST_BULLETINS).clear();
        }
        Set<String> before = lastRemarks;
        lastRemarks = Set.copyOf(remarks);
        remarks.stream().filter(remark -> !before.contains(remark)).forEach(warnings);
        bulletins.keySet().retainAll(new HashSet<>(chosen));
        return chosen.stream()
                .flatMap(file -> bulletins.computeIfAbsent(file, any -> document()).get(Optional.of(file)).stream())
                .toList();
    }

    /** Other files may share the folder, so only those that seem meant for the board are mentioned. */
    private List<String> unused(Map<String, Path> files) {
        List<String> remarks = new ArrayList<>();
        files.forEach((name, file) -> {
            if (!NAMES.contains(name.replaceFirst("(\\.\\w+)\\.txt$", "$1"))) {
                NAMES.stream()
                        .filter(known -> stem(known).equals(stem(name)))
                        .findFirst()
                        .or(() -> Spelling.nearest(name, NAMES)
                                .filter(known -> Math.abs(known.length() - name.length()) < 3))
                        .filter(meant -> find(files, meant).isEmpty())
                        .ifPresent(meant -> remarks.add(file + " is not used; did you mean " + meant + "?"));
            }
        });
        if (ownWelcome.isPresent() && !ownWelcome.equals(find(files, WELCOME))) {
            find(files, WELCOME).ifPresent(file -> remarks.add(file + " is not used, because bbs.art is set"));
        }
        return remarks;
    }

    private static String stem(String name) {
        return name.replaceFirst("\\..*", "");
    }

    /** Notepad adds {@code .txt} to a name that it does not know. */
    private static Optional<Path> find(Map<String, Path> files, String name) {
        return Optional.ofNullable(files.getOrDefault(name, files.get(name + ".txt")));
    }

    /** A folder's entries by their names in lower case, as art often comes with names in capitals. */
    private Optional<Map<String, Path>> list(Path directory) {
        try (Stream<Path> entries = Files.list(directory)) {
            Map<String, Path> files = new TreeMap<>();
            entries.sorted()
                    .forEach(
                            file -> files.put(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT), file));
            files.keySet().removeIf(LITTER.asMatchPredicate());
            unreadable.remove(directory);
            return Optional.of(files);
        } catch (IOException e) {
            return cannotList(directory, e);
        } catch (UncheckedIOException e) {
            return cannotList(directory, requireNonNull(e.getCause()));
        }
    }

    private Optional<Map<String, Path>> cannotList(Path directory, IOException failure) {
        if (unreadable.add(directory)) {
            boolean isFile = Files.isRegularFile(directory);
            mistakes.accept(directory + ": "
                    + (isFile ? "this is a file, not a folder" : ConfigurationException.reason(failure)));
        }
        return Optional.empty();
    }

    private ReloadedFile<Document> document() {
        return new ReloadedFile<>(file -> Document.read(file, warnings), mistakes);
    }

    private static Optional<AnsiArt> art(Path file) throws IOException {
        return Optional.of(AnsiArt.parse(SavedText.read(file, 2)));
    }

    private Optional<AnsiArt> menuArt(Path file) throws IOException {
        Optional<AnsiArt> art = art(file);
        art.filter(picture -> picture.rows() > MENU_ART_ROWS)
                .ifPresent(picture -> warnings.accept(file + " has " + picture.rows()
                        + " rows; a terminal of 24 rows may show only the first " + MENU_ART_ROWS));
        return art;
    }

    private static AnsiArt standardWelcome() {
        try (InputStream in = requireNonNull(LookFolder.class.getResourceAsStream(WELCOME))) {
            return AnsiArt.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
