/*
 * Puts the program on a pseudo-terminal of its own and plays the user. A key is typed only when the program waits for
 * one, and time passes only when it sleeps or a wait runs out, so every run is the same and none waits.
 *
 * MIRROR_KEYS names a file with one step to a line: "key HEX", "size ROWS COLUMNS" or "idle".
 * MIRROR_TERMINAL, if it is 1, has what the program itself writes to stdout traced too.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <locale.h>
#include <poll.h>
#include <pthread.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>
#include "mirror.h"

/* A program that never reads is stopped after this many pauses, or when its trace is this long. */
#define MAX_PAUSES 40
#define MAX_TRACE_BYTES (200L << 20)

FILE *trace_file;
static FILE *keys;
static int master, pauses, has_read, is_reading, application_keys, traces_stdout;
static long long now_micros = 1000000000LL * 1000000;

static pthread_mutex_t output_lock = PTHREAD_MUTEX_INITIALIZER;
static char *output;
static size_t output_length;

static int is_readable(int file, int timeout) {
    return REAL(poll)(&(struct pollfd) {file, POLLIN}, 1, timeout) > 0;
}

/* The caller holds output_lock. */
static void take_output(void) {
    while (is_readable(master, 0)) {
        output = realloc(output, output_length + 4096);
        ssize_t length = REAL(read)(master, output + output_length, 4096);
        if (length <= 0) {
            return;
        }
        output_length += length;
    }
}

static void *keep_taking_output(void *unused) {
    while (is_readable(master, -1)) {
        pthread_mutex_lock(&output_lock);
        take_output();
        pthread_mutex_unlock(&output_lock);
    }
    return unused;
}

void write_output(void) {
    pthread_mutex_lock(&output_lock);
    take_output();
    for (size_t i = 0; i + 5 <= output_length; i++) {
        if (memcmp(output + i, "\033[?1", 4) == 0 && (output[i + 4] == 'h' || output[i + 4] == 'l')) {
            application_keys = output[i + 4] == 'h';
        }
    }
    fputs("[\"output\",", trace_file);
    write_bytes(output, output_length);
    fputs("]\n", trace_file);
    output_length = 0;
    pthread_mutex_unlock(&output_lock);
}

static void finish(void) {
    int unused = 0;
    if (traces_stdout) {
        write_screen();
    }
    for (int next; (next = fgetc(keys)) != EOF;) {
        unused += next == '\n';
    }
    fprintf(trace_file, "[\"end\",%d]\n", unused);
    fflush(trace_file);
}

static void stop(void) {
    finish();
    _exit(0);
}

static void type(const char *hex, int is_timed) {
    char bytes[256];
    int length = 0;
    while (sscanf(hex + 2 * length, "%2hhx", bytes + length) == 1) {
        length++;
    }
    if (!application_keys && length == 3 && memcmp(bytes, "\033O", 2) == 0 && strchr("ABCDFH", bytes[2])) {
        bytes[1] = '[';
    }
    fprintf(trace_file, "[\"%s\",%d,", depth > 0 ? "key" : "own key", is_timed);
    write_bytes(bytes, length);
    fputs("]\n", trace_file);
    if (write(master, bytes, length) != length) {
        abort();
    }
}

/* Plays steps until there is input. Returns 1 then, 0 if a timed wait is to run out, and -1 after a resize. */
static int await_input(int file, int is_timed) {
    while (!is_readable(file, 0)) {
        char step[512];
        struct winsize size = {0};
        write_screen();
        pauses = 0;
        if (!fgets(step, sizeof step, keys)) {
            stop();
        } else if (sscanf(step, "size %hu %hu", &size.ws_row, &size.ws_col) == 2) {
            fprintf(trace_file, "[\"size\",%d,%d,%d]\n", is_timed, size.ws_row, size.ws_col);
            ioctl(master, TIOCSWINSZ, &size);
            errno = EINTR;
            return -1;
        } else if (step[0] == 'k') {
            type(step + 4, is_timed);
        } else {
            fprintf(trace_file, "[\"idle\",%d]\n", is_timed);
            if (is_timed) {
                return 0;
            }
        }
    }
    return 1;
}

static void pause_program(void) {
    fflush(stdout);
    write_screen();
    if (++pauses == MAX_PAUSES) {
        stop();
    }
}

