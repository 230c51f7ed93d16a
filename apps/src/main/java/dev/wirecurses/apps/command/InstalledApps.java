package dev.wirecurses.apps.command;

import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.server.NamedApp;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The apps that {@link ServiceLoader} finds on the class path and in the operator's plugins. The plugins share one class
 * loader, so a library that they need can simply lie beside them.
 *
 * @param byName the apps, ours first
 */
record InstalledApps(Map<String, NamedApp> byName, ClassLoader loader, List<String> warnings) {
    private static final String SERVICE_FILE = "META-INF/services/" + NamedApp.class.getName();

    static InstalledApps find(Configuration configuration) {
        List<URL> jars = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        boolean anyApp = false;
        for (Path plugin : configuration.get(Settings.PLUGINS)) {
            Path current = plugin;
            try {
                for (Path jar : jarsAt(plugin)) {
                    current = jar;
                    // A class loader would pass over a damaged jar in silence.
                    try (JarFile opened = new JarFile(jar.toRealPath().toFile())) {
                        anyApp |= opened.getEntry(SERVICE_FILE) != null;
                    }
                    jars.add(jar.toUri().toURL());
                }
            } catch (IOException e) {
                throw configuration.mistake(
                        Settings.PLUGINS,
                        "must name jars or folders of jars, but " + current + " gives: "
                                + ConfigurationException.reason(e));
            }
        }
        if (!jars.isEmpty() && !anyApp) {
            warnings.add("the plugins add no app; a jar lists its apps' classes in " + SERVICE_FILE);
        }
        ClassLoader ours = InstalledApps.class.getClassLoader();
        ClassLoader loader = jars.isEmpty() ? ours : new URLClassLoader("plugins", jars.toArray(URL[]::new), ours);
        return new InstalledApps(load(loader), loader, warnings);
    }

    private static List<Path> jarsAt(Path plugin) throws IOException {
        if (!Files.isDirectory(plugin)) {
            return List.of(plugin);
        }
        try (Stream<Path> files = Files.list(plugin)) {
            // Hidden files are left out: macOS leaves a ._name.jar beside each jar on foreign disks.
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    private static Map<String, NamedApp> load(ClassLoader loader) {
        Map<String, NamedApp> apps = new LinkedHashMap<>();
        try {
            for (NamedApp app : ServiceLoader.load(NamedApp.class, loader)) {
                NamedApp other = apps.putIfAbsent(app.name(), app);
                if (other != null) {
                    throw new ConfigurationException("two apps are called \"" + app.name() + "\", "
                            + other.getClass().getName() + " and "
                            + app.getClass().getName() + "; rename or remove one");
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
            String kind = e instanceof NoClassDefFoundError ? "missing class " : "";
            throw new ConfigurationException(
                    "cannot load an app: " + kind + e.getMessage() + cause + "; mend or remove its jar");
        }
        return apps;
    }
}
