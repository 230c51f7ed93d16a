package dev.wirecurses.spring.internal;

import dev.wirecurses.server.AccountStore;
import dev.wirecurses.server.AdminConsole;
import dev.wirecurses.server.AdminTab;
import dev.wirecurses.server.App;
import dev.wirecurses.server.Authenticator;
import dev.wirecurses.server.Command;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ApplicationContext;

/** Makes a server's builder from a context's properties and beans. */
public final class ServerAssembler {
    /** MINA SSHD warns of every port scan and dropped line through these. The server logs what matters by itself. */
    private static final List<String> NOISY_LOGGERS = List.of(
            "dev.wirecurses.server.internal.ssh.SshConnection", "dev.wirecurses.server.internal.ssh.SshChannel");

    private final ApplicationContext context;

    private ServerAssembler(ApplicationContext context) {
        this.context = context;
    }

    /**
     * Returns a builder that is ready to start.
     *
     * @throws ServerException if a property is wrong
     */
    public static CursesServer.Builder assemble(ApplicationContext context) {
        CursesServer.Builder builder = CursesServer.builder();
        PropertyReader properties = new PropertyReader(context.getEnvironment());
        ServerAssembler assembler = new ServerAssembler(context);
        new ServerProperties(properties, builder).apply(assembler.apps());
        properties.finish();
        assembler.beans(Command.class).forEach((bean, command) -> builder.command(named(bean, command)));
        context.getBeanProvider(Authenticator.class).ifAvailable(builder::authenticator);
        context.getBeanProvider(AccountStore.class).ifAvailable(builder::accounts);
        context.getBeanProvider(ServerListener.class).orderedStream().forEach(builder::listener);
        context.getBeanProvider(LoggingSystem.class).ifUnique(ServerAssembler::quieten);
        return builder;
    }

    /** A plain command has no way to say who may run it, so only admins may. */
    private static NamedCommand named(String bean, Command command) {
        return command instanceof NamedCommand named
                ? named
                : NamedCommand.of(name(bean, "Command"), "", command).requiring(Session.ADMIN);
    }

    private static void quieten(LoggingSystem logging) {
        for (String logger : NOISY_LOGGERS) {
            LoggerConfiguration chosen = logging.getLoggerConfiguration(logger);
            if (chosen == null || chosen.getConfiguredLevel() == null) {
                logging.setLogLevel(logger, LogLevel.OFF);
            }
        }
    }

    private List<NamedApp> apps() {
        // First, since a lazy bean that is declared as an App is not known to be the console until it is made.
        Map<String, App> beans = beans(App.class);
        List<NamedApp> apps = new ArrayList<>();
        apps.add((NamedApp) App.resumable(console()));
        beans.forEach((bean, app) -> {
            if (!(app instanceof AdminConsole)) {
                apps.add(app instanceof NamedApp named ? named : NamedApp.of(name(bean, "App"), "", app));
            }
        });
        return apps;
    }

    private AdminConsole console() {
        AdminConsole console = context.getBeanProvider(AdminConsole.class).getIfAvailable(AdminConsole::new);
        Map<String, AdminTab> tabs = new LinkedHashMap<>();
        beans(AdminTab.class).forEach((bean, tab) -> {
            if (tabs.put(title(bean), tab) != null) {
                throw new ServerException("two tabs have the title \"" + title(bean) + "\"; rename a bean", null);
            }
        });
        for (Map.Entry<String, AdminTab> tab : tabs.entrySet()) {
            console = console.withTab(tab.getKey(), tab.getValue());
        }
        List<Report> reports = context.getBeanProvider(Report.class).stream()
                .sorted(Comparator.comparing(Report::title))
                .filter(Report::isAvailable)
                .toList();
        for (Report report : reports) {
            console = withUnlessReplaced(console, report);
        }
        return console;
    }

    private static AdminConsole withUnlessReplaced(AdminConsole console, Report report) {
        try {
            return console.withTab(report.title(), new ReportTab(report));
        } catch (IllegalArgumentException titleTaken) {
            return console;
        }
    }

    /** The beans of a type by their names, in the order of their {@code @Order}. */
    private <T> Map<String, T> beans(Class<T> type) {
        List<T> ordered = context.getBeanProvider(type).orderedStream().toList();
        Map<String, T> beans = new LinkedHashMap<>();
        Stream.of(context.getBeanNamesForType(type))
                // A bean of a scope such as @RefreshScope is there twice: as a proxy, and as the target behind it.
                .filter(name -> !ScopedProxyUtils.isScopedTarget(name))
                .map(name -> Map.entry(name, context.getBean(name)))
                .filter(bean -> type.isInstance(bean.getValue())) // a @Bean method may return null
                .sorted(Comparator.comparingInt(bean -> ordered.indexOf(type.cast(bean.getValue()))))
                .forEach(bean -> beans.put(bean.getKey(), type.cast(bean.getValue())));
        return beans;
    }

    /** {@code orderQueueApp} is {@code order-queue}. */
    static String name(String bean, String suffix) {
        return words(bean, suffix).replace(' ', '-').toLowerCase(Locale.ROOT);
    }

    /** {@code orderQueueTab} is {@code Order queue}. A name that is written as a title stays as it is. */
    static String title(String bean) {
        if (!bean.matches("\\p{Ll}\\S*|\\S+Tab")) {
            return bean;
        }
        String words = words(bean, "Tab").toLowerCase(Locale.ROOT);
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The bean of a nested or imported class has the outer class or the package in its name. */
    private static String words(String bean, String suffix) {
        return bean.replaceFirst("^.*[.$](?=.)", "")
                .replaceFirst("(?<=.)" + suffix + "$", "")
                .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", " ");
    }
}
