package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Asks for a password: twice and unseen on a terminal, or else as the first line of standard input. */
final class NewPassword {
    /** Enough for the longest password in any encoding; one that is cut here is refused as too long. */
    private static final int MAX_BYTES = 16_384;

    private NewPassword() {}

    static String read(String name, InputStream input) throws IOException {
        boolean typed = input.equals(System.in) && (console().isPresent() || inputIsTerminal());
        String password = typed ? prompt(name) : firstLine(input);
        if (password.isEmpty()) {
            throw new ConfigurationException(
                    "no password was given; type it at the prompt, or pipe it to standard input");
        }
        if (SavedText.isDamaged(password)) {
            throw new ConfigurationException("the password cannot be decoded; give it in UTF-8, as with LANG=C.UTF-8");
        }
        return password;
    }

    /** The terminal, if both standard input and standard output are on one. */
    private static Optional<Console> console() {
        // Java 22 to 24 otherwise offer a console even where there is no terminal.
        System.setProperty("jdk.console", "java.base");
        return Optional.ofNullable(System.console());
    }

    private static boolean inputIsTerminal() throws IOException {
        Path input = Path.of("/proc/self/fd/0");
        return Files.isSymbolicLink(input)
                && Files.readSymbolicLink(input).toString().matches("/dev/(pts|tty).*");
    }

    private static String prompt(String name) {
        Console console = console()
                .orElseThrow(
                        () -> new ConfigurationException(
                                "cannot hide a typed password while the output is redirected; do not redirect it, or pipe the password in"));
        String password = ask(console, "New password for " + name + ": ");
        if (!password.isEmpty() && !password.equals(ask(console, "Again: "))) {
            throw new ConfigurationException("the two passwords differ; nothing was changed");
        }
        return password;
    }

    private static String ask(Console console, String question) {
        char[] typed = console.readPassword("%s", question);
        return typed == null ? "" : new String(typed);
    }

    private static String firstLine(InputStream input) throws IOException {
        return SavedText.decode(input.readNBytes(MAX_BYTES)).lines().findFirst().orElse("");
    }
}
