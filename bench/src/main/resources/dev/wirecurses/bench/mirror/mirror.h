/* The library that "bench mirror" preloads into a curses program. It writes a trace, one JSON array to a line. */
#include <stdio.h>

/* How a parameter or a result is written to the trace. signatures.txt says what each means. */
enum kind {
    K_END, K_VOID, K_INT, K_SHORT, K_CHAR, K_BOOL, K_WINDOW, K_HANDLE, K_HANDLES, K_USER, K_TEXT, K_TEXT_N, K_BYTES,
    K_WIDE, K_WIDE_N, K_CELL, K_CELLS, K_CELLS_N, K_CHTYPES, K_CHTYPES_N, K_EVENT, K_PAIR_OPTS, K_SKIP, K_INOUT_INT,
    K_STREAM_IN, K_STREAM_OUT, K_PATH_IN, K_PATH_OUT, K_REST,
    K_HOOK, K_FIELD_CHECK, K_CHAR_CHECK, K_RIPPED, K_PUTC, K_USE,
    K_OUT_INT, K_OUT_SHORT, K_OUT_TEXT, K_OUT_WIDE, K_OUT_CELL, K_OUT_CELLS, K_OUT_CHTYPES, K_OUT_EVENT
};

#define MAX_ARGUMENTS 11

struct function {
    const char *name;
    unsigned char result, parameters[MAX_ARGUMENTS + 1];
    long (*real)(long, ...);
    int updates;
};

#pragma GCC visibility push(hidden)

extern FILE *trace_file;
/* How many of the libraries' functions are running, since the program's own code last was. */
extern int depth;
/* Whether the function that the program gave to tputs is running. */
extern int in_putc;

long intercept(struct function *function, long *arguments);
void begin_call(const char *name);
void end_call(long result, void *window);
void write_bytes(const char *bytes, long length);
void write_text(const char *text);
void write_handle(const void *handle);
void note_update(void);
void capture_screen(void);
void write_screen(void);
void write_output(void);
void note_call(const char *name);

#pragma GCC visibility pop

/* Every argument of these functions travels as an integer, so one prototype fits all on a 64-bit machine. */
#define WRAP(name, result, ...) \
    long name(long a, long b, long c, long d, long e, long f, long g, long h, long i, long j, long k) { \
        static struct function function = {#name, result, {__VA_ARGS__}}; \
        return intercept(&function, (long[]) {a, b, c, d, e, f, g, h, i, j, k}); \
    }

#define REAL(name) ((__typeof__(&name)) dlsym(RTLD_NEXT, #name))
