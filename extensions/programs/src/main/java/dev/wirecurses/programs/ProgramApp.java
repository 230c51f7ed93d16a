package dev.wirecurses.programs;

import dev.wirecurses.server.App;
import dev.wirecurses.server.Session;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Ui;

/** A program as an app. Where the session ends with it, its last output is left on the caller's terminal as text. */
record ProgramApp(ProgramRunner runner, Program program) implements App {
    private static final int REFUSED = 1;

    /** What a shell gives for a program that SIGHUP has ended. */
    private static final int HUNG_UP = 129;

    @Override
    public void run(Session session) {
        Ui ui = new Ui(session.screen()).mouse(false);
        try (RunningProgram running = runner.start(program, session)) {
            FullScreen screen = new FullScreen(running, session, ui);
            if (!screen.showUntilExit()) {
                session.endWith(HUNG_UP, "");
            } else if (!session.endWith(running.onExit().join(), screen.lastText())) {
                screen.pause();
            }
        } catch (ProgramException e) {
            String message = String.valueOf(e.getMessage());
            if (!session.endWith(REFUSED, message)) {
                Dialogs.message(ui, program.name, message);
            }
        }
    }
}
