package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_CHARTEXT;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_MAX;

import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.YX;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The form library under its C names, with the conventions of {@link Curses}.
 *
 * <ul>
 *   <li>{@code FORM *}, {@code FIELD *} and {@code FIELDTYPE *} are {@link CursesForm}, {@link FormField} and {@link
 *       FieldType}.
 *   <li>A null form or field stands for the default that new ones are copied from. Each screen has its own.
 *   <li>A function that returns null on failure leaves the reason in {@link #errno()}.
 * </ul>
 */
public final class Forms extends Eti {
    public static final int NO_JUSTIFICATION = 0;
    public static final int JUSTIFY_LEFT = 1;
    public static final int JUSTIFY_CENTER = 2;
    public static final int JUSTIFY_RIGHT = 3;

    // Options of a field. Those up to O_STATIC start on.

    public static final int O_VISIBLE = 1 << 0;
    public static final int O_ACTIVE = 1 << 1;
    public static final int O_PUBLIC = 1 << 2;
    public static final int O_EDIT = 1 << 3;
    public static final int O_WRAP = 1 << 4;
    public static final int O_BLANK = 1 << 5;
    public static final int O_AUTOSKIP = 1 << 6;
    public static final int O_NULLOK = 1 << 7;
    public static final int O_PASSOK = 1 << 8;
    public static final int O_STATIC = 1 << 9;
    public static final int O_DYNAMIC_JUSTIFY = 1 << 10;
    public static final int O_NO_LEFT_STRIP = 1 << 11;
    public static final int O_EDGE_INSERT_STAY = 1 << 12;
    public static final int O_INPUT_LIMIT = 1 << 13;

    // Options of a form. Both start on.

    public static final int O_NL_OVERLOAD = 1 << 0;
    public static final int O_BS_OVERLOAD = 1 << 1;

    // Requests that change the page

    public static final int REQ_NEXT_PAGE = KEY_MAX + 1;
    public static final int REQ_PREV_PAGE = KEY_MAX + 2;
    public static final int REQ_FIRST_PAGE = KEY_MAX + 3;
    public static final int REQ_LAST_PAGE = KEY_MAX + 4;

    // Requests that change the field: in the order of the array, sorted by position, or by direction

    public static final int REQ_NEXT_FIELD = KEY_MAX + 5;
    public static final int REQ_PREV_FIELD = KEY_MAX + 6;
    public static final int REQ_FIRST_FIELD = KEY_MAX + 7;
    public static final int REQ_LAST_FIELD = KEY_MAX + 8;
    public static final int REQ_SNEXT_FIELD = KEY_MAX + 9;
    public static final int REQ_SPREV_FIELD = KEY_MAX + 10;
    public static final int REQ_SFIRST_FIELD = KEY_MAX + 11;
    public static final int REQ_SLAST_FIELD = KEY_MAX + 12;
    public static final int REQ_LEFT_FIELD = KEY_MAX + 13;
    public static final int REQ_RIGHT_FIELD = KEY_MAX + 14;
    public static final int REQ_UP_FIELD = KEY_MAX + 15;
    public static final int REQ_DOWN_FIELD = KEY_MAX + 16;

    // Requests that move within the field

    public static final int REQ_NEXT_CHAR = KEY_MAX + 17;
    public static final int REQ_PREV_CHAR = KEY_MAX + 18;
    public static final int REQ_NEXT_LINE = KEY_MAX + 19;
    public static final int REQ_PREV_LINE = KEY_MAX + 20;
    public static final int REQ_NEXT_WORD = KEY_MAX + 21;
    public static final int REQ_PREV_WORD = KEY_MAX + 22;
    public static final int REQ_BEG_FIELD = KEY_MAX + 23;
    public static final int REQ_END_FIELD = KEY_MAX + 24;
    public static final int REQ_BEG_LINE = KEY_MAX + 25;
    public static final int REQ_END_LINE = KEY_MAX + 26;
    public static final int REQ_LEFT_CHAR = KEY_MAX + 27;
    public static final int REQ_RIGHT_CHAR = KEY_MAX + 28;
    public static final int REQ_UP_CHAR = KEY_MAX + 29;
    public static final int REQ_DOWN_CHAR = KEY_MAX + 30;

    // Requests that edit

    public static final int REQ_NEW_LINE = KEY_MAX + 31;
    public static final int REQ_INS_CHAR = KEY_MAX + 32;
    public static final int REQ_INS_LINE = KEY_MAX + 33;
    public static final int REQ_DEL_CHAR = KEY_MAX + 34;
    public static final int REQ_DEL_PREV = KEY_MAX + 35;
    public static final int REQ_DEL_LINE = KEY_MAX + 36;
    public static final int REQ_DEL_WORD = KEY_MAX + 37;
    public static final int REQ_CLR_EOL = KEY_MAX + 38;
    public static final int REQ_CLR_EOF = KEY_MAX + 39;
    public static final int REQ_CLR_FIELD = KEY_MAX + 40;
    public static final int REQ_OVL_MODE = KEY_MAX + 41;
    public static final int REQ_INS_MODE = KEY_MAX + 42;

    // Requests that scroll the field

    public static final int REQ_SCR_FLINE = KEY_MAX + 43;
    public static final int REQ_SCR_BLINE = KEY_MAX + 44;
    public static final int REQ_SCR_FPAGE = KEY_MAX + 45;
    public static final int REQ_SCR_BPAGE = KEY_MAX + 46;
    public static final int REQ_SCR_FHPAGE = KEY_MAX + 47;
    public static final int REQ_SCR_BHPAGE = KEY_MAX + 48;
    public static final int REQ_SCR_FCHAR = KEY_MAX + 49;
    public static final int REQ_SCR_BCHAR = KEY_MAX + 50;
    public static final int REQ_SCR_HFLINE = KEY_MAX + 51;
    public static final int REQ_SCR_HBLINE = KEY_MAX + 52;
    public static final int REQ_SCR_HFHALF = KEY_MAX + 53;
    public static final int REQ_SCR_HBHALF = KEY_MAX + 54;

    // Requests for the field's type

    public static final int REQ_VALIDATION = KEY_MAX + 55;
    public static final int REQ_NEXT_CHOICE = KEY_MAX + 56;
    public static final int REQ_PREV_CHOICE = KEY_MAX + 57;

    public static final int MIN_FORM_COMMAND = REQ_NEXT_PAGE;
    public static final int MAX_FORM_COMMAND = REQ_PREV_CHOICE;

    /** A word of letters. Its argument is the least width. */
    public static final FieldType TYPE_ALPHA = BuiltInFieldTypes.word(false);
    /** A word of letters and digits. Its argument is the least width. */
    public static final FieldType TYPE_ALNUM = BuiltInFieldTypes.word(true);
    /** One of a list. Its arguments are a {@code String[]}, whether case matters, and whether a prefix must be unique. */
    public static final FieldType TYPE_ENUM = BuiltInFieldTypes.enumeration();
    /** A whole number. Its arguments are the least digits to show, a minimum and a maximum. */
    public static final FieldType TYPE_INTEGER = BuiltInFieldTypes.integer();
    /** A decimal number. Its arguments are the decimal places to show, a minimum and a maximum. */
    public static final FieldType TYPE_NUMERIC = BuiltInFieldTypes.numeric();
    /** Text in which, with its trailing blanks, the argument is found: a POSIX extended regular expression. */
    public static final FieldType TYPE_REGEXP = BuiltInFieldTypes.regexp();
    /** Four numbers up to 255 with dots between them. It takes no arguments. */
    public static final FieldType TYPE_IPV4 = BuiltInFieldTypes.ipv4();

    /** A field's size in sight, its first row and column, its rows out of sight and its extra buffers. */
    public record FieldInfo(int rows, int cols, int frow, int fcol, int nrow, int nbuf) {}

    /** The size of a field's buffers, and the maximum set for it or 0. */
    public record DynamicFieldInfo(int rows, int cols, int max) {}

    private Forms() {}

    // Fields

    /** Makes a field with so many rows out of sight and so many extra buffers, from the screen's default field. */
    public static @Nullable FormField new_field(
            int height, int width, int toprow, int leftcol, int offscreen, int nbuffers) {
        return FieldSetup.create(height, width, toprow, leftcol, offscreen, nbuffers);
    }

    /** Makes a copy of a field at another place. */
    public static @Nullable FormField dup_field(@Nullable FormField field, int toprow, int leftcol) {
        return FieldSetup.copy(field, toprow, leftcol, false);
    }

    /** Makes a copy of a field that shares its buffers. */
    public static @Nullable FormField link_field(@Nullable FormField field, int toprow, int leftcol) {
        return FieldSetup.copy(field, toprow, leftcol, true);
    }

    /** Frees a field that is in no form, with its type's argument block. */
    public static int free_field(@Nullable FormField field) {
        return report(field == null ? E_BAD_ARGUMENT : FieldSetup.free(field));
    }

    /** Moves a field that is in no form. */
    public static int move_field(@Nullable FormField field, int frow, int fcol) {
        return report(field == null ? E_BAD_ARGUMENT : FieldSetup.move(field, frow, fcol));
    }

    /** Returns the size, place and buffer count that a field was given. */
    public static @Nullable FieldInfo field_info(@Nullable FormField field) {
        return field == null
                ? fail(E_BAD_ARGUMENT)
                : succeed(new FieldInfo(
                        field.rows, field.columns, field.top, field.left, field.offscreen, field.extraBuffers));
    }

    /** Returns the size that a field has grown to, and its maximum. */
    public static @Nullable DynamicFieldInfo dynamic_field_info(@Nullable FormField field) {
        return field == null
                ? fail(E_BAD_ARGUMENT)
                : succeed(new DynamicFieldInfo(field.buffers.rows, field.buffers.columns, field.maximum));
    }

    /** Sets how many columns a dynamic field of one line may grow to, or rows any other; 0 for the library's limit. */
    public static int set_max_field(@Nullable FormField field, int max) {
        return report(field == null ? E_BAD_ARGUMENT : FieldContents.setMaximum(field, max));
    }

    /** Replaces a buffer's text. Buffer 0 is the one shown. The text ends at a newline, and fills row after row. */
    public static int set_field_buffer(@Nullable FormField field, int buf, @Nullable String value) {
        return report(
                field == null || value == null || buf < 0 || buf > field.extraBuffers
                        ? E_BAD_ARGUMENT
                        : FieldContents.set(field, buf, value));
    }

    /** Returns a buffer's rows, padded with blanks. Send {@link #REQ_VALIDATION} first to get the latest typing. */
    public static @Nullable String field_buffer(@Nullable FormField field, int buffer) {
        return field == null || buffer < 0 || buffer > field.extraBuffers
                ? fail(E_BAD_ARGUMENT)
                : succeed(field.buffers.string(buffer));
    }

    /** Sets or clears the flag that says that a field has changed. */
    public static int set_field_status(@Nullable FormField field, boolean status) {
        return FormDefaults.changeField(field, meant -> meant.changed = status);
    }

    /** Returns whether a field has changed since its status was cleared. */
    public static boolean field_status(@Nullable FormField field) {
        return Boolean.TRUE.equals(FormDefaults.ofField(field, meant -> meant.changed));
    }

    /** Sets whether a field that is in no form will start a page. */
    public static int set_new_page(@Nullable FormField field, boolean flag) {
        return field != null && field.form != null
                ? report(E_CONNECTED)
                : FormDefaults.changeField(field, meant -> meant.startsPage = flag);
    }

    /** Returns whether a field starts a page. */
    public static boolean new_page(@Nullable FormField field) {
        return Boolean.TRUE.equals(FormDefaults.ofField(field, meant -> meant.startsPage));
    }

    /** Sets where a field of one line shows its text while it is not current. */
    public static int set_field_just(@Nullable FormField field, int justification) {
        return justification < NO_JUSTIFICATION || justification > JUSTIFY_RIGHT
                ? report(E_BAD_ARGUMENT)
                : FieldSetup.setLook(
                        field,
                        meant -> meant.justification == justification,
                        meant -> meant.justification = justification);
    }

    /** Returns where a field of one line shows its text while it is not current. */
    public static int field_just(@Nullable FormField field) {
        return FormDefaults.withField(field, meant -> meant.justification);
    }

    /** Sets the attributes of a field's text. */
    public static int set_field_fore(@Nullable FormField field, int attr) {
        return (attr & A_CHARTEXT) != 0
                ? report(E_BAD_ARGUMENT)
                : FieldSetup.setLook(field, meant -> meant.foreground == attr, meant -> meant.foreground = attr);
    }

    /** Returns the attributes of a field's text. */
    public static int field_fore(@Nullable FormField field) {
        return FormDefaults.withField(field, meant -> meant.foreground);
    }

    /** Sets the attributes of a field's whole area. */
    public static int set_field_back(@Nullable FormField field, int attr) {
        return (attr & A_CHARTEXT) != 0
                ? report(E_BAD_ARGUMENT)
                : FieldSetup.setLook(field, meant -> meant.background == attr, meant -> meant.background = attr);
    }

    /** Returns the attributes of a field's whole area. */
    public static int field_back(@Nullable FormField field) {
        return FormDefaults.withField(field, meant -> meant.background);
    }

    /** Sets the ASCII character that a field shows for a blank. */
    public static int set_field_pad(@Nullable FormField field, int pad) {
        return pad < ' ' || pad > '~'
                ? report(E_BAD_ARGUMENT)
                : FieldSetup.setLook(field, meant -> meant.pad == pad, meant -> meant.pad = pad);
    }

    /** Returns the ASCII character that a field shows for a blank. */
    public static int field_pad(@Nullable FormField field) {
        return FormDefaults.withField(field, meant -> meant.pad);
    }

    /** Sets all of a field's options. The current field of a posted form gives {@code E_CURRENT}. */
    public static int set_field_opts(@Nullable FormField field, int opts) {
        return report(FormDefaults.withField(field, meant -> FieldSetup.setOptions(meant, opts)));
    }

    /** Turns some of a field's options on. */
    public static int field_opts_on(@Nullable FormField field, int opts) {
        return set_field_opts(field, field_opts(field) | opts);
    }

    /** Turns some of a field's options off. */
    public static int field_opts_off(@Nullable FormField field, int opts) {
        return set_field_opts(field, field_opts(field) & ~opts);
    }

    /** Returns a field's options. */
    public static int field_opts(@Nullable FormField field) {
        return FormDefaults.withField(field, meant -> meant.options);
    }

    /** Attaches any object to a field. */
    public static int set_field_userptr(@Nullable FormField field, @Nullable Object userptr) {
        return FormDefaults.changeField(field, meant -> meant.userPointer = userptr);
    }

    /** Returns the object attached to a field. */
    public static @Nullable Object field_userptr(@Nullable FormField field) {
        return FormDefaults.ofField(field, meant -> meant.userPointer);
    }

    /** Returns a field's index in its form, or {@code ERR}. */
    public static int field_index(@Nullable FormField field) {
        return field == null || field.form == null ? ERR : field.index;
    }

    // Field types

    /** Gives a field a type, or none. If the type refuses the arguments, the field has none: {@code E_SYSTEM_ERROR}. */
    public static int set_field_type(
            @Nullable FormField field, @Nullable FieldType type, @Nullable Object @Nullable ... arguments) {
        // Java passes a lone array or null as the list itself, where C passes it as one argument.
        @Nullable
        Object[] values =
                arguments == null || arguments.getClass() != Object[].class ? new Object[] {arguments} : arguments;
        return report(FormDefaults.withField(field, meant -> FieldSetup.setType(meant, type, values)));
    }

    /** Returns a field's type. */
    public static @Nullable FieldType field_type(@Nullable FormField field) {
        return FormDefaults.ofField(field, meant -> meant.validator == null ? null : meant.validator.type);
    }

    /** Returns the argument block that a field's type made. */
    public static @Nullable Object field_arg(@Nullable FormField field) {
        return FormDefaults.ofField(field, meant -> meant.validator == null ? null : meant.validator.argument());
    }

    /** Makes a type from a check of the whole field, a check of each character typed, or both. */
    public static @Nullable FieldType new_fieldtype(
            FieldType.@Nullable FieldFunction fieldCheck, FieldType.@Nullable CharCheck charCheck) {
        return fieldCheck == null && charCheck == null
                ? fail(E_BAD_ARGUMENT)
                : succeed(new FieldType(fieldCheck, charCheck, List.of()));
    }

    /** Makes a type that accepts what either of two does. It takes the first one's arguments and then the second's. */
    public static @Nullable FieldType link_fieldtype(@Nullable FieldType type1, @Nullable FieldType type2) {
        return type1 == null || type2 == null
                ? fail(E_BAD_ARGUMENT)
                : succeed(new FieldType(null, null, List.of(type1, type2)));
    }

    /** Frees a type of the program's own that no field or linked type uses. */
    public static int free_fieldtype(@Nullable FieldType fieldtype) {
        return report(fieldtype == null ? E_BAD_ARGUMENT : fieldtype.free());
    }

    /** Gives a type arguments. {@code makeArg} takes those it needs, as from a {@code va_list}, and returns a block, or
     * null to refuse them. The other two functions may be null. */
    public static int set_fieldtype_arg(
            @Nullable FieldType fieldtype,
            @Nullable Function<Iterator<@Nullable Object>, @Nullable Object> makeArg,
            @Nullable Function<Object, @Nullable Object> copyArg,
            @Nullable Consumer<Object> freeArg) {
        if (fieldtype == null || fieldtype.builtIn || makeArg == null) {
            return report(E_BAD_ARGUMENT);
        }
        fieldtype.arguments = new FieldType.Arguments(makeArg, copyArg, freeArg);
        return report(E_OK);
    }

    /** Gives a type the functions that answer {@link #REQ_NEXT_CHOICE} and {@link #REQ_PREV_CHOICE}. */
    public static int set_fieldtype_choice(
            @Nullable FieldType fieldtype,
            FieldType.@Nullable FieldFunction nextChoice,
            FieldType.@Nullable FieldFunction prevChoice) {
        if (fieldtype == null || fieldtype.builtIn || nextChoice == null || prevChoice == null) {
            return report(E_BAD_ARGUMENT);
        }
        fieldtype.choices = new FieldType.Choices(nextChoice, prevChoice);
        return report(E_OK);
    }

    // Forms

    /** Makes a form of some fields, or of none yet, from the screen's default form. */
    public static @Nullable CursesForm new_form(@Nullable FormField @Nullable [] fields) {
        return FormSetup.create(fields);
    }

    /** Frees a form that is not posted, and disconnects its fields. */
    public static int free_form(@Nullable CursesForm form) {
        return set_form_fields(form, null);
    }

    /** Replaces the fields of a form that is not posted. */
    public static int set_form_fields(@Nullable CursesForm form, @Nullable FormField @Nullable [] fields) {
        return report(form == null ? E_BAD_ARGUMENT : FormSetup.connect(form, fields));
    }

    /** Returns the array that a form was given. */
    public static @Nullable FormField @Nullable [] form_fields(@Nullable CursesForm form) {
        return form == null ? null : form.fieldArray;
    }

    /** Returns how many fields a form has, or {@code ERR}. */
    public static int field_count(@Nullable CursesForm form) {
        return form == null ? ERR : form.fields.size();
    }

    /** Returns the rows and columns that a form's subwindow needs. */
    public static @Nullable YX scale_form(@Nullable CursesForm form) {
        return form == null || form.fields.isEmpty()
                ? fail(form == null ? E_BAD_ARGUMENT : E_NOT_CONNECTED)
                : succeed(new YX(form.rows, form.columns));
    }

    /** Sets the window that frames a form, and in which clicks count; null for {@code stdscr}. */
    public static int set_form_win(@Nullable CursesForm form, @Nullable Window win) {
        return FormSetup.setWindow(form, meant -> meant.window = win == null ? meant.stdscr : win);
    }

    /** Returns the window that frames a form, and in which clicks count. */
    public static @Nullable Window form_win(@Nullable CursesForm form) {
        return FormDefaults.ofForm(form, meant -> meant.window);
    }

    /** Sets the window in which a form's fields are drawn; null for {@code stdscr}. */
    public static int set_form_sub(@Nullable CursesForm form, @Nullable Window sub) {
        return FormSetup.setWindow(form, meant -> meant.subwindow = sub == null ? meant.stdscr : sub);
    }

    /** Returns the window in which a form's fields are drawn. */
    public static @Nullable Window form_sub(@Nullable CursesForm form) {
        return FormDefaults.ofForm(form, meant -> meant.subwindow);
    }

    /** Sets all of a form's options. */
    public static int set_form_opts(@Nullable CursesForm form, int opts) {
        return FormDefaults.changeForm(form, meant -> meant.options = opts & CursesForm.ALL_OPTIONS);
    }

    /** Turns some of a form's options on. */
    public static int form_opts_on(@Nullable CursesForm form, int opts) {
        return set_form_opts(form, form_opts(form) | opts);
    }

    /** Turns some of a form's options off. */
    public static int form_opts_off(@Nullable CursesForm form, int opts) {
        return set_form_opts(form, form_opts(form) & ~opts);
    }

    /** Returns a form's options. */
    public static int form_opts(@Nullable CursesForm form) {
        return FormDefaults.withForm(form, meant -> meant.options);
    }

    /** Attaches any object to a form. */
    public static int set_form_userptr(@Nullable CursesForm form, @Nullable Object userptr) {
        return FormDefaults.changeForm(form, meant -> meant.userPointer = userptr);
    }

    /** Returns the object attached to a form. */
    public static @Nullable Object form_userptr(@Nullable CursesForm form) {
        return FormDefaults.ofForm(form, meant -> meant.userPointer);
    }

    /** Sets the hook that is called on posting and after each change of page. */
    public static int set_form_init(@Nullable CursesForm form, @Nullable Consumer<CursesForm> func) {
        return FormDefaults.changeForm(form, meant -> meant.formInit = func);
    }

    /** Returns the hook that is called on posting and after each change of page. */
    public static @Nullable Consumer<CursesForm> form_init(@Nullable CursesForm form) {
        return FormDefaults.ofForm(form, meant -> meant.formInit);
    }

    /** Sets the hook that is called on unposting and before each change of page. */
    public static int set_form_term(@Nullable CursesForm form, @Nullable Consumer<CursesForm> func) {
        return FormDefaults.changeForm(form, meant -> meant.formTerm = func);
    }

    /** Returns the hook that is called on unposting and before each change of page. */
    public static @Nullable Consumer<CursesForm> form_term(@Nullable CursesForm form) {
        return FormDefaults.ofForm(form, meant -> meant.formTerm);
    }

    /** Sets the hook that is called on posting and after each change of field. */
    public static int set_field_init(@Nullable CursesForm form, @Nullable Consumer<CursesForm> func) {
        return FormDefaults.changeForm(form, meant -> meant.fieldInit = func);
    }

    /** Returns the hook that is called on posting and after each change of field. */
    public static @Nullable Consumer<CursesForm> field_init(@Nullable CursesForm form) {
        return FormDefaults.ofForm(form, meant -> meant.fieldInit);
    }

    /** Sets the hook that is called on unposting and before each change of field. */
    public static int set_field_term(@Nullable CursesForm form, @Nullable Consumer<CursesForm> func) {
        return FormDefaults.changeForm(form, meant -> meant.fieldTerm = func);
    }

    /** Returns the hook that is called on unposting and before each change of field. */
    public static @Nullable Consumer<CursesForm> field_term(@Nullable CursesForm form) {
        return FormDefaults.ofForm(form, meant -> meant.fieldTerm);
    }

    /** Draws a form in its subwindow, and lets the driver work on it. */
    public static int post_form(@Nullable CursesForm form) {
        return report(form == null ? E_BAD_ARGUMENT : FormFocus.post(form));
    }

    /** Erases a form's subwindow. Typing that has not reached the current field's buffer is dropped. */
    public static int unpost_form(@Nullable CursesForm form) {
        return report(form == null ? E_BAD_ARGUMENT : FormFocus.unpost(form));
    }

    /** Moves to a field, on any page, if the current one is valid. */
    public static int set_current_field(@Nullable CursesForm form, @Nullable FormField field) {
        return report(form == null || field == null ? E_BAD_ARGUMENT : FormFocus.setCurrent(form, field));
    }

    /** Returns a form's current field. */
    public static @Nullable FormField current_field(@Nullable CursesForm form) {
        return form == null ? null : form.current;
    }

    /** Leaves a form with no current field, without validation or hooks. */
    public static int unfocus_current_field(@Nullable CursesForm form) {
        return report(form == null ? E_BAD_ARGUMENT : FormFocus.unfocus(form));
    }

    /** Moves to a page, counted from 0, if the current field is valid. */
    public static int set_form_page(@Nullable CursesForm form, int n) {
        return report(form == null ? E_BAD_ARGUMENT : FormFocus.setPage(form, n));
    }

    /** Returns a form's current page, or {@code ERR}. */
    public static int form_page(@Nullable CursesForm form) {
        return form == null ? ERR : form.page;
    }

    /** Puts the window's cursor back in the current field. */
    public static int pos_form_cursor(@Nullable CursesForm form) {
        if (form == null || !form.posted) {
            return report(form == null ? E_BAD_ARGUMENT : E_NOT_POSTED);
        }
        return report(form.editor == null ? E_SYSTEM_ERROR : form.editor.placeCursor());
    }

    /** Returns whether the current field has text past the part in sight. */
    public static boolean data_ahead(@Nullable CursesForm form) {
        return form != null && form.editor != null && form.editor.hasDataAhead();
    }

    /** Returns whether the current field is scrolled. */
    public static boolean data_behind(@Nullable CursesForm form) {
        return form != null && form.editor != null && form.editor.firstRow + form.editor.firstColumn > 0;
    }

    // The driver

    /** Carries out a request or {@code KEY_MOUSE}, or types a byte of UTF-8 as {@code getch} returns it. */
    public static int form_driver(@Nullable CursesForm form, int c) {
        return report(FormDriver.narrow(form, c));
    }

    /** Types a code point if {@code type} is {@code OK}; with {@code KEY_CODE_YES}, takes a request or a click. */
    public static int form_driver_w(@Nullable CursesForm form, int type, int wch) {
        return report(FormDriver.wide(form, type, wch));
    }

    /** Returns a request's name, such as {@code NEXT_PAGE}. */
    public static @Nullable String form_request_name(int request) {
        FormRequest known = FormRequest.of(request);
        return known == null ? fail(E_BAD_ARGUMENT) : known.name();
    }

    /** Returns the request of a name, in either case, or {@code E_NO_MATCH}. */
    public static int form_request_by_name(@Nullable String name) {
        return FormRequest.code(name);
    }

    private static <T> T succeed(T result) {
        report(E_OK);
        return result;
    }
}
