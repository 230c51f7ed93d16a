package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_OK;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** C's {@code FIELDTYPE *}, for the functions of {@link Forms}. One type may serve fields on any number of screens. */
public final class FieldType {
    /** Decides whether a character may be typed in a field. */
    @FunctionalInterface
    public interface CharCheck {
        /** Returns whether to accept a code point, given the field's argument block. */
        boolean test(int codePoint, @Nullable Object arg);
    }

    /** Checks a field's contents, or replaces them with another choice. */
    @FunctionalInterface
    public interface FieldFunction {
        /** Returns whether the contents are valid or have been replaced, given the field's argument block. */
        boolean test(FormField field, @Nullable Object arg);
    }

    /** How argument blocks are made, copied and freed. */
    record Arguments(
            Function<Iterator<@Nullable Object>, @Nullable Object> make,
            @Nullable Function<Object, @Nullable Object> copy,
            @Nullable Consumer<Object> free) {}

    record Choices(FieldFunction next, FieldFunction previous) {}

    final @Nullable FieldFunction fieldCheck;
    final @Nullable CharCheck charCheck;
    /** The two types of a linked one; else none. */
    final List<FieldType> alternatives;
    /** The fields and linked types that use it. */
    final AtomicInteger uses = new AtomicInteger();

    volatile @Nullable Arguments arguments;
    volatile @Nullable Choices choices;
    /** Every screen shares a built-in type, so no program may change or free it. */
    volatile boolean builtIn;

    private volatile boolean freed;

    FieldType(@Nullable FieldFunction fieldCheck, @Nullable CharCheck charCheck, List<FieldType> alternatives) {
        this.fieldCheck = fieldCheck;
        this.charCheck = charCheck;
        this.alternatives = alternatives;
        alternatives.forEach(type -> type.uses.incrementAndGet());
    }

    int free() {
        if (freed || builtIn || uses.get() > 0) {
            return freed ? E_BAD_ARGUMENT : E_CONNECTED;
        }
        freed = true;
        alternatives.forEach(type -> type.uses.decrementAndGet());
        return E_OK;
    }
}
