package dev.wirecurses.internal.host;

/** Hears of a session's frames, for its statistics. It must be quick. */
public interface FrameListener {
    FrameListener NONE = new FrameListener() {
        @Override
        public void frameSent(int bytes, long renderNanos) {}

        @Override
        public void frameSkipped() {}
    };

    /** Called on the event loop. */
    void frameSent(int bytes, long renderNanos);

    /** A refresh replaced one that was never sent. Called on the app's thread. */
    void frameSkipped();
}
