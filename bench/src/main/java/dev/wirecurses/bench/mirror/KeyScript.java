package dev.wirecurses.bench.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The notation for what a user does, which runs.txt describes. */
final class KeyScript {
    private static final Pattern STEP = Pattern.compile("<([^<>*]+)(?:\\*(\\d+))?>|(\\S)");
    private static final Pattern SIZE = Pattern.compile("(\\d+)x(\\d+)");
    private static final Pattern MOUSE =
            Pattern.compile("(Click|Double|Press|Release|WheelUp|WheelDown) (\\d+),(\\d+)");
    private static final Map<String, String> KEYS = new HashMap<>(
            Map.of("Space", " ", "Enter", "\r", "Tab", "\t", "Esc", "\033", "Back", "\177", "Less", "<", "More", ">"));

    static {
        String sequences = "Up=OA Down=OB Right=OC Left=OD Home=OH End=OF Ins=[2~ Del=[3~ PgUp=[5~ PgDn=[6~ BackTab=[Z"
                + " F1=OP F2=OQ F3=OR F4=OS F5=[15~ F6=[17~ F7=[18~ F8=[19~ F9=[20~ F10=[21~ F11=[23~ F12=[24~"
                + " ShiftLeft=[1;2D ShiftRight=[1;2C ShiftUp=[1;2A ShiftDown=[1;2B ShiftF1=[1;2P";
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(sequences)
                .results()
                .forEach(key -> KEYS.put(key.group(1), "\033" + key.group(2)));
    }

    private KeyScript() {}

    static List<String> steps(String script) {
        return STEP.matcher(script)
                .results()
                .flatMap(step -> step.group(3) != null
                        ? Stream.of(key(step.group(3)))
                        : Collections.nCopies(
                                step.group(2) == null ? 1 : Integer.parseInt(step.group(2)), named(step.group(1)))
                                .stream())
                .toList();
    }

    private static String named(String name) {
        Matcher size = SIZE.matcher(name);
        if (size.matches()) {
            return "size " + size.group(1) + " " + size.group(2);
        }
        Matcher mouse = MOUSE.matcher(name);
        if (mouse.matches()) {
            String place = ";" + (Integer.parseInt(mouse.group(3)) + 1) + ";" + (Integer.parseInt(mouse.group(2)) + 1);
            String click = "\033[<0" + place + "M\033[<0" + place + "m";
            return key(
                    switch (mouse.group(1)) {
                        case "Click" -> click;
                        case "Press" -> "\033[<0" + place + "M";
                        case "Release" -> "\033[<0" + place + "m";
                        case "Double" -> click + click;
                        case "WheelUp" -> "\033[<64" + place + "M";
                        default -> "\033[<65" + place + "M";
                    });
        }
        if (name.length() == 2 && name.charAt(0) == '^') {
            return key(Character.toString(name.charAt(1) & 0x1f));
        }
        if (name.equals("Idle")) {
            return "idle";
        }
        String typed = KEYS.get(name);
        if (typed == null) {
            throw new IllegalArgumentException("no key is called <" + name + ">");
        }
        return key(typed);
    }

    private static String key(String typed) {
        return "key " + HexFormat.of().formatHex(typed.getBytes(UTF_8));
    }
}
