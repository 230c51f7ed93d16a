package dev.wirecurses.bench.scene;

/** Draws through the public API, on a session such as a caller has. */
final class WirecursesPlayer implements Player {
    private final LocalSession session;
    private final SceneDrawing drawing;

    WirecursesPlayer(Scene scene, String term, Sink sink) {
        session = new LocalSession(term, scene.rows(), scene.columns(), sink);
        drawing = new SceneDrawing(scene, session.screen().window());
    }

    /** Passes on what the terminal has answered. */
    void receive(byte[] replies) {
        session.receive(replies);
    }

    @Override
    public void play(int index) {
        drawing.draw(index);
        session.turn();
    }

    @Override
    public void close() {
        session.disconnect();
    }
}
