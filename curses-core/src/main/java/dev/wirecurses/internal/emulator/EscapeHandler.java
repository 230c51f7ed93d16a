package dev.wirecurses.internal.emulator;

/** Takes the pieces that an {@link EscapeParser} finds. */
public interface EscapeHandler {
    /** A run of printable ASCII. */
    default void text(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            print(bytes[at]);
        }
    }

    /** Any code point from the space up, whether or not it can be shown. */
    void print(int codePoint);

    /** A code below the space, other than ESC. */
    void control(int code);

    /** ESC, an intermediate character or 0, and a final one. */
    void escape(int intermediate, int last);

    /** A control sequence. The arguments are good only until this returns. */
    void sequence(SequenceArguments arguments, int last);

    /** A whole control string. Its kind is the character after the ESC: {@code ]} for OSC, {@code P} for DCS. */
    default void string(int kind, String content, boolean endedByBell) {}
}
