/* Plays the lines of InputAgreementTest on the system's ncurses, on a pseudo-terminal, and answers each with a line. */
#define _XOPEN_SOURCE_EXTENDED
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

static int master, slave;

/* The driver must leave erasing to ncurses, as it would if the keys came after the read had begun. */
static void type(const char *hex) {
    unsigned char bytes[256];
    size_t count = 0;
    struct termios modes, unedited;
    tcgetattr(slave, &modes);
    unedited = modes;
    unedited.c_cc[VERASE] = unedited.c_cc[VKILL] = _POSIX_VDISABLE;
    tcsetattr(slave, TCSANOW, &unedited);
    while (sscanf(hex + 2 * count, "%2hhx", &bytes[count]) == 1) count++;
    if (write(master, bytes, count) < 0) exit(1);
    /* Polling makes the driver take the bytes in now, under the present modes. */
    poll(&(struct pollfd){slave, POLLIN, 0}, 1, 0);
    tcsetattr(slave, TCSANOW, &modes);
}

static void read_keys(int wide) {
    for (;;) {
        wint_t key = 0;
        int status = wide ? get_wch(&key) : OK;
        if (!wide) key = getch();
        /* In cooked mode, ncurses returns bytes as signed. */
        if ((int) key < ERR) key &= 0xff;
        printf("%s%d ", status == KEY_CODE_YES ? "key" : "", (int) key);
        if (status == ERR || (int) key == ERR || key == '\n' || key == '\r') return;
    }
}

static void play(const char *name, const char *argument) {
    int n = atoi(argument);
#define PLAIN(f) if (!strcmp(name, #f)) printf("%d ", f());
#define GIVEN(f, ...) if (!strcmp(name, #f)) printf("%d ", f(__VA_ARGS__));
    PLAIN(cbreak) PLAIN(nocbreak) PLAIN(raw) PLAIN(noraw) PLAIN(echo) PLAIN(noecho) PLAIN(nl) PLAIN(nonl)
    PLAIN(def_prog_mode) PLAIN(reset_prog_mode) PLAIN(savetty) PLAIN(resetty) PLAIN(flushinp) PLAIN(erase)
    GIVEN(halfdelay, n) GIVEN(keypad, stdscr, n) GIVEN(meta, stdscr, n) GIVEN(intrflush, stdscr, n)
    GIVEN(notimeout, stdscr, n) GIVEN(ungetch, n) GIVEN(unget_wch, n) GIVEN(keyok, KEY_F(5), n)
    if (!strcmp(name, "getch") || !strcmp(name, "get_wch")) {
        type(argument);
        read_keys(name[3] == '_');
    } else if (!strcmp(name, "getn_wstr")) {
        wint_t line[8] = {0};
        type(argument);
        getn_wstr(line, 5);
        printf("<%ls> ", (wchar_t *) line);
    }
    int y = getcury(stdscr), x = getcurx(stdscr);
    printf("keypad=%d at %d,%d", is_keypad(stdscr), y, x);
    for (int row = 0; row <= y; row++) {
        wchar_t text[256];
        mvinnwstr(row, 0, text, 255);
        printf("|%ls", text);
    }
    move(y, x);
    putchar('@');
    fflush(stdout);
}

/* One script, whose calls have semicolons between them. */
static void play_all(char *script) {
    if (openpty(&master, &slave, NULL, NULL, &(struct winsize){.ws_row = 24, .ws_col = 40}) < 0) exit(1);
    fcntl(master, F_SETFL, O_NONBLOCK);
    newterm("xterm-256color", fdopen(slave, "w"), fdopen(slave, "r"));
    /* What is typed is there before each read, so a wait could only be for ever. */
    nodelay(stdscr, TRUE);
    for (char *call = strtok(script, ";\n"); call; call = strtok(NULL, ";\n")) {
        char name[32], argument[512] = "", sent[4096];
        sscanf(call, "%31s %511s", name, argument);
        alarm(20);
        play(name, argument);
        while (read(master, sent, sizeof sent) > 0) continue;
    }
}

int main(void) {
    static char script[65536];
    setlocale(LC_ALL, "C.UTF-8");
    unsetenv("LINES");
    unsetenv("COLUMNS");
    while (fgets(script, sizeof script, stdin)) {
        if (fork() == 0) {
            play_all(script);
            _exit(0);
        }
        wait(NULL);
        puts("");
        fflush(stdout);
    }
    return 0;
}
