package dev.wirecurses.apps.bbs.doors;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The text of the files that tell a door about one run. Both say that the caller is local, which is how a door is told
 * to use its standard input and output.
 */
record DropFiles(Player player, int node, Duration time, ZonedDateTime now) {
    private static final int BAUD = 38_400;
    private static final int LONGEST_NAME = 32;
    private static final String NO_PHONE = "000 000-0000";
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MM/dd/yy", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    /** Revision 1, of 2001: 11 lines. */
    String door32() {
        return lines(
                0, // connection: local
                0, // its handle
                BAUD,
                "wirecurses", // the BBS's software
                player.record(),
                name(), // real name
                name(), // alias
                player.level().number,
                minutes(),
                1, // emulation: ANSI
                node);
    }

    /** GAP's format, as extended in 1990: 52 lines. */
    String doorSys() {
        ZonedDateTime last = player.lastCall().atZone(now.getZone());
        return lines(
                "COM0:", // local
                BAUD,
                8, // data bits
                node,
                BAUD, // between computer and modem
                "Y", // show the screen
                "N", // printer
                "N", // page bell
                "N", // caller alarm
                name(), // line 10
                "Unknown", // calling from
                NO_PHONE,
                NO_PHONE,
                "", // password
                player.level().number,
                small(player.calls()),
                DATE.format(last),
                small(time.toSeconds()),
                minutes(),
                "GR", // line 20: ANSI graphics
                24, // rows to a page
                "N", // expert mode
                1, // conferences joined
                1, // the conference that the caller came from
                "12/31/79", // expiry: doors read 80 to 99 as the last century
                player.record(),
                "N", // file transfer protocol: none
                0, // uploads
                0, // downloads
                0, // line 30: KB downloaded today
                0, // the daily limit on that
                "01/01/80", // birth date
                "", // the BBS's MAIN folder
                "", // its GEN folder
                "Sysop",
                name(), // alias
                "00:00", // the next event
                "Y", // an error-correcting connection
                "N", // has ANSI but has turned graphics off
                "Y", // line 40: lock records
                7, // the default colour
                0, // minutes of credit
                DATE.format(last), // the last scan for new files
                TIME.format(now),
                TIME.format(last),
                0, // files allowed a day
                0, // files downloaded today
                0, // KB uploaded
                0, // KB downloaded
                "", // line 50: the sysop's comment
                0, // doors opened
                0); // messages posted
    }

    /** Printable ASCII alone: besides CR and LF, DOS ends a file at Ctrl+Z. */
    private String name() {
        String plain = player.name().replaceAll("[^ -~]", "?");
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    }

    /** Rounded up, since a door shows a caller with no minutes out at once. */
    private long minutes() {
        return small(time.plusMinutes(1).minusNanos(1).toMinutes());
    }

    /** Old doors read these into 16 bits. */
    private static long small(long number) {
        return Math.min(number, Short.MAX_VALUE);
    }

    private static String lines(Object... values) {
        return Stream.of(values).map(value -> value + "\r\n").collect(Collectors.joining());
    }
}
