package dev.wirecurses.apps.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Style;
import dev.wirecurses.server.AppContext;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Somebody else's app. The packaged server can find it only in the jar that {@link #writeJar} makes. */
public final class Guestbook implements NamedApp {
    private AppContext context;

    /** Writes a jar with this class, and a service file that lists the class of that name. */
    static Path writeJar(Path jar, String listed) throws IOException {
        String file = Guestbook.class.getName().replace('.', '/') + ".class";
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream code = Guestbook.class.getResourceAsStream("/" + file)) {
            out.putNextEntry(new JarEntry(file));
            code.transferTo(out);
            out.putNextEntry(new JarEntry("META-INF/services/" + NamedApp.class.getName()));
            out.write((listed + "\r\n").getBytes(UTF_8));
        }
        return jar;
    }

    @Override
    public String name() {
        return "guestbook";
    }

    @Override
    public void start(AppContext context) {
        this.context = context;
    }

    @Override
    public void run(Session session) {
        Screen screen = session.screen();
        String who = (session.isGuest() ? "guest " : "user ") + session.user() + " " + new TreeSet<>(session.roles());
        screen.window().put(0, 0, context.settings().getOrDefault("title", "Guestbook") + ": " + who, Style.DEFAULT);
        while (true) {
            Event event = screen.read();
            if (event instanceof Shutdown) {
                screen.window().put(1, 0, "told to stop", Style.DEFAULT);
            } else if (event instanceof Key key && key.codePoint() == 'x') {
                throw new IllegalStateException("bad \u001b[2J entry");
            } else if (event instanceof Key key && key.codePoint() == 'q') {
                return;
            }
        }
    }

    @Override
    public void stop() throws IOException {
        Files.writeString(context.dataDirectory().resolve("guestbook-stopped"), "");
    }
}
