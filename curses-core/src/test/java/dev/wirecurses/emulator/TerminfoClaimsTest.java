package dev.wirecurses.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.terminfo.Parameterized;
import dev.wirecurses.internal.terminfo.ReferenceEntries;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each capability of a mode's terminfo entry is tried here, or is listed as one that can mean nothing. */
class TerminfoClaimsTest {
    private static final Pattern CAPABILITY = Pattern.compile("\\{(\\w+)([ 0-9]*)}");

    /**
     * Output, and the screen of 4 by 12 that it leaves, with a bell, a title, a cursor shape, a mouse or a reply after
     * it. A case is for each entry that has its capabilities.
     */
    private static final String CASES = """
            a{bel} = a bells=1
            {blink}a{sgr0}{bold}b{sgr0}{rev}c{sgr0}{invis}d{sgr0}e = <blink>a<BOLD>b<reverse>c<invisible>d<>e
            {dim}a{sgr0}{sitm}b{ritm}c{smxx}d{rmxx}e = <dim>a<italic>b<>c<strike>d<>e
            {smso}a{rmso}b{smul}c{rmul}d = <reverse>a<>b<underline>c<>d
            {sgr 1 1 0 1 0 0 1 0 0}a{sgr 0 0 0 0 0 0 0 0 0}b = <underline blink reverse invisible>a<>b
            {setaf 1}a{setab 4}b{op}c = <fg=1>a<fg=1 bg=4>b<>c
            {initc 1 1000 0 500}{setaf 1}a{setaf 9}b{setab 200}c = <fg=#ff007f>a<fg=9>b<fg=9 bg=200>c
            {initc 1 1000 0 500}{setaf 1}a{oc} = <fg=1>a
            abc{cr}X{cud1}Y{cuf1}Z{cuu1}U{cub1}{cub1}V = XbcVU| Y Z
            {cud 3}a{cuu 2}b{cuf 3}c{cub 4}d{home}e = e| bd  c||a
            {cup 2 4}a{hpa 1}b{vpa 0}c =   c|| b  a
            a{nel}b{smam} = a|b
            a{ht}b{cbt}c = a       c
            {tbc}{hpa 3}{hts}{cr}{ht}a =    a
            abcdef{hpa 1}{dch 2}{cuf1}{dch1} = adf
            abcdef{hpa 1}{ich 2}{hpa 5}{ech 2} = a  bc  f
            abcdef{hpa 4}{el}{hpa 1}{el1} =   cd
            ab{cup 1 0}cd{cup 2 0}ef{cup 1 1}{ed} = ab|c
            ab{cup 2 2}cd{clear}e = e
            a{cup 1 0}b{home}{il1}{cup 2 0}{il 1} = |a||b
            a{cup 1 0}b{cup 2 0}c{cup 3 0}d{home}{dl 2}{dl1} = d
            {cup 3 0}a{ind}{indn 2} = a
            a{rin 2} = ||a
            a{ri}b =  b|a
            a{cup 3 0}d{csr 1 2}{cup 2 0}b{ind}c = a|b| c|d
            a{cup 1 0}{meml}b{cup 3 0}c{ind}{memu}{cup 3 0}d{ind} = |c|d
            a{cup 1 0}{meml}b{cup 3 0}c{ind} = a||c
            {smglr 2 4}{cup 0 2}abcd{mgc}{cup 2 4}ef =   abc|  d|    ef
            {smglp 10}{cup 0 10}abc =           ab|          c
            {smgrp 1}abc = ab|c
            {rep 120 4}y = xxxxy
            {sc}{cup 2 2}{rev}a{rc}b = b||  <reverse>a
            ac{hpa 1}{smir}b{cuf1}d{rmir}{cr}e = ebcd
            {rmam}abcdefghijklmn{cup 1 0}{smam}abcdefghijklm = abcdefghijkn|abcdefghijkl|m
            a{smcup}b =  b
            a{smcup}{cup 2 2}b{rmcup}c = ac
            a{mc5}b{cup 2 2}{mc4}c = ac
            {civis} =  HIDDEN
            {civis}{cvvis} =  BLINKING_BLOCK
            {cvvis}{civis}{cnorm}a = a
            {Ss 6} =  BAR
            {Ss 6}{Se} =  BLOCK
            a{flash} = a
            {rev}{smir}{rmam}{civis}{smacs}ab{cr}{is2}q = q<reverse>␉
            {rev}{csr 1 2}{rs2}{cup 3 0}a{ind} = ||a
            {initc 1 0 0 0}{smcup}{XM 1}a{rs1}{setaf 1}b = <fg=1>b
            {s0ds}{s1ds}{s2ds}{s3ds}{smpch}a{rmpch}b = ab
            {XM 1} =  CLICKS
            {XM 1}{XM 0}a = a
            {cup 2 4}{u7} =  reply={u6 2 4}
            """;

