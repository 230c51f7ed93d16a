/* Writes down the program's calls, their results, and the libraries' calls back into the program. */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <wchar.h>
#include "mirror.h"

int depth, in_putc;

void write_bytes(const char *bytes, long length) {
    fputc('"', trace_file);
    for (long i = 0; i < length; i++) {
        unsigned char byte = bytes[i];
        if (byte < ' ' || byte > '~' || byte == '"' || byte == '\\') {
            fprintf(trace_file, "\\u%04x", byte);
        } else {
            fputc(byte, trace_file);
        }
    }
    fputc('"', trace_file);
}

void write_text(const char *text) {
    if (text == NULL || text == (char *) -1) {
        fputs("null", trace_file);
    } else {
        write_bytes(text, strlen(text));
    }
}

void write_handle(const void *handle) {
    if (handle == NULL) {
        fputs("null", trace_file);
    } else if (handle == stdscr || handle == curscr) {
        write_text(handle == stdscr ? "stdscr" : "curscr");
    } else if (handle == cur_term) {
        write_text("cur_term");
    } else {
        fprintf(trace_file, "\"%p\"", handle);
    }
}

static void write_cell(const cchar_t *cell) {
    int pair = cell->ext_color ? cell->ext_color : (int) PAIR_NUMBER(cell->attr);
    fprintf(trace_file, "[%d,%d", (int) (cell->attr & A_ATTRIBUTES & ~A_COLOR), pair);
    for (int i = 0; i < CCHARW_MAX && cell->chars[i]; i++) {
        fprintf(trace_file, ",%d", cell->chars[i]);
    }
    fputc(']', trace_file);
}

/* The rest of a file, which is left where it was. */
static void write_file(FILE *file) {
    long start = ftell(file);
    fseek(file, 0, SEEK_END);
    long length = ftell(file) - start;
    char *bytes = malloc(length + 1);
    fseek(file, start, SEEK_SET);
    write_bytes(bytes, fread(bytes, 1, length, file));
    fseek(file, start, SEEK_SET);
    free(bytes);
}

#define WRITE_ARRAY(more, write_element) \
    fputc('[', trace_file); \
    for (int i = 0; (limit < 0 || i < limit) && (more); i++) { \
        fputs(i ? "," : "", trace_file); \
        write_element; \
    } \
    fputc(']', trace_file)

/* An array or a string ends at its null, or after `limit` elements unless that is negative. */
static void write_pointer(enum kind kind, void *pointer, int limit) {
    switch (kind) {
    case K_TEXT: case K_TEXT_N: case K_BYTES: case K_OUT_TEXT: case K_PATH_OUT:
        limit < 0 ? write_text(pointer) : write_bytes(pointer, strnlen(pointer, limit));
        break;
    case K_WIDE: case K_WIDE_N: case K_OUT_WIDE: case K_CHTYPES: case K_CHTYPES_N: case K_OUT_CHTYPES:
        WRITE_ARRAY(((int *) pointer)[i], fprintf(trace_file, "%d", ((int *) pointer)[i]));
        break;
    case K_CELLS: case K_CELLS_N: case K_OUT_CELLS:
        WRITE_ARRAY(((cchar_t *) pointer)[i].chars[0], write_cell((cchar_t *) pointer + i));
        break;
    case K_HANDLES:
        WRITE_ARRAY(((void **) pointer)[i], write_handle(((void **) pointer)[i]));
        break;
    case K_CELL: case K_OUT_CELL:
        write_cell(pointer);
        break;
    case K_EVENT: case K_OUT_EVENT: {
        MEVENT *event = pointer;
        fprintf(trace_file, "[%d,%d,%d]", event->y, event->x, (int) event->bstate);
        break;
    }
    case K_PAIR_OPTS: case K_INOUT_INT: case K_OUT_INT:
        fprintf(trace_file, "%d", *(int *) pointer);
        break;
    case K_OUT_SHORT:
        fprintf(trace_file, "%d", *(short *) pointer);
        break;
    case K_STREAM_IN:
        write_file(pointer);
        break;
    case K_PATH_IN: {
        FILE *file = fopen(pointer, "rb");
        if (file) {
            write_file(file);
            fclose(file);
        } else {
            write_text(NULL);
        }
        break;
    }
    default:
        write_handle(pointer);
    }
}

static void write_value(enum kind kind, long value, int limit) {
    fputc(',', trace_file);
    if (kind == K_INT || kind == K_SHORT || kind == K_CHAR || kind == K_BOOL) {
        fprintf(trace_file, "%d", kind == K_INT ? (int) value : kind == K_SHORT ? (short) value : (unsigned char) value);
    } else if (value == 0 || kind == K_VOID || kind == K_SKIP) {
        fputs("null", trace_file);
    } else {
        write_pointer(kind, (void *) value, limit);
    }
}

