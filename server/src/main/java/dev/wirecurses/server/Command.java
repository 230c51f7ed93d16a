package dev.wirecurses.server;

/**
 * Plain blocking code for scripts, which callers run with {@code ssh host NAME ARGUMENTS...}. One instance serves every
 * caller, each on a thread of their own.
 *
 * <pre>{@code
 * builder.command("hello", call -> {
 *     call.out().println("Hello, " + call.user());
 *     return 0;
 * });
 * }</pre>
 */
@FunctionalInterface
public interface Command {
    /**
     * Runs the command for one caller.
     *
     * @return the exit status, from 0 to 254. Any other becomes 1, since ssh keeps 255 for its own failures
     * @throws CommandException to give the caller a message on standard error, and a status
     * @throws Exception which is logged with the invocation's id; the caller is told only that the command failed, and
     *     gets the status 1
     */
    int run(Invocation call) throws Exception;
}
