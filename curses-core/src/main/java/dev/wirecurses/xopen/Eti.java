package dev.wirecurses.xopen;

import org.jspecify.annotations.Nullable;

/**
 * What the menu and form libraries share: the result codes of C's {@code eti.h}. Both libraries inherit them, so a
 * static import of either, or of both, brings them in.
 */
public class Eti {
    /** The call succeeded. */
    public static final int E_OK = 0;
    /** The system could not do it. */
    public static final int E_SYSTEM_ERROR = -1;
    /** An argument is wrong or out of range. */
    public static final int E_BAD_ARGUMENT = -2;
    /** The menu or form is posted. */
    public static final int E_POSTED = -3;
    /** The item or field belongs to a menu or form. */
    public static final int E_CONNECTED = -4;
    /** The call was made from a hook. */
    public static final int E_BAD_STATE = -5;
    /** The menu or form is too large for its window. */
    public static final int E_NO_ROOM = -6;
    /** The menu or form is not posted. */
    public static final int E_NOT_POSTED = -7;
    /** The driver does not know the request. */
    public static final int E_UNKNOWN_COMMAND = -8;
    /** Nothing matches. */
    public static final int E_NO_MATCH = -9;
    /** The item cannot be selected. */
    public static final int E_NOT_SELECTABLE = -10;
    /** The menu has no items, or the form no fields. */
    public static final int E_NOT_CONNECTED = -11;
    /** The driver cannot carry out the request. */
    public static final int E_REQUEST_DENIED = -12;
    /** The field's contents are not valid. */
    public static final int E_INVALID_FIELD = -13;
    /** The field is the current one. */
    public static final int E_CURRENT = -14;

    /** Neither driver has a request above this, so a program numbers its own commands from the next value. */
    public static final int MAX_COMMAND = Curses.KEY_MAX + 128;

    private static final ThreadLocal<@Nullable Integer> ERRNO = new ThreadLocal<>();

    Eti() {}

    /**
     * C's {@code errno}: the {@code E_} code that the calling thread's last menu or form call left. Read it straight
     * after a function such as {@code new_menu} has returned null.
     */
    public static int errno() {
        Integer code = ERRNO.get();
        return code == null ? E_OK : code;
    }

    /** Leaves a code for {@link #errno()}, and returns it. */
    static int report(int code) {
        ERRNO.set(code);
        return code;
    }

    /** Leaves a code for {@link #errno()}, and returns the null that goes with it. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // null is of every type
    static <T> @Nullable T fail(int code) {
        report(code);
        return null;
    }
}
