package dev.wirecurses.server;

import dev.wirecurses.testing.Drags;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AdminResizeTest extends AdminTestBase {
    @Test
    void theConsoleIsAsItWasAfterADrag() throws Exception {
        start(TestServer.ECHO);
        Client admin = admin();
        admin.awaitText("true colour");
        Random random = new Random(1);
        dragAbout(admin, random);
        admin.send("2");
        admin.awaitText("ban an address");
        dragAbout(admin, random);
        admin.send("bhalf typed");
        admin.awaitText("half typed");
        dragAbout(admin, random);
    }

    private static void dragAbout(Client admin, Random random) throws Exception {
        for (int drag = 0; drag < 3; drag++) {
            String before = steady(admin);
            admin.resize(10, 2);
            for (Drags.Size size : Drags.andBack(random)) {
                admin.resize(size.columns(), size.rows());
            }
            admin.await("\n" + before, () -> steady(admin).equals(before));
        }
    }

    /** Without the meters and figures, which move, and the padding that depends on them. */
    private static String steady(Client admin) {
        return admin.screen().replaceAll("(sending|CPU|Traffic).*|\\d[\\d.,:]*[a-zA-Z]*|[ ─]", "");
    }
}
