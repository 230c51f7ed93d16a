package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_NO_MATCH;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Forms.MAX_FORM_COMMAND;
import static dev.wirecurses.xopen.Forms.MIN_FORM_COMMAND;
import static dev.wirecurses.xopen.Forms.O_BS_OVERLOAD;
import static dev.wirecurses.xopen.Forms.O_EDIT;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The driver's requests, in the order of their codes, and what each does. */
@SuppressWarnings("ImmutableEnumChecker") // the actions hold no state
enum FormRequest {
    NEXT_PAGE(page(form -> form.page + 1)),
    PREV_PAGE(page(form -> form.page - 1)),
    FIRST_PAGE(page(form -> 0)),
    LAST_PAGE(page(form -> -1)),
    NEXT_FIELD(field((page, from) -> FormPage.next(page.listed, from, 1))),
    PREV_FIELD(field((page, from) -> FormPage.next(page.listed, from, -1))),
    FIRST_FIELD(field((page, from) -> FormPage.first(page.listed, 1))),
    LAST_FIELD(field((page, from) -> FormPage.first(page.listed, -1))),
    SNEXT_FIELD(field((page, from) -> FormPage.next(page.sorted, from, 1))),
    SPREV_FIELD(field((page, from) -> FormPage.next(page.sorted, from, -1))),
    SFIRST_FIELD(field((page, from) -> FormPage.first(page.sorted, 1))),
    SLAST_FIELD(field((page, from) -> FormPage.first(page.sorted, -1))),
    LEFT_FIELD(field((page, from) -> page.beside(from, -1))),
    RIGHT_FIELD(field((page, from) -> page.beside(from, 1))),
    UP_FIELD(field((page, from) -> page.across(from, -1))),
    DOWN_FIELD(field((page, from) -> page.across(from, 1))),
    NEXT_CHAR(attempt(FieldMotion::nextCharacter)),
    PREV_CHAR(attempt(editor -> editor.moveTo(editor.position() - 1))),
    NEXT_LINE(attempt(editor -> FieldMotion.down(editor, 0))),
    PREV_LINE(attempt(editor -> editor.move(editor.y - 1, 0))),
    NEXT_WORD(attempt(FieldMotion::nextWord)),
    PREV_WORD(attempt(FieldMotion::previousWord)),
    BEG_FIELD(attempt(editor -> FieldMotion.start(editor, 0, editor.buffers.rows))),
    END_FIELD(attempt(editor -> FieldMotion.end(editor, 0, editor.buffers.rows))),
    BEG_LINE(attempt(editor -> FieldMotion.start(editor, editor.y, 1))),
    END_LINE(attempt(editor -> FieldMotion.end(editor, editor.y, 1))),
    LEFT_CHAR(attempt(editor -> editor.move(editor.y, editor.x - 1))),
    RIGHT_CHAR(attempt(FieldMotion::right)),
    UP_CHAR(attempt(editor -> editor.move(editor.y - 1, editor.x))),
    DOWN_CHAR(attempt(editor -> FieldMotion.down(editor, editor.x))),
    NEW_LINE(FieldEdits::newLine),
    INS_CHAR(edit(FieldEdits::insertBlank)),
    INS_LINE(edit(FieldEdits::insertLine)),
    DEL_CHAR(edit(FieldEdits::deleteCharacter)),
    DEL_PREV(editor -> editor.isAtStart() && editor.form.has(O_BS_OVERLOAD)
            ? PREV_FIELD.run(editor)
            : edit(FieldEdits::deletePrevious).applyAsInt(editor)),
    DEL_LINE(edit(FieldEdits::deleteLine)),
    DEL_WORD(edit(FieldEdits::deleteWord)),
    CLR_EOL(edit(FieldEdits::clearLine)),
    CLR_EOF(edit(FieldEdits::clearToEnd)),
    CLR_FIELD(edit(editor -> editor.move(0, 0) && FieldEdits.clearToEnd(editor))),
    OVL_MODE(mode(true)),
    INS_MODE(mode(false)),
    SCR_FLINE(down(field -> 1)),
    SCR_BLINE(down(field -> -1)),
    SCR_FPAGE(down(field -> field.rows)),
    SCR_BPAGE(down(field -> -field.rows)),
    SCR_FHPAGE(down(field -> (field.rows + 1) / 2)),
    SCR_BHPAGE(down(field -> -(field.rows + 1) / 2)),
    SCR_FCHAR(right(field -> 1)),
    SCR_BCHAR(right(field -> -1)),
    SCR_HFLINE(right(field -> field.columns)),
    SCR_HBLINE(right(field -> -field.columns)),
    SCR_HFHALF(right(field -> (field.columns + 1) / 2)),
    SCR_HBHALF(right(field -> -(field.columns + 1) / 2)),
    VALIDATION(editor -> FormFocus.validate(editor.form)),
    NEXT_CHOICE(choice(true)),
    PREV_CHOICE(choice(false));

    private static final List<FormRequest> ALL = List.of(values());

    private final ToIntFunction<FieldEditor> action;

    FormRequest(ToIntFunction<FieldEditor> action) {
        this.action = action;
    }

    static @Nullable FormRequest of(int code) {
        return code < MIN_FORM_COMMAND || code > MAX_FORM_COMMAND ? null : ALL.get(code - MIN_FORM_COMMAND);
    }

    static int code(@Nullable String name) {
        return IntStream.range(0, ALL.size())
                .filter(index -> ALL.get(index).name().equalsIgnoreCase(name))
                .map(index -> MIN_FORM_COMMAND + index)
                .findFirst()
                .orElse(E_NO_MATCH);
    }

    int run(FieldEditor editor) {
        return action.applyAsInt(editor);
    }

    private interface FieldChoice {
        FormField choose(FormPage page, FormField from);
    }

    private static ToIntFunction<FieldEditor> page(ToIntFunction<CursesForm> choice) {
        return editor -> FormFocus.toPage(
                editor.form, Math.floorMod(choice.applyAsInt(editor.form), editor.form.pages.size()), null);
    }

    private static ToIntFunction<FieldEditor> field(FieldChoice choice) {
        return editor -> FormFocus.toField(editor.form, () -> choice.choose(editor.form.currentPage(), editor.field));
    }

    private static ToIntFunction<FieldEditor> attempt(Predicate<FieldEditor> action) {
        return editor -> action.test(editor) ? E_OK : E_REQUEST_DENIED;
    }

    private static ToIntFunction<FieldEditor> edit(Predicate<FieldEditor> action) {
        return attempt(editor -> {
            boolean done = editor.field.has(O_EDIT) && action.test(editor);
            editor.modified |= done;
            return done;
        });
    }

    private static ToIntFunction<FieldEditor> mode(boolean overlay) {
        return editor -> {
            editor.form.overlay = overlay;
            return E_OK;
        };
    }

    private static ToIntFunction<FieldEditor> down(ToIntFunction<FormField> rows) {
        return attempt(editor -> FieldMotion.scrollDown(editor, rows.applyAsInt(editor.field)));
    }

    private static ToIntFunction<FieldEditor> right(ToIntFunction<FormField> columns) {
        return attempt(editor -> FieldMotion.scrollRight(editor, columns.applyAsInt(editor.field)));
    }

    private static ToIntFunction<FieldEditor> choice(boolean next) {
        return attempt(editor -> {
            editor.saveIfModified();
            return editor.field.validator != null && editor.field.validator.choose(editor.field, next);
        });
    }
}
