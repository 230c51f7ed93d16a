package dev.wirecurses.bench.scene;

import dev.wirecurses.bench.wire.FrameCount;
import dev.wirecurses.bench.wire.Visit;
import dev.wirecurses.curses.Window;
import dev.wirecurses.server.App;
import dev.wirecurses.server.Session;
import java.time.Duration;
import java.util.List;

/** Plays a scene to a caller. Each frame waits for the one before to be sent, so none is skipped. */
record SceneApp(Scene scene, FrameCount sent) implements App {
    private static final String READY = "Press a key to play.";
    private static final String END = "The scene is over.";
    private static final Duration UNCHANGED = Duration.ofMillis(100);

    static Visit visit(Scene scene) {
        return new Visit(
                scene.name(),
                scene.rows(),
                scene.columns(),
                builder -> {
                    FrameCount sent = new FrameCount();
                    builder.listener(sent).app(new SceneApp(scene, sent));
                },
                List.of(new Visit.Step("", READY, 0), new Visit.Step(" ", END, 0)));
    }

    @Override
    public void run(Session session) throws InterruptedException {
        Window window = session.screen().window();
        showAndWait(session, READY);
        SceneDrawing drawing = new SceneDrawing(scene, window);
        for (int frame = 0; frame < scene.frames().size(); frame++) {
            long next = sent.get() + 1;
            drawing.draw(frame);
            sent.await(next, UNCHANGED);
        }
        showAndWait(session, END);
    }

    private static void showAndWait(Session session, String text) {
        session.screen().window().erase();
        session.screen().window().put(0, 0, text);
        session.screen().readKey();
        session.screen().window().erase();
    }
}
