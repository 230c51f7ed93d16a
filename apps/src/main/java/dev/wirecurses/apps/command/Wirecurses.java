package dev.wirecurses.apps.command;

import dev.wirecurses.apps.bbs.store.StoreException;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.logging.PlainText;
import dev.wirecurses.server.ServerException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code wirecurses} command. A subcommand reports a failure by throwing {@link ConfigurationException}, {@link
 * ServerException} or {@link IOException} with a message for the operator: that is printed as one line, and the exit
 * status is 1. A command line that cannot be understood gives 2.
 */
@Command(
        name = "wirecurses",
        description = "Serves full-screen terminal apps over SSH and telnet.",
        mixinStandardHelpOptions = true,
        versionProvider = Wirecurses.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        scope = ScopeType.INHERIT)
public final class Wirecurses {
    private static final String UNUSED_CONVERTERS = "picocli.converters.excludes";
    private static final List<Class<?>> SUBCOMMANDS =
            List.of(Serve.class, Run.class, Check.class, User.class, BanCommand.class, BbsCommand.class);

    private final Map<String, String> environment;
    private final InputStream input;

    private Wirecurses(Map<String, String> environment, InputStream input) {
        this.environment = environment;
        this.input = input;
    }

    public static void main(String[] arguments) {
        List<Class<?>> subcommands = subcommandsFor(arguments);
        if (subcommands.equals(List.of(Serve.class))) {
            Preloading.begin();
            // Its flags are all text, and picocli would load every class of these packages that it can convert to.
            System.setProperty(UNUSED_CONVERTERS, "java.(sql|time).*");
        }
        CommandLine command = commandLine(System.getenv(), System.in, subcommands);
        System.clearProperty(UNUSED_CONVERTERS);
        System.exit(command.execute(arguments));
    }

    /** picocli reflects on every subcommand that it is given, which for all of them is a sixth of a server's start. */
    private static List<Class<?>> subcommandsFor(String[] arguments) {
        for (Class<?> subcommand : SUBCOMMANDS) {
            if (arguments.length > 0
                    && subcommand.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(subcommand);
            }
        }
        return SUBCOMMANDS;
    }

    /** The command, with these variables and this standard input in place of the process's own. */
    public static CommandLine commandLine(Map<String, String> environment, InputStream input) {
        return commandLine(environment, input, SUBCOMMANDS);
    }

    private static CommandLine commandLine(
            Map<String, String> environment, InputStream input, List<Class<?>> subcommands) {
        CommandLine command = new CommandLine(new Wirecurses(environment, input));
        subcommands.forEach(subcommand -> command.addSubcommand(subcommand));
        return command.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler(Wirecurses::reportUsage)
                .setExecutionExceptionHandler(Wirecurses::reportFailure);
    }

    static Wirecurses above(CommandSpec subcommand) {
        return (Wirecurses) subcommand.root().userObject();
    }

    Map<String, String> environment() {
        return environment;
    }

    InputStream input() {
        return input;
    }

    private static int reportUsage(ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        String message = String.valueOf(mistake.getMessage());
        if (message.equals("Missing required subcommand")) {
            command.usage(command.getErr());
            return ExitCode.USAGE;
        }
        String advice = "see \"" + command.getCommandSpec().qualifiedName() + " --help\"";
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            message = unmatched.isUnknownOption()
                    ? "unknown flag " + word.replaceFirst("=.*", "")
                    : (command.getSubcommands().isEmpty() ? "unexpected argument" : "unknown command") + " \"" + word
                            + "\"";
        }
        complain(command, message + "; " + advice);
        return ExitCode.USAGE;
    }

    private static int reportFailure(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof ConfigurationException mistakes) {
            mistakes.problems().forEach(problem -> complain(command, problem));
        } else if (failure instanceof ServerException
                || failure instanceof StoreException
                || failure instanceof IOException) {
            complain(command, String.valueOf(failure.getMessage()));
        } else {
            throw failure;
        }
        return ExitCode.SOFTWARE;
    }

    static void warn(CommandSpec command, List<String> warnings) {
        warnings.forEach(warning -> complain(command.commandLine(), "warning: " + warning));
    }

    private static void complain(CommandLine command, String line) {
        command.getErr().println("wirecurses: " + PlainText.of(line));
        command.getErr().flush();
    }

    /** Prints one line of a command's result. */
    static void print(CommandSpec command, String line) {
        command.commandLine().getOut().println(PlainText.of(line));
        command.commandLine().getOut().flush();
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Wirecurses.class.getPackage().getImplementationVersion();
            return new String[] {"wirecurses " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
