package dev.wirecurses.internal.text;

import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the {@link TraitTable} and {@link AmbiguousWidths} from ICU's data. The build runs it; neither it nor ICU is in the jar. */
public final class TraitTableGenerator {
    private final byte[] traits = new byte[Character.MAX_CODE_POINT + 1];

    private TraitTableGenerator() {}

    /** Takes the folder of compiled classes. */
    public static void main(String[] arguments) throws IOException {
        TraitTableGenerator generator = new TraitTableGenerator();
        generator.assignKinds();
        generator.assignWidths();
        generator.markDisputed();
        String folder = TraitTableGenerator.class.getPackageName().replace('.', '/');
        Files.write(Path.of(arguments[0], folder, TraitTable.RESOURCE), generator.packed());
        Files.write(Path.of(arguments[0], folder, AmbiguousWidths.RESOURCE), ambiguousRanges());
    }

    private static byte[] ambiguousRanges() {
        UnicodeSet ambiguous = new UnicodeSet("[[:ea=Ambiguous:]-[:Mn:]-[:Me:]]");
        ByteBuffer edges = ByteBuffer.allocate(2 * Integer.BYTES * ambiguous.getRangeCount());
        for (UnicodeSet.EntryRange range : ambiguous.ranges()) {
            edges.putInt(range.codepoint).putInt(range.codepointEnd + 1);
        }
        return edges.array();
    }

    // Here and for widths, a later line overrides an earlier one.
    private void assignKinds() {
        kind(Traits.OTHER, "[:Any:]");
        kind(Traits.KEYCAP, "[0-9#*]");
        kind(Traits.PICTOGRAPH, "[:Extended_Pictographic:]");
        kind(Traits.CONSONANT, "[:InCB=Consonant:]");
        kind(Traits.NON_JOINER, "[:GCB=Extend:]");
        kind(Traits.EXTEND, "[:InCB=Extend:]");
        kind(Traits.LINKING_LETTER, "[:InCB=Linker:]");
        kind(Traits.LINKER, "[:InCB=Linker:]&[:GCB=Extend:]");
        kind(Traits.ZWJ, "[:GCB=ZWJ:]");
        kind(Traits.SPACING_MARK, "[:GCB=SpacingMark:]");
        kind(Traits.PREPEND, "[:GCB=Prepend:]");
        kind(Traits.REGIONAL, "[:GCB=Regional_Indicator:]");
        kind(Traits.L, "[:GCB=L:]");
        kind(Traits.V, "[:GCB=V:]");
        kind(Traits.T, "[:GCB=T:]");
        kind(Traits.LV, "[:GCB=LV:]");
        kind(Traits.LVT, "[:GCB=LVT:]");
        kind(Traits.CONTROL, "[:GCB=Control:]");
        kind(Traits.CR, "[:GCB=CR:]");
        kind(Traits.LF, "[:GCB=LF:]");
    }

    private void assignWidths() {
        width(1, "[:Any:]");
        width(2, "[:ea=Wide:][:ea=Fullwidth:]");
        width(0, "[:Mn:][:Me:][:Cf:][:hst=V:][:hst=T:][[:Default_Ignorable_Code_Point:]&[:Cn:]]");
        // Format characters that terminals draw.
        width(1, "[\\u00AD][:Prepended_Concatenation_Mark:]");
        // The embeddings, overrides and isolates would reorder the rest of the terminal's line.
        width(-1, "[:Cc:][:Cs:][:Zl:][:Zp:][:Noncharacter_Code_Point:][\\u202A-\\u202E\\u2066-\\u2069]");
    }

    private void markDisputed() {
        // Terminals in use have tables as old as Unicode 9, the first with wide emoji.
        disputed("[:^Age=9.0:][:Cn:]");
        // Trigrams, hexagrams and counting rods became wide in Unicode 16; glibc alone widens the circled numbers.
        disputed("[\\u2630-\\u2637\\u268A-\\u268F\\u3248-\\u324F\\u4DC0-\\u4DFF\\U0001D300-\\U0001D376]");
        disputed("[:Cf:][:Mc:][:Regional_Indicator:][:Emoji_Modifier:][:hst=V:][:hst=T:]");
        disputed("[\\u115F\\u20E3\\u3164\\uFE0E\\uFE0F\\uFFA0]");
    }

    private void kind(int kind, String codePoints) {
        assign(Traits.KIND, kind, codePoints);
    }

    private void width(int width, String codePoints) {
        assign(Traits.WIDTH, (width + 1) << Traits.WIDTH_SHIFT, codePoints);
    }

    private void disputed(String codePoints) {
        assign(Traits.DISPUTED, Traits.DISPUTED, codePoints);
    }

    private void assign(int field, int value, String codePoints) {
        for (UnicodeSet.EntryRange range : new UnicodeSet("[" + codePoints + "]").ranges()) {
            for (int codePoint = range.codepoint; codePoint <= range.codepointEnd; codePoint++) {
                traits[codePoint] = (byte) ((traits[codePoint] & ~field) | value);
            }
        }
    }

    private byte[] packed() {
        ByteBuffer index = ByteBuffer.allocate(2 * TraitTable.INDEX_SIZE);
        Map<ByteBuffer, Integer> blocks = new LinkedHashMap<>();
        for (int start = 0; start < traits.length; start += TraitTable.BLOCK_SIZE) {
            int number = blocks.computeIfAbsent(
                    ByteBuffer.wrap(traits, start, TraitTable.BLOCK_SIZE), block -> blocks.size());
            index.putChar((char) number);
        }
        ByteBuffer table = ByteBuffer.allocate(index.capacity() + blocks.size() * TraitTable.BLOCK_SIZE);
        table.put(index.flip());
        blocks.keySet().forEach(table::put);
        return table.array();
    }
}
