package dev.wirecurses.apps.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.accounts.PrivateFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * While it is open, {@code System.out} and {@code System.err} go to the end of a file. That keeps off the screen not
 * only our log, but an operator's own appenders and whatever a plugin or a library prints.
 */
public final class OutputDiversion implements AutoCloseable {
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;

    /** The file is made when something is first printed. If it cannot be written, the output is dropped. */
    public OutputDiversion(Path file) {
        PrintStream diverted = new PrintStream(new Appender(file.toAbsolutePath()), true, UTF_8);
        System.setOut(diverted);
        System.setErr(diverted);
    }

    @Override
    public void close() {
        System.setOut(out);
        System.setErr(err);
    }

    /** Opens the file for each write, so that several processes can share it and it can be deleted at any time. */
    private static final class Appender extends OutputStream {
        private final Path file;

        Appender(Path file) {
            this.file = file;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (!Files.exists(file)) {
                PrivateFiles.createFolder(requireNonNull(file.getParent()));
                PrivateFiles.open(file).close();
            }
            Files.write(file, Arrays.copyOfRange(bytes, offset, offset + length), APPEND);
        }
    }
}
