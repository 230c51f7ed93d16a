package dev.wirecurses.widgets;

/** Text with its spare room at the place of the last edit, so that typing costs the same anywhere in any length. */
final class GapBuffer implements CharSequence {
    private char[] chars = {};
    private int gapStart;
    private int gapEnd;

    @Override
    public int length() {
        return chars.length - (gapEnd - gapStart);
    }

    @Override
    public char charAt(int index) {
        return chars[index < gapStart ? index : index + gapEnd - gapStart];
    }

    @Override
    public String subSequence(int from, int to) {
        int gap = gapEnd - gapStart;
        if (to <= gapStart || from >= gapStart) {
            return new String(chars, from < gapStart ? from : from + gap, to - from);
        }
        return subSequence(from, gapStart) + subSequence(gapStart, to);
    }

    void replace(int from, int to, String inserted) {
        moveGap(to);
        gapStart = from;
        if (gapEnd - gapStart < inserted.length()) {
            int tail = chars.length - gapEnd;
            int needed = length() + inserted.length();
            char[] larger = new char[needed + needed / 2];
            System.arraycopy(chars, 0, larger, 0, gapStart);
            System.arraycopy(chars, gapEnd, larger, larger.length - tail, tail);
            chars = larger;
            gapEnd = larger.length - tail;
        }
        inserted.getChars(0, inserted.length(), chars, gapStart);
        gapStart += inserted.length();
    }

    private void moveGap(int to) {
        int distance = to - gapStart;
        if (distance < 0) {
            System.arraycopy(chars, to, chars, gapEnd + distance, -distance);
        } else {
            System.arraycopy(chars, gapEnd, chars, gapStart, distance);
        }
        gapStart += distance;
        gapEnd += distance;
    }

    @Override
    public String toString() {
        return subSequence(0, length());
    }
}
