package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.KEY_DL;
import static dev.wirecurses.xopen.Curses.KEY_F0;
import static dev.wirecurses.xopen.Curses.KEY_MIN;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;

import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.internal.window.ControlPictures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of C's key codes, and of their terminfo capabilities. */
final class KeyNames {
    /** From KEY_BREAK up to KEY_F0, and from KEY_DL on: each code's name and its terminfo capability. */
    private static final List<String> NAMES =
            List.of(("BREAK: DOWN:kcud1 UP:kcuu1 LEFT:kcub1 RIGHT:kcuf1 HOME:khome BACKSPACE:kbs "
                            + "DL:kdl1 IL:kil1 DC:kdch1 IC:kich1 EIC:krmir CLEAR:kclr EOS:ked EOL:kel SF:kind SR:kri NPAGE:knp "
                            + "PPAGE:kpp STAB:khts CTAB:kctab CATAB:ktbc ENTER:kent SRESET: RESET: PRINT:kprt LL:kll A1:ka1 "
                            + "A3:ka3 B2:kb2 C1:kc1 C3:kc3 BTAB:kcbt BEG:kbeg CANCEL:kcan CLOSE:kclo COMMAND:kcmd COPY:kcpy "
                            + "CREATE:kcrt END:kend EXIT:kext FIND:kfnd HELP:khlp MARK:kmrk MESSAGE:kmsg MOVE:kmov NEXT:knxt "
                            + "OPEN:kopn OPTIONS:kopt PREVIOUS:kprv REDO:krdo REFERENCE:kref REFRESH:krfr REPLACE:krpl "
                            + "RESTART:krst RESUME:kres SAVE:ksav SBEG:kBEG SCANCEL:kCAN SCOMMAND:kCMD SCOPY:kCPY SCREATE:kCRT "
                            + "SDC:kDC SDL:kDL SELECT:kslt SEND:kEND SEOL:kEOL SEXIT:kEXT SFIND:kFND SHELP:kHLP SHOME:kHOM "
                            + "SIC:kIC SLEFT:kLFT SMESSAGE:kMSG SMOVE:kMOV SNEXT:kNXT SOPTIONS:kOPT SPREVIOUS:kPRV SPRINT:kPRT "
                            + "SREDO:kRDO SREPLACE:kRPL SRIGHT:kRIT SRSUME:kRES SSAVE:kSAV SSUSPEND:kSPD SUNDO:kUND "
                            + "SUSPEND:kspd UNDO:kund MOUSE:kmous RESIZE:")
                    .split(" ", -1));

    private KeyNames() {}

    static String printable(int codePoint) {
        return printable(Character.toString(codePoint));
    }

    static String printable(String character) {
        int first = character.codePointAt(0);
        return Widths.of(first) < 0 ? ControlPictures.spelled(first) : character;
    }

    static String printableByte(int value) {
        return value == 0xff ? "~?" : value >= 0xa0 ? "M-" + (char) (value & 0x7f) : printable(value);
    }

    static @Nullable String name(int code, boolean meta) {
        if (code > 0x7f && code <= 0xff && !meta) {
            return Character.toString(code);
        }
        if (code >= 0 && code <= 0xff) {
            return (code > 0x7f ? "M-" : "") + printable(code & 0x7f);
        }
        String entry = entry(code);
        return entry == null ? null : entry.substring(0, entry.indexOf(':'));
    }

    /** The terminfo capability that holds a key's sequence, or an empty string. */
    static String capability(int code) {
        String entry = entry(code);
        return entry == null ? "" : entry.substring(entry.indexOf(':') + 1);
    }

    /** The name, a colon and the capability. */
    private static @Nullable String entry(int code) {
        if (code >= KEY_F0 && code < KEY_DL) {
            return "KEY_F(" + (code - KEY_F0) + "):kf" + (code - KEY_F0);
        }
        if (code >= KEY_MIN && code <= KEY_RESIZE) {
            return "KEY_" + NAMES.get(code - KEY_MIN - (code < KEY_F0 ? 0 : KEY_DL - KEY_F0));
        }
        int index = (code - KeyCodes.EXTENDED) / KeyCodes.CODES_PER_KEY;
        int modifiers = (code - KeyCodes.EXTENDED) % KeyCodes.CODES_PER_KEY;
        if (code < KeyCodes.EXTENDED || index >= KeyCodes.NAMED.size() || modifiers < 2) {
            return null;
        }
        String name = KeyCodes.NAMED.get(index).extendedName() + (modifiers + 1);
        return name + ":" + name;
    }
}
