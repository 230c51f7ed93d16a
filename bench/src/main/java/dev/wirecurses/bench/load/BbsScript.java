package dev.wirecurses.bench.load;

import dev.wirecurses.server.Protocol;
import java.util.List;

/**
 * What one caller of a crowd types. Every hundred callers are the same mix: 90 guests and 10 members, half of them on
 * SSH. One posts, two chat, two look at who is here, 21 read threads, and the rest go to the boards and back.
 *
 * @param index which caller, from 0
 */
record BbsScript(int index) {
    static final int MIX = 100;
    static final int ONE_MEMBER_IN = 10;

    private static final int CALLERS_FOR_A_ROOM = 1000;

    /**
     * Keys, and text that is not on the screen until they have been answered.
     *
     * @param isTitle whether the text must be in the top row
     */
    record Step(String keys, String expected, boolean isTitle) {}

    private static final Step BOARDS = page("b", "Boards");
    private static final Step MENU = page("q", "Main menu");
    private static final Step THREADS = page("\r", "General");
    private static final Step BACK_TO_THREADS = page("q", "General");
    private static final Step BACK_TO_BOARDS = page("q", "Boards");

    private static Step page(String keys, String title) {
        return new Step(keys, title, true);
    }

    private static Step text(String keys, String expected) {
        return new Step(keys, expected, false);
    }

    static String member(int number) {
        // Digits would make names that look like each other's.
        StringBuilder name = new StringBuilder("m");
        Integer.toString(number).chars().forEach(digit -> name.append("abcdefghkp".charAt(digit - '0')));
        return name.append("x").toString();
    }

    Protocol protocol() {
        return (index + index / ONE_MEMBER_IN + index / MIX) % 2 == 0 ? Protocol.SSH : Protocol.TELNET;
    }

    private boolean isMember() {
        return index % ONE_MEMBER_IN == ONE_MEMBER_IN - 1;
    }

    private boolean chats() {
        return index % MIX == 19 || index % MIX == 29;
    }

    private String name() {
        return member(index / ONE_MEMBER_IN);
    }

    /** From connecting to the main menu. */
    List<Step> arrival() {
        Step welcome = new Step("", "Welcome, caller", false);
        return isMember()
                ? List.of(welcome, page("l" + name() + "\r" + CrowdBoard.PASSWORD + "\r", "Main menu"))
                : List.of(welcome, page("g", "Main menu"));
    }

    /** From the main menu to where the rounds start. A full room has 20 members. */
    List<Step> settling() {
        String room = "room" + index / CALLERS_FOR_A_ROOM;
        return chats() ? List.of(page("c", "Chat #"), page("/join " + room + "\r", "Chat #" + room)) : List.of();
    }

    /** Steps that end where they began. */
    List<Step> round(int number) {
        String words = "note " + number + " from " + index + ".";
        if (chats()) {
            return List.of(text(words + "\r", name() + ": " + words));
        }
        if (index % MIX == 9) {
            return List.of(
                    BOARDS,
                    THREADS,
                    text("n", "^X send"),
                    text(CrowdBoard.SUBJECT + index + "\r" + words, words),
                    text("\u0018", "Posted as #1."),
                    BACK_TO_THREADS,
                    BACK_TO_BOARDS,
                    MENU);
        }
        if (isMember() ? index % MIX < 60 : index % MIX < 20) {
            return List.of(BOARDS, THREADS, page("\r", CrowdBoard.SUBJECT), BACK_TO_THREADS, BACK_TO_BOARDS, MENU);
        }
        return index % MIX == 20 || index % MIX == 21 ? List.of(page("w", "Who's here"), MENU) : List.of(BOARDS, MENU);
    }
}
