/*
 * Runs FormScript's calls on the system's libformw. A line is a name, seven numbers, a bar and a text; the answer is a
 * line with the result, the callbacks that ran, and everything that can be read back. Each script runs in a process
 * of its own, from "begin" to "end", so that it has fresh defaults and a crash ends only that script.
 */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#define NCURSES_FIELD_INTERNALS char **strings; WINDOW *scratch;
#include <errno.h>
#include <form.h>
#include <locale.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wchar.h>

enum { FIELDS = 6 };
static FIELD *fields[FIELDS + 1];
static FORM *form;
static WINDOW *frame, *sub;
static FIELDTYPE *own, *linked;
static int quiet;
static char *words[] = {"one", "on", "Only", "two a", "b", NULL};

static void hook(const char *name, FORM *f) {
    if (!quiet) {
        printf("%s:%d:%d:%d ", name, form_page(f), field_index(current_field(f)), form_driver(f, REQ_NEXT_CHAR));
    }
}
static void on_form_init(FORM *f) { hook("formInit", f); }
static void on_form_term(FORM *f) { hook("formTerm", f); }
static void on_field_init(FORM *f) { hook("fieldInit", f); }
static void on_field_term(FORM *f) { hook("fieldTerm", f); }

static void *make_letter(va_list *list) { return (void *)(long)va_arg(*list, int); }
static bool lacks_letter(FIELD *f, const void *letter) {
    if (!quiet) {
        printf("check:%c ", (int)(long)letter);
    }
    return strchr(field_buffer(f, 0), (int)(long)letter) == NULL;
}
static bool choose_up(FIELD *f, const void *letter) { return set_field_buffer(f, 0, "up") == E_OK; }
static bool choose_none(FIELD *f, const void *letter) { return FALSE; }

static void begin(void) {
    newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
    start_color();
    mousemask(ALL_MOUSE_EVENTS, NULL);
    frame = newwin(14, 26, 1, 2);
    sub = derwin(frame, 10, 22, 2, 2);
    own = new_fieldtype(lacks_letter, NULL);
    set_fieldtype_arg(own, make_letter, NULL, NULL);
    set_fieldtype_choice(own, choose_up, choose_none);
    linked = link_fieldtype(TYPE_ENUM, own);
}

static int set_type(FIELD *f, int *n, char *text) {
    switch (n[1]) {
    case 0: return set_field_type(f, TYPE_ALPHA, n[2]);
    case 1: return set_field_type(f, TYPE_ALNUM, n[2]);
    case 2: return set_field_type(f, TYPE_ENUM, words, n[2], n[3]);
    case 3: return set_field_type(f, TYPE_INTEGER, n[2], (long)n[3], (long)n[4]);
    case 4: return set_field_type(f, TYPE_NUMERIC, n[2], (double)n[3], (double)n[4]);
    case 5: return set_field_type(f, TYPE_REGEXP, text);
    case 6: return set_field_type(f, TYPE_IPV4);
    case 7: return set_field_type(f, own, 'a' + n[2]);
    case 8: return set_field_type(f, linked, words, n[2], n[3], 'a');
    default: return set_field_type(f, NULL);
    }
}

/* ncurses 6.4 gives a copied or linked field none of the working space that field_buffer needs, and crashes there. */
static void equip(FIELD *f) {
    if (!f->strings) {
        f->strings = calloc(f->nbuf + 1, sizeof(char *));
    }
    if (!f->scratch) {
        f->scratch = newpad(1, 1);
    }
    wresize(f->scratch, 1, f->drows * f->dcols + 1);
}

static int click(int *n) {
    MEVENT event = {0, n[1], n[0], 0, n[2]};
    ungetmouse(&event);
    getch();
    quiet = n[3];
    int result = form_driver(form, KEY_MOUSE);
    quiet = 0;
    return result;
}

static int search(char *text) {
    regex_t regex;
    char *subject = strchr(text, '\t');
    *subject++ = 0;
    return regcomp(&regex, text, REG_EXTENDED | REG_NOSUB) ? -1 : !regexec(&regex, subject, 0, NULL, 0);
}

