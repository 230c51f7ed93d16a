package dev.wirecurses.art;

import java.io.IOException;

/** A file is not ANSI art, or is past a limit. The message says which, in words for the person who chose the file. */
public final class ArtFormatException extends IOException {
    private static final long serialVersionUID = 1;

    ArtFormatException(String message) {
        super(message);
    }
}
