package dev.wirecurses.art;

import dev.wirecurses.internal.terminfo.Charsets;

/**
 * What matters here of the 128-byte record that art editors put at the end of a file.
 *
 * @param columns 0 if it is not stated
 */
record Sauce(String title, String author, String group, int columns, boolean iceColors) {
    static final Sauce NONE = new Sauce("", "", "", 0, false);
    static final String MARK = "SAUCE00";
    static final int SIZE = 128;
    static final int COMMENT_LINES = 104;
    /** After the flags comes only the font's name, whose padding some programs trim. */
    static final int LEAST_SIZE = 106;

    private static final int DATA_TYPE = 94;
    private static final int FILE_TYPE = 95;
    private static final int WIDTH = 96;
    private static final int FLAGS = 105;
    private static final int CHARACTERS = 1;
    private static final int RIPSCRIP = 3;

    static Sauce of(byte[] record) throws ArtFormatException {
        int dataType = Byte.toUnsignedInt(record[DATA_TYPE]);
        if (dataType > CHARACTERS || (dataType == CHARACTERS && record[FILE_TYPE] == RIPSCRIP)) {
            throw new ArtFormatException("its SAUCE record says that it is another format (data type " + dataType
                    + ", file type " + Byte.toUnsignedInt(record[FILE_TYPE]) + "); export it as .ANS");
        }
        int columns = Byte.toUnsignedInt(record[WIDTH]) | Byte.toUnsignedInt(record[WIDTH + 1]) << 8;
        return new Sauce(
                field(record, 7, 35),
                field(record, 42, 20),
                field(record, 62, 20),
                dataType == CHARACTERS ? columns : 0,
                (record[FLAGS] & 1) != 0);
    }

    private static String field(byte[] record, int offset, int length) {
        return new String(record, offset, length, Charsets.CP437)
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
    }
}
