package dev.wirecurses.apps.config;

import java.util.Locale;

/** Something that the operator can set: by its key in the file, by a variable, and for a few by a flag. */
public final class Setting<T> {
    static final String VARIABLE_PREFIX = "WIRECURSES_";

    private final String key;
    private final Kind<T> kind;
    private final T defaultValue;

    Setting(String key, Kind<T> kind, T defaultValue) {
        this.key = key;
        this.kind = kind;
        this.defaultValue = defaultValue;
    }

    /** Its key, such as {@code ssh.port}. */
    public String key() {
        return key;
    }

    /** Its variable, such as {@code WIRECURSES_SSH_PORT}. */
    public String variable() {
        return variableOf(key);
    }

    /** Its flag, if it has one, such as {@code --ssh-port}. */
    public String flag() {
        return "--" + key.replace('.', '-').replace('_', '-');
    }

    static String variableOf(String key) {
        return VARIABLE_PREFIX + key.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    }

    T read(Given given) {
        return kind.read(given);
    }

    public T defaultValue() {
        return defaultValue;
    }

    @Override
    public String toString() {
        return key;
    }
}
