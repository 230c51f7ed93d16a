package dev.wirecurses.programs;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.programs.internal.Executables;
import dev.wirecurses.programs.internal.Libc;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A command and how to run it, for a {@link ProgramRunner}. It is immutable, and each {@code with} method throws {@link
 * IllegalArgumentException} for a value that cannot work.
 *
 * <pre>{@code
 * Program top = Program.of("top", List.of("htop", "--readonly")).withTimeLimit(Duration.ofHours(1));
 * }</pre>
 */
public final class Program {
    private static final String PATH = "/usr/local/bin:/usr/bin:/bin:/usr/local/games:/usr/games";
    private static final Duration LONGEST = Duration.ofDays(365);

    final String name;
    List<String> command = List.of();
    final Map<String, String> variables = new TreeMap<>(Map.of("PATH", PATH));
    Path directory = Path.of("/");
    Emulator.Mode mode = Emulator.Mode.XTERM;

    /** With 0, the size follows the view's. */
    int rows;

    int columns;
    int copies = Integer.MAX_VALUE;
    int copiesPerCaller = Integer.MAX_VALUE;
    Duration timeLimit = Duration.ofHours(12);
    boolean resumable;

    private Program(String name) {
        this.name = name;
    }

    /**
     * Describes a program. No shell ever reads the command.
     *
     * @param name what callers and the log call it. Copies are counted by name
     * @param command the program, as a path or as a name on its own PATH, and then its arguments
     */
    public static Program of(String name, List<String> command) {
        return new Program(requireNonNull(name)).withCommand(command);
    }

    private Program with(Consumer<Program> change) {
        Program copy = new Program(name);
        copy.command = command;
        copy.variables.putAll(variables);
        copy.directory = directory;
        copy.mode = mode;
        copy.rows = rows;
        copy.columns = columns;
        copy.copies = copies;
        copy.copiesPerCaller = copiesPerCaller;
        copy.timeLimit = timeLimit;
        copy.resumable = resumable;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns the program and its arguments. */
    public List<String> command() {
        return command;
    }

    /** Returns how long one run may last. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** Returns this with another command. */
    public Program withCommand(List<String> words) {
        require(!words.isEmpty() && !words.get(0).isBlank(), "a command must begin with a program");
        require(words.stream().allMatch(word -> word.indexOf(0) < 0), "a command cannot have a NUL character");
        return with(copy -> copy.command = List.copyOf(words));
    }

    /** Returns this with one more environment variable, which may replace TERM, LANG or PATH. */
    public Program withVariable(String variable, String value) {
        require(variable.matches("[A-Za-z_]\\w*"), "a variable's name can have only letters, digits and underscores");
        require(value.indexOf(0) < 0, "a variable cannot have a NUL character");
        return with(copy -> copy.variables.put(variable, value));
    }

    /** Returns this with a working folder other than {@code /}. */
    public Program withDirectory(Path folder) {
        return with(copy -> copy.directory = folder.toAbsolutePath());
    }

    /** Returns this with another kind of terminal than xterm. */
    public Program withMode(Emulator.Mode terminal) {
        return with(copy -> copy.mode = requireNonNull(terminal));
    }

    /** Returns this with a terminal that keeps one size. On a smaller screen, the view follows the cursor. */
    public Program withSize(int fixedRows, int fixedColumns) {
        require(
                Math.min(fixedRows, fixedColumns) > 0 && Math.max(fixedRows, fixedColumns) <= Emulator.MAX_SIZE,
                "rows and columns must be from 1 to " + Emulator.MAX_SIZE);
        return with(copy -> {
            copy.rows = fixedRows;
            copy.columns = fixedColumns;
        });
    }

    /** Returns this with a limit on copies at once. The runner's own limit holds too. */
    public Program withCopies(int most) {
        require(most > 0, "a limit on copies must be at least 1");
        return with(copy -> copy.copies = most);
    }

    /** Returns this with a limit on one caller's copies at once. The runner's own limit holds too. */
    public Program withCopiesPerCaller(int most) {
        require(most > 0, "a limit on copies must be at least 1");
        return with(copy -> copy.copiesPerCaller = most);
    }

    /** Returns this with a time limit other than 12 hours. */
    public Program withTimeLimit(Duration time) {
        require(
                time.compareTo(Duration.ZERO) > 0 && time.compareTo(LONGEST) <= 0,
                "a time limit must be more than 0, and a year at most");
        return with(copy -> copy.timeLimit = time);
    }

    /** Returns this, kept or not for a caller whose line drops while it fills their screen. It is not by default. */
    public Program withResume(boolean kept) {
        return with(copy -> copy.resumable = kept);
    }

    /** Returns why it could not be started just now, in words for the operator. Nothing is run. */
    public Optional<String> obstacle() {
        try {
            Libc.require();
            Path unused = executable();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    Path executable() throws IOException {
        return Executables.find(command.get(0), requireNonNull(variables.get("PATH")), directory);
    }
}