    /** What can mean nothing here, and why. */
    private static final Map<String, String> WITHOUT_EFFECT = Map.of(
            "xm", "it only describes the mouse's report, and with a last semicolon that the protocol does not have",
            "mc0", "there is no printer",
            "Ms", "a program may not write to the caller's clipboard",
            "Cs Cr", "the cursor's colour is the caller's",
            "smm rmm", "Alt always sends ESC first, as with xterm's metaSendsEscape: an eighth bit would be a letter",
            "ka1 ka2 ka3 kb1 kb2 kb3 kc1 kc2 kc3 kent kpADD kpCMA kpDIV kpDOT kpMUL kpSUB kpZRO",
                    "the keypad's keys reach us as digits and signs, and are sent on as those");

    private final Set<String> tried = new HashSet<>();
    private Terminfo entry;
    private Emulator.Mode mode;

    @ParameterizedTest
    @EnumSource(Emulator.Mode.class)
    void everyCapabilityWorks(Emulator.Mode given) {
        mode = given;
        entry = ReferenceEntries.named(mode.term());
        CASES.lines().map(line -> line.split(" = ", 2)).forEach(parts -> check(parts[0], parts[1]));
        checkLineDrawing();
        checkKeys();
        checkFlags();
        assertTrue(run("{u9}").input().matches("\033\\[\\?[;0-9]+c"), expand("{u8}"));
        if (mode == Emulator.Mode.XTERM) {
            checkXtermOnly();
        } else {
            // The entry's "nel" is a return and then its own "indn", which scrolls and cannot also move down.
            assertEquals(expand("{nel}"), expand("{cr}{indn 1}").replace("1", ""));
        }
        Set<String> untried = new TreeSet<>(entry.strings().keySet());
        untried.removeAll(tried);
        WITHOUT_EFFECT.keySet().forEach(names -> List.of(names.split(" ", -1)).forEach(untried::remove));
        assertEquals(Set.of(), untried);
    }

    private void check(String script, String expected) {
        if (CAPABILITY.matcher(script).results().allMatch(found -> entry.has(found.group(1)))) {
            FedEmulator terminal = run(script);
            EmulatedScreen screen = terminal.emulator.snapshot();
            String reply = terminal.input();
            assertEquals(
                    expand(expected).replace("BOLD", mode == Emulator.Mode.XTERM ? "bold" : "fg=15"),
                    terminal.screen()
                            + (screen.bells() == 0 ? "" : " bells=" + screen.bells())
                            + (screen.cursorShape() == CursorShape.DEFAULT ? "" : " " + screen.cursorShape())
                            + (screen.mouseTracking() == Mouse.Tracking.OFF ? "" : " " + screen.mouseTracking())
                            + (reply.isEmpty() ? "" : " reply=" + reply),
                    script);
        }
    }

    private void checkLineDrawing() {
        String pairs = entry.string("acsc");
        tried.add("acsc");
        Map<Character, String> symbols = new HashMap<>();
        for (int at = 0; at < pairs.length(); at += 2) {
            symbols.put(
                    pairs.charAt(at),
                    run("{smacs}").feed(pairs.substring(at + 1, at + 2)).screen());
        }
        assertEquals(
                mode == Emulator.Mode.XTERM ? "◆▒°±␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·" : "►◄↑↓█♦▒°±░┘┐┌└┼~───_├┤┴┬│≤≥π╪£■",
                pairs.replaceAll("(?s)(.).", "$1")
                        .chars()
                        .mapToObj(letter -> symbols.get((char) letter))
                        .collect(Collectors.joining()));
        check("{smacs}{rmacs}q", "q");
    }

