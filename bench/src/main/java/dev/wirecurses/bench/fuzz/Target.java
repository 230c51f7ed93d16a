package dev.wirecurses.bench.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What can be fuzzed, with valid inputs for the fuzzer to start from. */
enum Target {
    INPUT,
    TERMINFO,
    PARAMETERS,
    TELNET,
    ART,
    DUMP,
    EMULATOR;

    Class<?> entryPoint() {
        return switch (this) {
            case INPUT -> InputFuzzer.class;
            case TERMINFO -> TerminfoFuzzer.class;
            case PARAMETERS -> ParameterFuzzer.class;
            case TELNET -> TelnetFuzzer.class;
            case ART -> ArtFuzzer.class;
            case DUMP -> DumpFuzzer.class;
            case EMULATOR -> EmulatorFuzzer.class;
        };
    }

    List<byte[]> seeds() throws IOException {
        return switch (this) {
            case INPUT ->
                bytes(
                        "\0a\r\n\033[1;5A\033OP\033\033[3$\303\251\033[97:65;4:1u",
                        "\1\033[200~ab\r\033[201~\033[<0;1;2M\033[M !!\033[I",
                        "\2\033[?62c\033[2;1R\033P1$r0m\033\\\033]11;x\007");
            case TERMINFO -> systemEntries();
            case PARAMETERS ->
                bytes("\033[%i%p1%d;%p2%dH$<5>", "%?%p1%{8}%<%t3%p1%d%e%p1%Pa%ga%'x'%m%:-5.3x%;%p3%l%p3%10s%c");
            case TELNET ->
                bytes(
                        "\377\373\030\377\372\030\0MTTS 13\377\360\377\372\037\0\377\377\0\031\377\360a\r\0",
                        "\377\375\052\377\372\052\1;UTF-8\377\360\377\373\047\377\372\047\0\3LANG\1C.UTF-8\377\360");
            case ART ->
                bytes(
                        "\033[2J\033[1;5;44m\333\262\r\n\033[s\033[38;2;1;2;3m\033[5Cx\033[u\033[K\033]0;t\007",
                        "\357\273\277\346\227\245e\314\201\033[2;2H\033[1;9;9;9tx",
                        "abc\032SAUCE00" + " ".repeat(87) + "\1\1\2" + "\0".repeat(31));
            case EMULATOR ->
                bytes(
                        "\0\4\7ab\346\227\245e\314\201\342\235\244\357\270\217\r\n\033[4h\033[2;3r\033[9b\377\2\3\033[2@\033[L\033M",
                        "\0\3\11\033[?69;6;1049h\033[2;5s\0337\033[4:3;38;2;1;2;3m\033(0lqk\t\033[2P\033[S\377\5\1\0338\033[!p",
                        "\0\2\2\033]2;t\007\033]4;1;#102030;2;?\033\\\033P$qr\033\\\033[6n\033[?7$p\033[22t\033[?7l\033c",
                        "\1\3\6\033[1;5;44m\333\262\001\033[s\033[2J\033[1;9;9;9t\033[NCDE\016\033Pq\r\n\033[u\033[255n");
            case DUMP -> bytes("""
                        \210\210\210\210ncurses 6
                        _cury=1
                        _maxy=1
                        _maxx=3
                        _attrs=\\{BOLD|C2}
                        flag=_scroll
                        _bkgrnd=\\{DIM}.
                        _color=300
                        rows:
                        1:\\{ALTCHARSET|C1}q\\{NORMAL}\\351\\u65e5
                        2:e\\+\\u0301\\u2764\\+\\ufe0f\\s\\\\
                        """, """
                        \357\273\277\302\210\302\210\302\210\302\210ncurses 6\r
                        _maxx=1\r
                        _flags=16\r
                        _bkgd=\\{BOLD|C11776}\r
                        _pad._pad_right=1\r
                        rows:\r
                        1:\\U0001f600\r
                        """);
        };
    }

    private static List<byte[]> bytes(String... latin1) {
        return Stream.of(latin1)
                .map(text -> text.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }

    private static List<byte[]> systemEntries() throws IOException {
        List<byte[]> entries = new ArrayList<>();
        for (String folder : List.of("/lib/terminfo", "/usr/share/terminfo")) {
            for (String name : List.of("d/dumb", "v/vt52", "v/vt100", "l/linux", "t/tmux-256color")) {
                Path file = Path.of(folder, name);
                if (Files.isRegularFile(file)) {
                    entries.add(Files.readAllBytes(file));
                }
            }
        }
        return entries;
    }
}
