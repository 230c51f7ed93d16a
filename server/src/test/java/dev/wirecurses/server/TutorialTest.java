package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every class in the tutorial, and runs the tutorial's own test. */
class TutorialTest {
    private static final Pattern CLASS = Pattern.compile("```java\n(.*?public class (\\w+).*?)```", Pattern.DOTALL);

    @Test
    void theCodeCompilesAndItsTestPasses(@TempDir Path directory) throws Exception {
        String tutorial = Files.readString(Path.of(System.getProperty("project.root"), "docs", "tutorial.md"));
        List<String> arguments = new ArrayList<>(
                List.of("-encoding", "UTF-8", "-proc:none", "-cp", System.getProperty("java.class.path")));
        List<String> names = new ArrayList<>();
        for (Matcher block = CLASS.matcher(tutorial); block.find(); ) {
            names.add(block.group(2));
            arguments.add(Files.writeString(directory.resolve(block.group(2) + ".java"), block.group(1))
                    .toString());
        }
        assertEquals(List.of("Hello", "Wall", "WallTest"), names);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("WallTest").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        }
    }
}