void note_call(const char *name) {
    has_read = 0;
    is_reading = strstr(name, "get") || strstr(name, "scanw");
    if (strcmp(name, "napms") == 0 || strcmp(name, "endwin") == 0) {
        pause_program();
    } else if (strstr(name, "pair") || strstr(name, "color")) {
        capture_screen();
    }
    static unsigned calls;
    if (++calls % 4096 == 0 && ftell(trace_file) > MAX_TRACE_BYTES) {
        fputs("mirror: the program neither reads nor pauses\n", stderr);
        _exit(1);
    }
}

ssize_t read(int file, void *buffer, size_t length) {
    if (file != master && isatty(file)) {
        if (await_input(file, 0) < 0) {
            return -1;
        }
        has_read = 1;
    }
    return REAL(read)(file, buffer, length);
}

/*
 * Only a read's first wait is for the user. Later ones are for the rest of an escape sequence or a click, and those
 * from outside libtinfo are a refresh's look for keys typed ahead.
 */
int poll(struct pollfd *files, nfds_t count, int timeout) {
    Dl_info caller;
    if (depth == 0) {
        return REAL(poll)(files, count, timeout);
    }
    if (count > 0 && is_reading && !has_read && dladdr(__builtin_return_address(0), &caller)
            && strstr(caller.dli_fname, "libtinfo")) {
        int outcome = await_input(files[0].fd, timeout >= 0);
        has_read = 1;
        if (outcome < 0) {
            return -1;
        }
    }
    int ready = REAL(poll)(files, count, 0);
    now_micros += ready == 0 && timeout > 0 ? timeout * 1000LL : 0;
    return ready;
}

int nanosleep(const struct timespec *duration, struct timespec *left) {
    now_micros += duration->tv_sec * 1000000LL + duration->tv_nsec / 1000;
    return 0;
}

unsigned sleep(unsigned seconds) {
    pause_program();
    return nanosleep(&(struct timespec) {seconds}, NULL);
}

int select(int count, fd_set *in, fd_set *out, fd_set *errors, struct timeval *timeout) {
    if (count > 0 || !timeout) {
        return REAL(select)(count, in, out, errors, timeout);
    }
    pause_program();
    return nanosleep(&(struct timespec) {timeout->tv_sec, timeout->tv_usec * 1000}, NULL);
}

int gettimeofday(struct timeval *time, void *zone) {
    *time = (struct timeval) {now_micros / 1000000, now_micros % 1000000};
    return 0;
}

time_t time(time_t *result) {
    return *(result ? result : &(time_t) {0}) = now_micros / 1000000;
}

void srand(unsigned seed) {
    REAL(srand)(1);
}

static ssize_t write_stdout(void *unused, const char *bytes, size_t length) {
    if (depth == 0 && !in_putc) {
        struct termios modes;
        tcgetattr(STDOUT_FILENO, &modes);
        fprintf(trace_file, "[\"own output\",%d,", (modes.c_oflag & OPOST) && (modes.c_oflag & ONLCR));
        write_bytes(bytes, length);
        fputs("]\n", trace_file);
    }
    return write(STDOUT_FILENO, bytes, length);
}

static void flush_trace(void) {
    fflush(trace_file);
}

__attribute__((constructor(101))) static void start(void) {
    int slave;
    trace_file = fopen(getenv("MIRROR_TRACE"), "we");
    keys = fopen(getenv("MIRROR_KEYS"), "re");
    unsetenv("LD_PRELOAD");
    if (!trace_file || !keys || openpty(&master, &slave, NULL, NULL, &(struct winsize) {24, 80}) < 0 || setsid() < 0
            || ioctl(slave, TIOCSCTTY, 0) < 0) {
        perror("mirror: cannot give the program a terminal");
        _exit(1);
    }
    /* Ctrl+S would stop the program at its next write, where no key is typed to start it again. */
    struct termios modes;
    tcgetattr(slave, &modes);
    modes.c_cc[VSTOP] = _POSIX_VDISABLE;
    tcsetattr(slave, TCSANOW, &modes);
    dup2(slave, STDIN_FILENO);
    dup2(slave, STDOUT_FILENO);
    close(slave);
    traces_stdout = atoi(getenv("MIRROR_TERMINAL"));
    if (traces_stdout) {
        stdout = fopencookie(NULL, "w", (cookie_io_functions_t) {.write = write_stdout});
        stdout->_fileno = STDOUT_FILENO;
        setbuf(stdout, NULL);
    }
    /* A Java program has no "C" locale to be left in. */
    setlocale(LC_CTYPE, "");

    /* SIGWINCH must reach the program's own thread. */
    sigset_t all, old;
    pthread_t thread;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &old);
    pthread_create(&thread, NULL, keep_taking_output, NULL);
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    pthread_atfork(flush_trace, NULL, NULL);
    atexit(finish);
}
