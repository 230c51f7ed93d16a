package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheMakerTest {
    @TempDir
    Path folder;

    private String script(String body) throws IOException {
        Path script = Files.writeString(folder.resolve("a script"), "#!/bin/sh\n" + body + " >\"$0.out\"\n");
        assertTrue(script.toFile().setExecutable(true));
        return script.toString();
    }

    @Test
    void aStopWaitsForAScriptThatFinishes() throws IOException {
        // It would say nothing if its input were closed first.
        String script = script("timeout 0.2 cat || echo finished \"$1\"");
        CacheMaker.start(script).orElseThrow().finish(200, skip -> {});
        assertEquals("finished --until-eof\n", Files.readString(Path.of(script + ".out")));
    }

    @Test
    void aSignalEndsTheWait() throws IOException {
        String script = script("cat; echo abandoned");
        CacheMaker.start(script).orElseThrow().finish(Integer.MAX_VALUE, Runnable::run);
        assertEquals("abandoned\n", Files.readString(Path.of(script + ".out")));
    }

    @Test
    void aMissingScriptDoesNoHarm() {
        assertTrue(CacheMaker.start(folder + "/missing").isEmpty());
    }
}
