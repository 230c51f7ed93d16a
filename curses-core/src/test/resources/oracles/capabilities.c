/* For each terminal named on a line, prints on a line what ncurses answers for it: KIND:NAME=VALUE, strings in hex. */
#include <curses.h>
#include <stdio.h>
#include <string.h>
#include <term.h>

static void string(const char *kind, const char *name, const char *value) {
    printf("%s:%s=%s", kind, name, value == NULL ? "null" : "");
    for (; value != NULL && *value != 0; value++) {
        printf("%02x", *value & 0xff);
    }
    putchar(' ');
}

int main(void) {
    char name[100];
    use_env(FALSE);
    while (scanf("%99s", name) == 1) {
        int found;
        if (setupterm(name, 1, &found) == OK) {
            TERMTYPE *type = (TERMTYPE *) cur_term;
            char **extended = type->ext_Names;
            for (int i = 0; i < type->num_Booleans; i++) {
                const char *id = i < BOOLCOUNT ? boolnames[i] : *extended++;
                printf("flag:%s=%d ", id, tigetflag(id));
            }
            for (int i = 0; i < type->num_Numbers; i++) {
                const char *id = i < NUMCOUNT ? numnames[i] : *extended++;
                printf("number:%s=%d ", id, tigetnum(id));
            }
            for (int i = 0; i < type->num_Strings; i++) {
                const char *id = i < STRCOUNT ? strnames[i] : *extended++;
                string("string", id, tigetstr(id));
            }
            tgetent(NULL, name);
            for (int i = 0; i < BOOLCOUNT; i++) {
                printf("capflag:%s=%d ", boolcodes[i], tgetflag(boolcodes[i]));
            }
            for (int i = 0; i < NUMCOUNT; i++) {
                printf("capnumber:%s=%d ", numcodes[i], tgetnum(numcodes[i]));
            }
            for (int i = 0; i < STRCOUNT; i++) {
                string("capstring", strcodes[i], tgetstr(strcodes[i], NULL));
            }
        }
        putchar('\n');
    }
    return 0;
}