/* Callbacks. The libraries are given a trampoline in place of each of the program's functions. */

static struct callback {
    enum kind kind;
    long (*function)(long, long);
} callbacks[32];

static long call_back(struct callback *callback, long first, long second) {
    enum kind kind = callback->kind;
    int outer = depth;
    fprintf(trace_file, "[\"callback\",\"%p\"", (void *) callback->function);
    write_value(kind == K_CHAR_CHECK ? K_INT : kind == K_PUTC ? K_CHAR : K_HANDLE, first, -1);
    fputs("]\n", trace_file);
    depth = 0;
    in_putc += kind == K_PUTC;
    long result = callback->function(first, second);
    in_putc -= kind == K_PUTC;
    depth = outer;
    fputs("[\"back\"", trace_file);
    write_value(kind == K_HOOK ? K_VOID : kind == K_FIELD_CHECK || kind == K_CHAR_CHECK ? K_BOOL : K_INT, result, -1);
    fputs("]\n", trace_file);
    return result;
}

#define EIGHT(each, n) each(n##0) each(n##1) each(n##2) each(n##3) each(n##4) each(n##5) each(n##6) each(n##7)
#define ALL(each) EIGHT(each, 0) EIGHT(each, 01) EIGHT(each, 02) EIGHT(each, 03)
#define DEFINE(n) static long trampoline##n(long first, long second) { return call_back(&callbacks[n], first, second); }
#define LIST(n) trampoline##n,
ALL(DEFINE)
static long (*const trampolines[])(long, long) = {ALL(LIST)};

static long trampoline_for(enum kind kind, long function) {
    for (size_t i = 0; i < sizeof callbacks / sizeof *callbacks; i++) {
        if (!callbacks[i].function || ((long) callbacks[i].function == function && callbacks[i].kind == kind)) {
            callbacks[i] = (struct callback) {kind, (long (*)(long, long)) function};
            return (long) trampolines[i];
        }
    }
    fputs("mirror: the program has too many callbacks\n", stderr);
    abort();
}

/* Calls. */

void begin_call(const char *name) {
    note_call(name);
    fprintf(trace_file, "[\"call\",\"%s\"", name);
}

/* C's macros read a window's cursor, size and place with no call, so these follow every call on a window. */
static void write_return(WINDOW *window) {
    fputs("[\"return\",", trace_file);
    if (window && window != curscr) {
        fprintf(trace_file, "[%d,%d,%d,%d,%d,%d]", getcury(window), getcurx(window), getmaxy(window), getmaxx(window),
                getbegy(window), getbegx(window));
    } else {
        fputs("null", trace_file);
    }
}

void end_call(long result, void *window) {
    write_return(window);
    fprintf(trace_file, ",%d]\n", (int) result);
}

static long call_real(struct function *function, long *a) {
    if (!function->real) {
        function->real = dlsym(RTLD_NEXT, function->name);
        function->updates = strcmp(function->name, "doupdate_sp") == 0;
    }
    if (function->updates) {
        note_update();
    }
    depth++;
    long result = function->real(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10]);
    depth--;
    return result;
}

static int is_counted(enum kind kind) {
    return kind == K_TEXT_N || kind == K_WIDE_N || kind == K_CELLS_N || kind == K_CHTYPES_N;
}

long intercept(struct function *function, long *arguments) {
    if (depth > 0) {
        return call_real(function, arguments);
    }
    const unsigned char *kinds = function->parameters;
    begin_call(function->name);
    for (int i = 0; kinds[i]; i++) {
        write_value(kinds[i] >= K_OUT_INT ? K_SKIP : kinds[i], arguments[i], is_counted(kinds[i]) ? arguments[i + 1] : -1);
        if (kinds[i] >= K_HOOK && kinds[i] <= K_USE && arguments[i]) {
            arguments[i] = trampoline_for(kinds[i], arguments[i]);
        }
    }
    fputs("]\n", trace_file);

    long result = call_real(function, arguments);

    int error = errno;
    write_return(function->result == K_WINDOW ? (WINDOW *) result : kinds[0] == K_WINDOW ? (WINDOW *) arguments[0] : NULL);
    write_value(function->result, result, -1);
    int failed = function->result == K_BOOL ? !(char) result : function->result != K_VOID && (int) result < 0;
    for (int i = 0; kinds[i]; i++) {
        if (kinds[i] >= K_OUT_INT || kinds[i] == K_INOUT_INT) {
            int counted = kinds[i + 1] == K_INT && kinds[i] != K_OUT_CELL;
            write_value(failed ? K_SKIP : kinds[i], arguments[i], counted ? arguments[i + 1] : -1);
        }
    }
    fputs("]\n", trace_file);
    errno = error;
    return result;
}
