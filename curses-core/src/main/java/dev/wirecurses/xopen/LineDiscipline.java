package dev.wirecurses.xopen;

/** The input modes that a terminal driver would keep. There is no driver, so {@link KeyReader} acts on them. */
final class LineDiscipline {
    enum Mode {
        COOKED,
        CBREAK,
        RAW
    }

    /** The part that savetty and its kin keep. */
    record Settings(Mode mode, int halfDelayTenths, boolean flushesOnInterrupt, boolean eightBits) {}

    private final Runnable leftCookedMode;
    boolean echoes = true;
    boolean translatesReturn = true;
    private Settings current = new Settings(Mode.CBREAK, 0, true, true);
    private Settings program = current;
    private Settings saved = current;
    private Settings shell = new Settings(Mode.COOKED, 0, true, true);

    LineDiscipline(Runnable leftCookedMode) {
        this.leftCookedMode = leftCookedMode;
    }

    private void switchTo(Settings next) {
        if (current.mode() == Mode.COOKED && next.mode() != Mode.COOKED) {
            leftCookedMode.run();
        }
        current = next;
    }

    Settings settings() {
        return current;
    }

    void mode(Mode mode) {
        switchTo(new Settings(mode, 0, current.flushesOnInterrupt(), current.eightBits()));
    }

    boolean halfDelay(int tenths) {
        if (tenths < 1 || tenths > 255) {
            return false;
        }
        switchTo(new Settings(Mode.CBREAK, tenths, current.flushesOnInterrupt(), current.eightBits()));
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
        switchTo(program);
    }

    void saveShell() {
        shell = current;
    }

    void restoreShell() {
        switchTo(shell);
    }

    void save() {
        saved = current;
    }

    void restore() {
        switchTo(saved);
    }
}
