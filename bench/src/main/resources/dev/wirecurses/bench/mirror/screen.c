/* Writes down what ncurses holds the terminal to be showing: the cells of curscr that have changed, and the cursor. */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include "mirror.h"

/* The layout of a window's row. win_wch would hide which half of a wide character a cell is. */
struct ldat {
    cchar_t *text;
    NCURSES_SIZE_T first_changed, last_changed, old_index;
};

struct shown {
    int attributes, foreground, background, half;
    wchar_t text[CCHARW_MAX];
};

static int usual_foreground, usual_background;

static void colors_of(int pair, int *foreground, int *background) {
    static __typeof__(&extended_pair_content) content;
    content = content ? content : REAL(extended_pair_content);
    if (COLORS == 0 || content(pair, foreground, background) == ERR) {
        *foreground = *background = -1;
    }
}

/* reset_color_pairs zeroes the entry for pair 0, but ncurses goes on drawing it as before. */
static void note_usual_colors(void) {
    int foreground, background;
    depth++;
    colors_of(0, &foreground, &background);
    depth--;
    if (foreground || background) {
        usual_foreground = foreground;
        usual_background = background;
    }
}

static struct shown shown_for(const cchar_t *cell) {
    struct shown shown = {cell->attr & A_ATTRIBUTES & ~A_COLOR & ~A_ALTCHARSET, -1, -1, cell->attr & A_CHARTEXT};
    int pair = cell->ext_color ? cell->ext_color : (int) PAIR_NUMBER(cell->attr);
    if (pair != 0) {
        colors_of(pair, &shown.foreground, &shown.background);
    }
    shown.foreground = shown.foreground < 0 ? usual_foreground : shown.foreground;
    shown.background = shown.background < 0 ? usual_background : shown.background;
    for (int i = 0; i < CCHARW_MAX && cell->chars[i]; i++) {
        shown.text[i] = cell->chars[i];
    }
    if ((cell->attr & A_ALTCHARSET) && shown.text[0] < 128 && NCURSES_WACS(shown.text[0])->chars[0]) {
        shown.text[0] = NCURSES_WACS(shown.text[0])->chars[0];
    }
    return shown;
}

static struct shown *picture;
static int rows, columns, is_updated;

void note_update(void) {
    is_updated = 1;
}

/* A pair's new colours reach the terminal only with the next update, so this must come before they are defined. */
void capture_screen(void) {
    if (!curscr) {
        return;
    }
    note_usual_colors();
    if ((!is_updated && !picture) || (!is_updated && rows == getmaxy(curscr) && columns == getmaxx(curscr))) {
        return;
    }
    is_updated = 0;
    rows = getmaxy(curscr);
    columns = getmaxx(curscr);
    picture = realloc(picture, rows * columns * sizeof *picture);
    depth++;
    for (int at = 0; at < rows * columns; at++) {
        struct shown now = shown_for(&curscr->_line[at / columns].text[at % columns]);
        /* A terminal is sent the left half alone, and ncurses does not always fill in the right. */
        if (now.half > 1 && at % columns > 0 && picture[at - 1].half == 1) {
            now = picture[at - 1];
            now.half = 2;
        } else if (now.half < 2) {
            now.half = wcwidth(now.text[0]) == 2;
        }
        picture[at] = now;
    }
    depth--;
}

static void write_changes(void) {
    static struct shown *last;
    static int last_rows, last_columns;
    size_t size = rows * columns * sizeof *last;
    if (last_rows != rows || last_columns != columns) {
        last_rows = rows;
        last_columns = columns;
        last = memset(realloc(last, size), 0xff, size);
    }
    fprintf(trace_file, ",%d,%d,%d,%d", rows, columns, is_leaveok(newscr) ? -1 : getcury(curscr), getcurx(curscr));
    for (int at = 0; at < rows * columns; at++) {
        struct shown *now = &picture[at];
        if (memcmp(now, &last[at], sizeof *now) != 0) {
            fprintf(trace_file, ",[%d,%d,%d,%d,%d", at, now->attributes, now->foreground, now->background, now->half);
            for (int i = 0; i < CCHARW_MAX && now->text[i]; i++) {
                fprintf(trace_file, ",%d", now->text[i]);
            }
            fputc(']', trace_file);
        }
    }
    memcpy(last, picture, size);
}

void write_screen(void) {
    depth++;
    write_output();
    fputs("[\"screen\"", trace_file);
    capture_screen();
    if (curscr && picture && !isendwin()) {
        write_changes();
    }
    fputs("]\n", trace_file);
    depth--;
}
