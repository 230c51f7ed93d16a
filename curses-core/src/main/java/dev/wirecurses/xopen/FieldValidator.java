package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Forms.O_NULLOK;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A field type with the arguments that one field gave it. */
final class FieldValidator {
    final FieldType type;
    private final @Nullable Object block;
    private final List<FieldValidator> alternatives;

    private FieldValidator(FieldType type, @Nullable Object block, List<FieldValidator> alternatives) {
        this.type = type;
        this.block = block;
        this.alternatives = alternatives;
        type.uses.incrementAndGet();
    }

    /** Null if the type refuses the arguments. */
    static @Nullable FieldValidator make(FieldType type, Iterator<@Nullable Object> values) {
        if (!type.alternatives.isEmpty()) {
            return linked(type, type.alternatives, each -> make(each, values));
        }
        FieldType.Arguments arguments = type.arguments;
        Object block = arguments == null ? null : arguments.make().apply(values);
        return arguments != null && block == null ? null : new FieldValidator(type, block, List.of());
    }

    /** Null if the type cannot copy the arguments. */
    @Nullable
    FieldValidator copy() {
        if (!alternatives.isEmpty()) {
            return linked(type, alternatives, FieldValidator::copy);
        }
        FieldType.Arguments arguments = type.arguments;
        if (block == null || arguments == null || arguments.copy() == null) {
            return new FieldValidator(type, block, List.of());
        }
        Object copy = arguments.copy().apply(block);
        return copy == null ? null : new FieldValidator(type, copy, List.of());
    }

    private static <T> @Nullable FieldValidator linked(
            FieldType type, List<T> sources, Function<T, @Nullable FieldValidator> maker) {
        List<FieldValidator> made = new ArrayList<>(2);
        for (T source : sources) {
            FieldValidator validator = maker.apply(source);
            if (validator == null) {
                made.forEach(FieldValidator::free);
                return null;
            }
            made.add(validator);
        }
        return new FieldValidator(type, null, made);
    }

    void free() {
        type.uses.decrementAndGet();
        alternatives.forEach(FieldValidator::free);
        FieldType.Arguments arguments = type.arguments;
        if (block != null && arguments != null && arguments.free() != null) {
            arguments.free().accept(block);
        }
    }

    /** What field_arg returns. That of a linked type is opaque. */
    @Nullable
    Object argument() {
        return alternatives.isEmpty() ? block : this;
    }

    /** Whether a field's buffer is valid. The check may rewrite it. */
    static boolean accepts(FormField field) {
        return field.validator == null
                || (field.has(O_NULLOK) && field.buffers.text(0).end(' ') == 0)
                || field.validator.any(
                        each -> each.type.fieldCheck == null || each.type.fieldCheck.test(field, each.block));
    }

    static boolean accepts(FormField field, int codePoint) {
        return field.validator == null
                || field.validator.any(
                        each -> each.type.charCheck == null || each.type.charCheck.test(codePoint, each.block));
    }

    boolean choose(FormField field, boolean next) {
        return any(each -> {
            FieldType.Choices choices = each.type.choices;
            return choices != null && (next ? choices.next() : choices.previous()).test(field, each.block);
        });
    }

    private boolean any(Predicate<FieldValidator> test) {
        return alternatives.isEmpty() ? test.test(this) : alternatives.stream().anyMatch(each -> each.any(test));
    }
}
