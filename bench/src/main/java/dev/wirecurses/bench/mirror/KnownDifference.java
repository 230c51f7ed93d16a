package dev.wirecurses.bench.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The differences from ncurses that docs/curses.md lists. Each is recognised by what both sides hold, so that another
 * fault in the same place or the same function is still reported. Those with no rule here are in pinned.txt.
 */
enum KnownDifference {
    HALF_A_CHARACTER("ruling 1: a blank stands for half a wide character, in its colours"),
    CLUSTER_IN_ONE_CELL("ruling 3: a code point that continues a cluster joins it"),
    COUNT_IN_CODE_POINTS("ruling 6: a count is of code points, not bytes"),
    CHECKS_EACH_CHARACTER("the page: form_driver has the field's type check each character"),
    DELETES_ONE_WORD("the page: REQ_DEL_WORD keeps the rest of the row"),
    CONTROL_IS_SPELLED("the page: add_wch spells out a control character, where ncurses stores a C1 control"),
    ATTRIBUTES_WITHOUT_PAIR("the page: getcchar gives the pair apart from the attributes"),
    ERR_HAS_NO_NAME("the page: keyname gives null for a code that has no name"),
    NULL_HAS_A_NAME("the page: key_name spells a control character, also the null"),
    BUFFER_IS_PADDED("the page: a field's buffer is padded with blanks, also after a wide character"),
    LABELS_STAND_OUT("the page: soft labels start in A_STANDOUT"),
    WINDOW_KEEPS_ITS_SIZE("a choice: a smaller screen hides a part of a window, where ncurses cuts it off"),
    BYTE_SHOWN_AT_ONCE("a choice: addch shows a byte as Latin-1 until the rest of its UTF-8 comes"),
    LOW_EIGHT_BITS("the page: inch uses only the low 8 bits of a character"),
    SYMBOL_IS_STORED("a choice: a window holds the symbol that a letter of the alternate set stands for"),
    FIXED_KEY_CODES("the page: the codes past KEY_MAX are not guaranteed"),
    OWN_VERSION("curses_version names this library");

    private final String reason;

    KnownDifference(String reason) {
        this.reason = reason;
    }

    /** {@code isRemnant} says that our cell is the blank that a wide character left. */
    static @Nullable KnownDifference ofCell(Picture theirPicture, Picture ourPicture, int at, boolean isRemnant) {
        Picture.Glyph theirs = theirPicture.cells().get(at);
        Picture.Glyph ours = ourPicture.cells().get(at);
        int x = at % theirPicture.columns();
        Picture.Glyph before =
                x == 0 ? theirs.withText("") : theirPicture.cells().get(at - 1);
        Picture.Glyph after = x + 1 == theirPicture.columns()
                ? theirs.withText("")
                : theirPicture.cells().get(at + 1);
        boolean isLoneHalf = (theirs.half() == 1 && after.half() != 2) || (theirs.half() == 2 && before.half() != 1);
        if ((isLoneHalf && ours.equals(theirs.withText(" ")))
                || (isRemnant && (isLoneHalf || theirs.text().equals(" ")))) {
            return HALF_A_CHARACTER;
        }
        if (before.half() == 1
                && theirs.text().equals(" ")
                && ours.half() == 2
                && before.equals(ourPicture.cells().get(at - 1))) {
            return HALF_A_CHARACTER;
        }
        if ((isC1(theirs.text()) && ours.equals(theirs.withText("~")))
                || (isC1(before.text())
                        && ours.equals(
                                before.withText(Character.toString(before.text().charAt(0) - 0x40))))) {
            return CONTROL_IS_SPELLED;
        }
        return null;
    }

    private static boolean isC1(String text) {
        return text.length() == 1 && text.charAt(0) >= 0x80 && text.charAt(0) < 0xa0;
    }

    static @Nullable KnownDifference ofResult(Call call, @Nullable Object theirs, @Nullable Object ours) {
        return switch (call.name()) {
            case "curses_version" -> OWN_VERSION;
            case "keyname", "keyok" ->
                call.arguments().get(0) instanceof Integer code && code > Curses.KEY_MAX
                        ? FIXED_KEY_CODES
                        : "-1".equals(theirs) && ours == null ? ERR_HAS_NO_NAME : null;
            case "key_name" -> theirs == null && "^@".equals(ours) ? NULL_HAS_A_NAME : null;
            case "slk_attr" ->
                Objects.equals(theirs, Curses.A_REVERSE) && Objects.equals(ours, Curses.A_STANDOUT)
                        ? LABELS_STAND_OUT
                        : null;
            case "getcchar" ->
                theirs instanceof List<?> parts
                                && parts.get(1) instanceof Integer attributes
                                && Arrays.asList(parts.get(0), attributes & ~Curses.A_COLOR, parts.get(2))
                                        .equals(ours)
                        ? ATTRIBUTES_WITHOUT_PAIR
                        : null;
            case "winnstr" ->
                theirs instanceof String cut
                                && ours instanceof String whole
                                && whole.startsWith(cut)
                                && cut.getBytes(UTF_8).length > cut.length()
                        ? COUNT_IN_CODE_POINTS
                        : null;
            case "winch" ->
                theirs instanceof Integer chtype && ours instanceof Integer stand && isWideAsChtype(call, chtype, stand)
                        ? LOW_EIGHT_BITS
                        : null;
            default -> null;
        };
    }

    /** ncurses lays the whole code point over the attributes. */
    private static boolean isWideAsChtype(Call call, int theirs, int ours) {
        Cell cell =
                Objects.requireNonNull(Curses.win_wch((Window) call.arguments().get(0)));
        return (ours & Curses.A_CHARTEXT) == (cell.text().codePointAt(0) & Curses.A_CHARTEXT)
                && (theirs | 3) == ((ours & Curses.A_ATTRIBUTES) | cell.text().codePointAt(0) | 3);
    }

    /** Each array is a window's cursor, size and place. */
    static @Nullable KnownDifference ofWindow(Call call, int[] theirs, int[] ours) {
        if (call.arguments().isEmpty() || !Arrays.equals(theirs, 2, 6, ours, 2, 6)) {
            return null;
        }
        Object last = call.arguments().get(call.arguments().size() - 1);
        int lead = (ours[0] - theirs[0]) * ours[3] + ours[1] - theirs[1];
        if (call.name().endsWith("addch")
                && last instanceof Integer chtype
                && (chtype & 0x80) != 0
                && lead > 0
                && lead <= 5) {
            return BYTE_SHOWN_AT_ONCE;
        }
        return last instanceof Cell cell && isC1(cell.text()) && lead == 1 ? CONTROL_IS_SPELLED : null;
    }

    /** Whether ncurses has cut a side of a window to fit the screen, where ours is still longer than that. */
    static boolean wasFitted(int theirs, int ours, int screen) {
        return theirs <= screen && ours > screen;
    }

    @Override
    public String toString() {
        return reason;
    }
}