static int call(char *name, int *n, char *text) {
    FIELD *f = n[0] >= 0 && n[0] < FIELDS ? fields[n[0]] : NULL;
#define CALL(word, expression) if (!strcmp(name, word)) return expression
    CALL("begin", (begin(), 0));
    CALL("new", (fields[n[0]] = new_field(n[1], n[2], n[3], n[4], n[5], n[6])) ? 0 : errno);
    CALL("dup", (fields[n[0]] = dup_field(fields[n[1]], n[3], n[4])) ? 0 : errno);
    CALL("link", (fields[n[0]] = link_field(fields[n[1]], n[3], n[4])) ? 0 : errno);
    CALL("form", (form = new_form(fields)) ? 0 : errno);
    CALL("windows", set_form_win(form, frame) + set_form_sub(form, sub));
    CALL("hooks", set_form_init(form, on_form_init) + set_form_term(form, on_form_term)
        + set_field_init(form, on_field_init) + set_field_term(form, on_field_term));
    CALL("fields", set_form_fields(form, fields) ?: set_form_page(form, 0));
    CALL("move", move_field(f, n[1], n[2]));
    CALL("newPage", set_new_page(f, n[1]));
    CALL("on", field_opts_on(f, n[1]));
    CALL("off", field_opts_off(f, n[1]));
    CALL("max", set_max_field(f, n[1]));
    CALL("just", set_field_just(f, n[1]));
    CALL("fore", set_field_fore(f, n[1]));
    CALL("back", set_field_back(f, n[1]));
    CALL("pad", set_field_pad(f, n[1]));
    CALL("status", set_field_status(f, n[1]));
    CALL("buffer", set_field_buffer(f, n[1], text));
    CALL("type", set_type(f, n, text));
    CALL("formOpts", set_form_opts(form, n[0]));
    CALL("post", post_form(form));
    CALL("unpost", unpost_form(form));
    CALL("current", set_current_field(form, f));
    CALL("unfocus", unfocus_current_field(form));
    CALL("page", set_form_page(form, n[0]));
    CALL("cursor", (wmove(sub, 0, 0), pos_form_cursor(form)));
    CALL("driver", form_driver(form, n[0]));
    CALL("wide", form_driver_w(form, n[1], n[0]));
    CALL("click", click(n));
    CALL("search", search(text));
    abort();
}

static void print_window(void) {
    WINDOW *copy = dupwin(sub);
    long look = 0;
    printf(" cursor %d,%d %d,%d ", getcury(sub), getcurx(sub), getcury(frame), getcurx(frame));
    for (int y = 0; y < getmaxy(sub); y++) {
        for (int x = 0; x < getmaxx(sub); x++) {
            cchar_t cell;
            wchar_t text[CCHARW_MAX + 1];
            attr_t attributes;
            short pair;
            mvwin_wch(copy, y, x, &cell);
            getcchar(&cell, text, &attributes, &pair, NULL);
            if (look != (attributes >> 16) * 256 + pair) {
                look = (attributes >> 16) * 256 + pair;
                printf("<%lx>", look);
            }
            printf("%ls", text);
            x += wcwidth(text[0]) == 2; /* a right half may hold anything */
        }
        printf("|");
    }
    delwin(copy);
}

static void print_state(void) {
    for (FIELD **f = fields; *f; f++) {
        int rows, columns, most, extra;
        equip(*f);
        dynamic_field_info(*f, &rows, &columns, &most);
        field_info(*f, NULL, NULL, NULL, NULL, NULL, &extra);
        printf(" field %d %dx%d/%d %x %d %d", field_index(*f), rows, columns, most, field_opts(*f), field_status(*f),
            new_page(*f));
        for (int i = 0; i <= extra; i++) {
            printf(" [%s]", field_buffer(*f, i));
        }
    }
    if (form) {
        int rows, columns;
        scale_form(form, &rows, &columns);
        printf(" form %d %d %dx%d %d %d %d", form_page(form), field_index(current_field(form)), rows, columns,
            form_opts(form), current_field(form) && data_ahead(form), current_field(form) && data_behind(form));
        print_window();
    }
}

static void run(char **lines) {
    struct rlimit seconds = {5, 5}; /* of the processor, so that a busy machine ends no script */
    setrlimit(RLIMIT_CPU, &seconds);
    for (; strcmp(*lines, "end"); lines++) {
        char name[16];
        int n[7];
        sscanf(*lines, "%15s %d %d %d %d %d %d %d", name, n, n + 1, n + 2, n + 3, n + 4, n + 5, n + 6);
        printf("= %d", call(name, n, strchr(*lines, '|') + 1));
        print_state();
        printf("\n");
        fflush(stdout);
    }
}

int main(void) {
    static char *lines[1 << 16];
    char line[1024];
    int count = 0;
    if (!setlocale(LC_ALL, "C.UTF-8")) {
        return 1;
    }
    while (fgets(line, sizeof line, stdin)) {
        lines[count++] = strndup(line, strlen(line) - 1);
        if (!strcmp(line, "end\n")) {
            if (!fork()) {
                run(lines);
                _exit(0);
            }
            wait(NULL);
            printf("end\n");
            fflush(stdout);
            while (count) {
                free(lines[--count]);
            }
        }
    }
    return 0;
}
