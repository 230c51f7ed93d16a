/* The functions whose arguments depend on a format or a field type, and may not be integers. */
#define _GNU_SOURCE
#define NCURSES_NOMACROS
#include <curses.h>
#include <dlfcn.h>
#include <form.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include "mirror.h"

static void write_double(double value) {
    fprintf(trace_file, ",{\"double\":\"%a\"}", value);
}

static void write_long(long value) {
    fprintf(trace_file, ",{\"long\":%ld}", value);
}

static void write_string(const char *text, int limit) {
    fputc(',', trace_file);
    text && limit >= 0 ? write_bytes(text, strnlen(text, limit)) : write_text(text);
}

static void write_formatted(const char *format, va_list arguments) {
    for (const char *at = format; (at = strchr(at, '%')) && *++at; at++) {
        int precision = -1, is_long = 0;
        for (; *at && !strchr("%diouxXcspneEfFgGaA", *at); at++) {
            if (*at == '*') {
                int number = va_arg(arguments, int);
                precision = at[-1] == '.' ? number : precision;
                fprintf(trace_file, ",%d", number);
            }
            precision = *at == '.' ? atoi(at + 1) : precision;
            is_long |= strchr("lzjt", *at) != NULL;
        }
        if (!*at) {
            return;
        } else if (*at == 's' && is_long) {
            char *text;
            write_string(asprintf(&text, "%.*ls", precision, va_arg(arguments, wchar_t *)) < 0 ? NULL : text, -1);
        } else if (*at == 's') {
            write_string(va_arg(arguments, char *), precision);
        } else if (strchr("eEfFgGaA", *at)) {
            write_double(va_arg(arguments, double));
        } else if (*at == 'p' || (is_long && *at != 'c')) {
            write_long(va_arg(arguments, long));
        } else if (*at != '%') {
            fprintf(trace_file, ",%d", va_arg(arguments, int));
        }
    }
}

/* The name tells which of the window and the place the program gave. */
static int print(const char *name, WINDOW *window, int y, int x, const char *format, va_list arguments) {
    int outermost = depth == 0, moves = name[0] == 'm';
    if (outermost) {
        begin_call(name);
        if (strstr(name, "wprintw") || name[0] == 'v') {
            fputc(',', trace_file);
            write_handle(window);
        }
        if (moves) {
            fprintf(trace_file, ",%d,%d", y, x);
        }
        write_string(format, -1);
        va_list copy;
        va_copy(copy, arguments);
        write_formatted(format, copy);
        va_end(copy);
        fputs("]\n", trace_file);
    }
    depth++;
    int result = moves && wmove(window, y, x) == ERR ? ERR : REAL(vw_printw)(window, format, arguments);
    depth--;
    if (outermost) {
        end_call(result, window);
    }
    return result;
}

#define PRINT(window, y, x) \
    va_list arguments; \
    va_start(arguments, format); \
    int result = print(__func__, window, y, x, format, arguments); \
    va_end(arguments); \
    return result

int printw(const char *format, ...) { PRINT(stdscr, 0, 0); }
int wprintw(WINDOW *window, const char *format, ...) { PRINT(window, 0, 0); }
int mvprintw(int y, int x, const char *format, ...) { PRINT(stdscr, y, x); }
int mvwprintw(WINDOW *window, int y, int x, const char *format, ...) { PRINT(window, y, x); }
int vw_printw(WINDOW *window, const char *format, va_list arguments) { return print(__func__, window, 0, 0, format, arguments); }

int set_field_type(FIELD *field, FIELDTYPE *type, ...) {
    va_list arguments;
    va_start(arguments, type);
    long first = va_arg(arguments, long), second = va_arg(arguments, long), third = va_arg(arguments, long);
    double low = type == TYPE_NUMERIC ? va_arg(arguments, double) : 0;
    double high = type == TYPE_NUMERIC ? va_arg(arguments, double) : 0;
    va_end(arguments);
    int outermost = depth == 0;
    if (outermost) {
        begin_call(__func__);
        fputc(',', trace_file);
        write_handle(field);
        fputc(',', trace_file);
        write_handle(type);
        if (type == TYPE_ALPHA || type == TYPE_ALNUM || type == TYPE_INTEGER || type == TYPE_NUMERIC) {
            fprintf(trace_file, ",%d", (int) first);
        }
        if (type == TYPE_INTEGER) {
            write_long(second);
            write_long(third);
        } else if (type == TYPE_NUMERIC) {
            write_double(low);
            write_double(high);
        } else if (type == TYPE_REGEXP) {
            write_string((char *) first, -1);
        } else if (type == TYPE_ENUM) {
            fputs(",[", trace_file);
            for (char **word = (char **) first; *word; word++) {
                fputs(word == (char **) first ? "" : ",", trace_file);
                write_text(*word);
            }
            fprintf(trace_file, "],%s,%s", (int) second ? "true" : "false", (int) third ? "true" : "false");
        }
        fputs("]\n", trace_file);
    }
    depth++;
    int result = REAL(set_field_type)(field, type, first, second, third, low, high);
    depth--;
    if (outermost) {
        end_call(result, NULL);
    }
    return result;
}

/* A field type is known by its address, which differs from run to run. */
__attribute__((constructor(102))) static void name_field_types(void) {
#define NAME(type) fprintf(trace_file, "[\"constant\",\"%p\",\"" #type "\"]\n", (void *) type)
    NAME(TYPE_ALPHA);
    NAME(TYPE_ALNUM);
    NAME(TYPE_ENUM);
    NAME(TYPE_INTEGER);
    NAME(TYPE_NUMERIC);
    NAME(TYPE_REGEXP);
    NAME(TYPE_IPV4);
}
