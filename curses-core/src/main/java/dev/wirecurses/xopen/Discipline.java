package dev.wirecurses.xopen;

/** The input modes that a terminal driver would keep. There is no driver, so {@link Keyboard} acts on them. */
final class Discipline {
    enum Mode {
        COOKED,
        CBREAK,
        RAW
    }

    /** The part that savetty and its kin keep. */
    record Settings(Mode mode, int halfDelayTenths, boolean flushesOnInterrupt, boolean eightBits) {}

    boolean echoes = true;
    boolean translatesReturn = true;
    private Settings current = new Settings(Mode.CBREAK, 0, true, true);
    private Settings program = current;
    private Settings saved = current;
    private Settings shell = new Settings(Mode.COOKED, 0, true, true);

    Settings settings() {
        return current;
    }

    void mode(Mode mode) {
        current = new Settings(mode, 0, current.flushesOnInterrupt(), current.eightBits());
    }

    boolean halfDelay(int tenths) {
        if (tenths < 1 || tenths > 255) {
            return false;
        }
        current = new Settings(Mode.CBREAK, tenths, current.flushesOnInterrupt(), current.eightBits());
        return true;
    }

    void flushOnInterrupt(boolean on) {
        current = new Settings(current.mode(), current.halfDelayTenths(), on, current.eightBits());
    }

    void eightBits(boolean on) {
        current = new Settings(current.mode(), current.halfDelayTenths(), current.flushesOnInterrupt(), on);
    }

    void saveProgram() {
        program = current;
    }

    void restoreProgram() {
        current = program;
    }

    void saveShell() {
        shell = current;
    }

    void restoreShell() {
        current = shell;
    }

    void save() {
        saved = current;
    }

    void restore() {
        current = saved;
    }
}
