/* Plays a scene on the system's ncursesw.   usage: ncurses_peer SCENE TERM OUT MICROSECONDS
 * Writes the frames to OUT and prints bytes=N us_per_frame=T, the best pass within the time given.
 * cc -O2 ncurses_peer.c -o ncurses_peer -lncursesw */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <arpa/inet.h>
#include <curses.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

typedef struct { char kind; int y, x, fg, bg, pair; attr_t attrs; wchar_t *text; } Op;
static Op *ops;
static int count, rows, cols, timing;

/* These two take the place of libc's for ncurses. The Java libraries make no system call while they are timed. */
ssize_t write(int fd, const void *bytes, size_t length) {
    struct iovec all = {(void *) bytes, length};
    return timing ? (ssize_t) length : writev(fd, &all, 1);
}

int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    if (old) memset(old, 0, sizeof *old);
    return 0;
}

static void load(const char *path) {
    FILE *in = fopen(path, "r");
    char *line = NULL, attrs[16];
    size_t size = 0;
    int room = 0, used;
    if (!in) { perror(path); exit(2); }
    while (getline(&line, &size, in) >= 0) {
        line[strcspn(line, "\n")] = 0;
        if (sscanf(line, "size %d %d", &rows, &cols) == 2) continue;
        if (count == room) ops = realloc(ops, (room = room * 2 + 1024) * sizeof *ops);
        Op *op = memset(&ops[count++], 0, sizeof *op);
        op->kind = line[0];
        sscanf(line, "cursor %d %d", &op->y, &op->x);
        if (sscanf(line, "put %d %d %d %d %15s%n", &op->y, &op->x, &op->fg, &op->bg, attrs, &used) == 5) {
            op->attrs = (strchr(attrs, 'B') ? A_BOLD : 0) | (strchr(attrs, 'R') ? A_REVERSE : 0)
                      | (strchr(attrs, 'U') ? A_UNDERLINE : 0);
            op->text = calloc(strlen(line + used), sizeof *op->text);
            mbstowcs(op->text, line + used + 1, strlen(line + used));
        }
    }
}

/* With `sink` set, copies what each refresh wrote to it into `out`. */
static int play(int sink, FILE *out, long *bytes) {
    int frames = 0, y = -1, x = -1;
    for (Op *op = ops; op < ops + count; op++) {
        if (op->kind == 'e') { attr_set(0, 0, NULL); erase(); }
        if (op->kind == 'c') { y = op->y; x = op->x; }
        if (op->kind == 'p') { attr_set(op->attrs, op->pair, NULL); mvaddwstr(op->y, op->x, op->text); }
        if (op->kind != 'r') continue;
        leaveok(stdscr, y < 0);
        if (y >= 0) move(y, x);
        refresh();
        y = x = -1;
        frames++;
        if (!out) continue;
        size_t written = lseek(sink, 0, SEEK_END) - *bytes;
        char *buffer = malloc(written);
        ssize_t n = pread(sink, buffer, written, *bytes);
        uint32_t length = htonl(n);
        fwrite(&length, 4, 1, out);
        fwrite(buffer, 1, n, out);
        free(buffer);
        *bytes += n;
    }
    return frames;
}

static double now(clockid_t clock) {
    struct timespec t;
    clock_gettime(clock, &t);
    return t.tv_sec * 1e6 + t.tv_nsec / 1e3;
}

int main(int argc, char **argv) {
    if (argc != 5) return fputs("usage: ncurses_peer SCENE TERM OUT MICROSECONDS\n", stderr), 2;
    setlocale(LC_ALL, "C.UTF-8");
    load(argv[1]);
    char number[16];
    setenv("LINES", (sprintf(number, "%d", rows), number), 1);
    setenv("COLUMNS", (sprintf(number, "%d", cols), number), 1);
    FILE *sink = tmpfile(), *out = fopen(argv[3], "w");
    if (!out) return perror(argv[3]), 2;
    if (!newterm(argv[2], sink, fopen("/dev/null", "r"))) return fprintf(stderr, "no terminfo for %s\n", argv[2]), 2;
    start_color(); use_default_colors(); idlok(stdscr, TRUE); typeahead(-1);
    for (Op *op = ops; op < ops + count; op++)
        if (op->kind == 'p' && (op->fg != -1 || op->bg != -1)) op->pair = alloc_pair(op->fg, op->bg);
    long bytes = 0;
    play(fileno(sink), out, &bytes);
    fclose(out);
    timing = 1;
    double best = 1e18, deadline = now(CLOCK_MONOTONIC) + atof(argv[4]);
    do {
        double start = now(CLOCK_THREAD_CPUTIME_ID);
        int frames = play(-1, NULL, NULL);
        double each = (now(CLOCK_THREAD_CPUTIME_ID) - start) / frames;
        if (each < best) best = each;
    } while (now(CLOCK_MONOTONIC) < deadline);
    printf("bytes=%ld us_per_frame=%.2f\n", bytes, best);
    return 0;
}