    private void checkKeys() {
        Map<String, Key> keys = new HashMap<>();
        String named = "kbs BACKSPACE kcub1 LEFT kcud1 DOWN kcuf1 RIGHT kcuu1 UP khome HOME kend END kich1 INSERT"
                + " kdch1 DELETE knp PAGE_DOWN kpp PAGE_UP kbeg BEGIN kp5 BEGIN";
        String modified = "kDC DELETE kEND END kHOM HOME kIC INSERT kLFT LEFT kRIT RIGHT kNXT PAGE_DOWN kPRV PAGE_UP"
                + " kUP UP kDN DOWN kBEG BEGIN kri UP kind DOWN kcbt TAB";
        eachPair(named, keys::put);
        eachPair(modified, (name, key) -> {
            keys.put(name, held(key, 2));
            IntStream.rangeClosed(3, 7).forEach(number -> keys.put(name + number, held(key, number)));
        });
        int[] modifiersByDozen = {1, 2, 5, 6, 3, 4};
        for (int index = 0; index < 63; index++) {
            keys.put(
                    "kf" + (index + 1),
                    held(Key.of(Key.Code.valueOf("F" + (index % 12 + 1))), modifiersByDozen[index / 12]));
        }
        FedEmulator terminal = run(entry.has("smkx") ? "{smkx}" : "");
        keys.forEach((name, key) -> {
            if (entry.has(name)) {
                tried.add(name);
                assertEquals(entry.string(name), terminal.input(key), name);
            }
        });
    }

    private static void eachPair(String words, BiConsumer<String, Key> action) {
        String[] each = words.split(" ", -1);
        for (int at = 0; at < each.length; at += 2) {
            action.accept(each[at], Key.of(Key.Code.valueOf(each[at + 1])));
        }
    }

    /** A key with the modifiers that xterm gives a number. */
    private static Key held(Key key, int number) {
        List<Modifier> bits = List.of(Modifier.SHIFT, Modifier.ALT, Modifier.CTRL);
        Set<Modifier> held = bits.stream()
                .filter(modifier -> ((number - 1) >> bits.indexOf(modifier) & 1) != 0)
                .collect(Collectors.toSet());
        return new Key(key.code(), 0, held);
    }

    /** am, xenl, msgr, and bce, which a PC has too though its entry does not say so. */
    private void checkFlags() {
        check("abcdefghijkl{cr}X", entry.flag("xenl") ? "Xbcdefghijkl" : "abcdefghijkl|X");
        check("{rev}a{cup 1 1}b", "<reverse>a| <reverse>b");
        assertEquals(
                Style.DEFAULT.bg(Color.BLUE),
                run("{rev}{setab 4}{clear}").emulator.snapshot().cell(3, 11).style());
    }

    private void checkXtermOnly() {
        assertEquals("\033[A", run("{smkx}{rmkx}").input(Key.of(Key.Code.UP)));
        assertEquals(expand("{PS}a{PE}"), run("{BE}").input(new Paste("a", false)));
        assertEquals("a", run("{BE}{BD}").input(new Paste("a", false)));
        assertEquals(
                expand("{kmous}0;6;3M"), run("{XM 1}").input(Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, 2, 5)));
        assertEquals(2, run("{indn 2}").emulator.snapshot().scrollback());
        assertEquals(0, run("{indn 2}{E3}").emulator.snapshot().scrollback());
        String flashOn =
                entry.string("flash").substring(0, entry.string("flash").indexOf('$'));
        assertTrue(run("").feed(flashOn).emulator.snapshot().cell(3, 11).style().has(Attribute.REVERSE));
        check("a{mc0}{smm}{rmm}{Cr}", "a");
        assertEquals("\033b", run("{smm}").input(Key.alt('b')));
    }

    private FedEmulator run(String script) {
        return new FedEmulator(mode, 4, 12).feed(expand(script));
    }

    private String expand(String script) {
        return CAPABILITY.matcher(script).replaceAll(found -> {
            tried.add(found.group(1));
            Object[] numbers = Arrays.stream(found.group(2).split(" ", -1))
                    .filter(word -> !word.isEmpty())
                    .map(Integer::valueOf)
                    .toArray();
            String capability = Parameterized.withoutPadding(entry.string(found.group(1)));
            return Matcher.quoteReplacement(
                    numbers.length == 0
                            ? capability
                            : Parameterized.compile(capability).expand(numbers));
        });
    }
}
