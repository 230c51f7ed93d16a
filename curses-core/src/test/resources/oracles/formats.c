/*
 * Answers a line for each line read, with the C library's printf and sscanf. Fields are separated by '|'.
 *   p|TYPE|FORMAT|WIDTH|PRECISION|VALUE   the format takes the three as %1$, %2$ and %3$ would be, in that order
 *   s|TYPES|FORMAT|INPUT                  prints the result, and then what was stored for each type
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void print(char type, const char *format, char *rest) {
    int width = atoi(strsep(&rest, "|"));
    int precision = atoi(strsep(&rest, "|"));
    if (type == 'i') {
        printf(format, width, precision, atoi(rest));
    } else if (type == 'l') {
        printf(format, width, precision, atol(rest));
    } else if (type == 'd') {
        printf(format, width, precision, strtod(rest, NULL));
    } else {
        printf(format, width, precision, rest);
    }
}

static void scan(const char *types, const char *format, const char *input) {
    union { signed char b; short h; int i; long l; float f; double d; char s[256]; } v[5];
    memset(v, 0, sizeof v);
    printf("%d", sscanf(input, format, v, v + 1, v + 2, v + 3, v + 4));
    for (int i = 0; types[i] != 0; i++) {
        double real = types[i] == 'f' ? v[i].f : v[i].d;
        switch (types[i]) {
            case 'b': printf("|%d", v[i].b); break;
            case 'B': printf("|%d", v[i].b & 0xff); break;
            case 'h': printf("|%d", v[i].h); break;
            case 'H': printf("|%d", v[i].h & 0xffff); break;
            case 'i': printf("|%d", v[i].i); break;
            case 'l': printf("|%ld", v[i].l); break;
            case 's': printf("|%s", v[i].s); break;
            default: real != real ? printf("|nan") : printf("|%a", real);
        }
    }
}

int main(void) {
    char line[1024];
    while (fgets(line, sizeof line, stdin) != NULL) {
        line[strcspn(line, "\n")] = 0;
        char *rest = line + 2;
        char *types = strsep(&rest, "|");
        char *format = strsep(&rest, "|");
        line[0] == 'p' ? print(types[0], format, rest) : scan(types, format, rest);
        putchar('\n');
    }
    return 0;
}
