package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Forms.O_VISIBLE;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of one page, and which of them each request leads to. Every order wraps round. */
final class FormPage {
    /** In the order of the program's array. */
    final List<FormField> listed;
    /** By row, and then by column. */
    final List<FormField> sorted;

    FormPage(List<FormField> fields) {
        listed = List.copyOf(fields);
        sorted = fields.stream()
                .sorted(Comparator.<FormField>comparingInt(field -> field.top).thenComparingInt(field -> field.left))
                .toList();
    }

    /** The field that set_form_page picks in a form that is not posted: the first that can be selected, or else seen. */
    FormField initial() {
        return Stream.concat(
                        listed.stream().filter(FormField::isSelectable),
                        listed.stream().filter(field -> field.has(O_VISIBLE)))
                .findFirst()
                .orElse(listed.get(0));
    }

    /** The next field that can be selected, forwards (1) or backwards (-1); the same one if there is no other. */
    static FormField next(List<FormField> order, FormField from, int direction) {
        return selectable(order, from, direction).findFirst().orElse(from);
    }

    /** The first field that can be selected from the start (1) or from the end (-1). */
    static FormField first(List<FormField> order, int direction) {
        return next(order, order.get(direction > 0 ? order.size() - 1 : 0), direction);
    }

    /** The field to the right (1) or left (-1) on the same row. */
    FormField beside(FormField from, int direction) {
        return selectable(sorted, from, direction)
                .filter(field -> field.top == from.top)
                .findFirst()
                .orElse(from);
    }

    /**
     * On the next row down (1), the first field that starts at or right of this one's column; on the next row up (-1),
     * the first at or left of it. Failing that, the row's nearest.
     */
    FormField across(FormField from, int direction) {
        FormField nearest = from;
        for (FormField field : selectable(sorted, from, direction)
                .dropWhile(field -> field.top == from.top)
                .toList()) {
            if (nearest != from && field.top != nearest.top) {
                break;
            }
            nearest = field;
            if (direction * (field.left - from.left) >= 0) {
                break;
            }
        }
        return nearest;
    }

    /** The field that can be selected at a place in the subwindow. */
    @Nullable
    FormField at(int y, int x) {
        return listed.stream()
                .filter(field -> field.isSelectable()
                        && y >= field.top
                        && y < field.top + field.rows
                        && x >= field.left
                        && x < field.left + field.columns)
                .findFirst()
                .orElse(null);
    }

    private static Stream<FormField> selectable(List<FormField> order, FormField from, int direction) {
        int start = order.indexOf(from);
        return IntStream.range(1, order.size())
                .mapToObj(steps -> order.get(Math.floorMod(start + direction * steps, order.size())))
                .filter(FormField::isSelectable);
    }
}
