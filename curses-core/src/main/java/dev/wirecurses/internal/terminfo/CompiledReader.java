package dev.wirecurses.internal.terminfo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a compiled entry as term(5) describes it: either number format, with ncurses' extended capabilities. */
public final class CompiledReader {
    /** The most that {@code tic} writes. */
    public static final int MAX_BYTES = 32768;

    private static final int SHORT_NUMBERS = 0x11a;
    private static final int LONG_NUMBERS = 0x21e;
    private static final int EXTENDED_HEADER_BYTES = 10;

    /** The values of the standard or the extended part. Negative numbers and offsets are absent or cancelled. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Values(int[] flags, int[] numbers, int[] offsets) {}

    private final ByteBuffer in;
    private final Set<String> flags = new HashSet<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, String> strings = new HashMap<>();
    private int numberBytes;
    /** Offsets may overlap, so a small file could otherwise describe hundreds of megabytes of strings. */
    private int stringBytesLeft = 4 * MAX_BYTES;

    private CompiledReader(byte[] file) {
        in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Throws an {@link IOException} that names the fault if the bytes are not a whole entry. */
    public static Terminfo read(byte[] file) throws IOException {
        if (file.length > MAX_BYTES) {
            throw new IOException("a compiled terminfo entry has at most " + MAX_BYTES + " bytes");
        }
        return new CompiledReader(file).entry();
    }

    private Terminfo entry() throws IOException {
        int magic = count();
        if (magic != SHORT_NUMBERS && magic != LONG_NUMBERS) {
            throw new IOException("not a compiled terminfo entry");
        }
        numberBytes = magic == SHORT_NUMBERS ? 2 : 4;
        int namesBytes = count();
        int flagCount = count();
        int numberCount = count();
        int stringCount = count();
        int tableBytes = count();
        String names = stringAt(table(namesBytes), 0);
        Values values = values(flagCount, numberCount, stringCount);
        store(values, table(tableBytes), CapabilityNames.FLAGS, CapabilityNames.NUMBERS, CapabilityNames.STRINGS);
        align();
        if (in.remaining() >= EXTENDED_HEADER_BYTES) {
            readExtended();
        }
        return new Terminfo(names, flags, numbers, strings);
    }

    private void readExtended() throws IOException {
        int flagCount = count();
        int numberCount = count();
        int stringCount = count();
        count(); // The number of strings in the table, which the offsets tell as well.
        int tableBytes = count();
        Values values = values(flagCount, numberCount, stringCount);
        int[] nameOffsets = integers(flagCount + numberCount + stringCount, 2);
        String table = table(tableBytes);
        // The names follow the last value, and their offsets count from there.
        int namesStart = 0;
        for (int offset : values.offsets) {
            if (offset >= 0) {
                namesStart =
                        Math.max(namesStart, offset + stringAt(table, offset).length() + 1);
            }
        }
        List<String> names = new ArrayList<>();
        for (int offset : nameOffsets) {
            names.add(stringAt(table, namesStart + offset));
        }
        int firstString = flagCount + numberCount;
        store(
                values,
                table,
                names.subList(0, flagCount),
                names.subList(flagCount, firstString),
                names.subList(firstString, names.size()));
    }

    private Values values(int flagCount, int numberCount, int stringCount) throws IOException {
        int[] flagValues = integers(flagCount, 1);
        align();
        return new Values(flagValues, integers(numberCount, numberBytes), integers(stringCount, 2));
    }

    private void store(
            Values values, String table, List<String> flagNames, List<String> numberNames, List<String> stringNames)
            throws IOException {
        for (int i = 0; i < Math.min(values.flags.length, flagNames.size()); i++) {
            if (values.flags[i] == 1) {
                flags.add(flagNames.get(i));
            }
        }
        for (int i = 0; i < Math.min(values.numbers.length, numberNames.size()); i++) {
            if (values.numbers[i] >= 0) {
                numbers.put(numberNames.get(i), values.numbers[i]);
            }
        }
        for (int i = 0; i < Math.min(values.offsets.length, stringNames.size()); i++) {
            if (values.offsets[i] >= 0) {
                strings.put(stringNames.get(i), stringAt(table, values.offsets[i]));
            }
        }
    }

    private String stringAt(String table, int offset) throws IOException {
        int end = offset < 0 ? -1 : table.indexOf('\0', offset);
        if (end < 0) {
            throw new IOException("a string of the terminfo entry runs out of its table");
        }
        stringBytesLeft -= end - offset;
        if (stringBytesLeft < 0) {
            throw new IOException("the strings of the terminfo entry overlap");
        }
        return table.substring(offset, end);
    }

    private int count() throws IOException {
        int count = integers(1, 2)[0];
        if (count < 0) {
            throw new IOException("a negative size in the terminfo entry's header");
        }
        return count;
    }

    private int[] integers(int count, int bytesEach) throws IOException {
        require(count * bytesEach);
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = bytesEach == 1 ? in.get() : bytesEach == 2 ? in.getShort() : in.getInt();
        }
        return values;
    }

    private String table(int length) throws IOException {
        require(length);
        byte[] bytes = new byte[length];
        in.get(bytes);
        return new String(bytes, ISO_8859_1);
    }

    private void align() {
        in.position(Math.min(in.limit(), in.position() + in.position() % 2));
    }

    private void require(int bytes) throws IOException {
        if (in.remaining() < bytes) {
            throw new IOException("the terminfo entry is cut short");
        }
    }
}
