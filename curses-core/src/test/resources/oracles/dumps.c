/*
 * The ncurses side of DumpsAgreementTest.
 *
 *   dumps write FILE   draws sample windows, saves them all in FILE, and describes them
 *   dumps read FILE    describes each window in FILE
 *   dumps screen FILE  restores the screen from FILE, describes it, and dumps it there again with a word added
 */
#define _XOPEN_SOURCE 700
#define _XOPEN_SOURCE_EXTENDED
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

/* Line drawing is given as the character that it stands for. */
static void describe_cell(const cchar_t *cell) {
    wchar_t text[CCHARW_MAX + 1];
    attr_t attributes;
    short unused;
    int pair;
    getcchar(cell, text, &attributes, &unused, &pair);
    if (attributes & A_ALTCHARSET) {
        text[0] = NCURSES_WACS(text[0])->chars[0];
    }
    printf("%ls/%x/%d ", text, (unsigned) (attributes & ~A_ALTCHARSET) >> 16, pair);
}

static void describe_rows(WINDOW *window) {
    for (int y = 0; y < getmaxy(window); y++) {
        for (int x = 0; x < getmaxx(window);) {
            cchar_t cell;
            mvwin_wch(window, y, x, &cell);
            describe_cell(&cell);
            x += wcwidth(cell.chars[0]) == 2 ? 2 : 1;
        }
        puts("");
    }
}

static void describe(WINDOW *window) {
    int top, bottom, pair;
    attr_t attributes;
    short unused;
    cchar_t background;
    wgetscrreg(window, &top, &bottom);
    wattr_get(window, &attributes, &unused, &pair);
    wgetbkgrnd(window, &background);
    printf("size %d %d at %d %d cursor %d %d region %d %d delay %d pen %x/%d flags %d%d%d%d%d%d%d%d%d%d ",
           getmaxy(window), getmaxx(window), getbegy(window), getbegx(window), getcury(window), getcurx(window), top,
           bottom, wgetdelay(window), (unsigned) attributes >> 16, pair, is_pad(window), is_cleared(window),
           is_idcok(window), is_idlok(window), is_immedok(window), is_keypad(window), is_leaveok(window),
           is_notimeout(window), is_scrollok(window), is_syncok(window));
    describe_cell(&background);
    puts("");
    describe_rows(window);
}

static void save(WINDOW *window, FILE *file) {
    putwin(window, file);
    describe(window);
}

static void write_samples(FILE *file) {
    WINDOW *window = newwin(4, 24, 1, 2);
    box(window, 0, 0);
    mvwaddstr(window, 1, 1, "a\\s {b} \\{BOLD} 1:é^");
    mvwaddstr(window, 2, 1, "日本e\u0301\u0323😀π→語\u0301.");
    save(window, file);

    window = newwin(2, 20, 0, 0);
    for (int bit = 16; bit < 23; bit++) {
        waddch(window, 'q' | 1u << bit);
    }
    waddch(window, 'x' | A_BOLD | A_DIM);
    waddch(window, 'y' | A_BOLD);
    for (int pair = 0; pair < 2000; pair = pair * 3 + 1) {
        wattr_set(window, A_NORMAL, 0, &pair);
        waddstr(window, "p");
    }
    save(window, file);

    window = newwin(5, 6, 3, 0);
    wbkgd(window, '.' | A_BOLD | COLOR_PAIR(3));
    wattr_set(window, A_UNDERLINE, 2, NULL);
    mvwaddstr(window, 2, 1, "ab c");
    wsetscrreg(window, 1, 3);
    wtimeout(window, 250);
    save(derwin(window, 2, 4, 1, 1), file);
    save(window, file);

    WINDOW *pad = newpad(8, 3);
    mvwaddstr(pad, 7, 0, "z");
    save(pad, file);
    prefresh(pad, 6, 0, 2, 3, 3, 5);
    save(pad, file);

    for (int flag = 0; flag < 9; flag++) {
        window = newwin(2, 2, 0, 0);
        clearok(window, flag == 0);
        idcok(window, flag == 1);
        idlok(window, flag == 2);
        immedok(window, flag == 3);
        keypad(window, flag == 4);
        leaveok(window, flag == 5);
        notimeout(window, flag == 6);
        scrollok(window, flag == 7);
        syncok(window, flag == 8);
        nodelay(window, flag == 0);
        save(window, file);
    }

    /* This one comes last, because ncurses 6.4 writes these attributes but reads them as others. */
    window = newwin(2, 10, 0, 0);
    for (int bit = 23; bit < 32; bit++) {
        waddch(window, 'x' | A_BOLD | 1u << bit);
    }
    save(window, file);
}

int main(int count, char **arguments) {
    FILE *nowhere = fopen("/dev/null", "r+");
    setlocale(LC_ALL, "C.UTF-8");
    setenv("LINES", "6", 1);
    setenv("COLUMNS", "30", 1);
    if (count != 3 || !newterm("xterm-256color", nowhere, nowhere)) {
        return 2;
    }
    start_color();
    if (strcmp(arguments[1], "write") == 0) {
        write_samples(fopen(arguments[2], "w"));
    } else if (strcmp(arguments[1], "read") == 0) {
        FILE *file = fopen(arguments[2], "r");
        for (int next; (next = getc(file)) != EOF;) {
            ungetc(next, file);
            WINDOW *window = getwin(file);
            if (!window) {
                return 1;
            }
            describe(window);
        }
    } else {
        refresh();
        if (scr_restore(arguments[2]) != OK) {
            return 1;
        }
        doupdate();
        describe_rows(dupwin(newscr));
        mvaddstr(5, 0, "ncurses");
        refresh();
        return scr_dump(arguments[2]) != OK;
    }
    return 0;
}
