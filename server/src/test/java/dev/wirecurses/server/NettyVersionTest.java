package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.wirecurses.curses.Screen;
import io.netty.channel.DefaultEventLoopGroup;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollEventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.Version;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs this on each release of Netty that it tries, with the libraries as compiled against the newest. */
class NettyVersionTest {
    /** A line of javap's constant pool: a class, or a member with its descriptor. */
    private static final Pattern REFERENCE =
            Pattern.compile("= (?:Class|\\w+ref) +\\S+ +// (io/netty/[\\w/$]+)(?:\\.\"?([^\":]+)\"?:(\\S+))?");

    @RegisterExtension
    final TestServer test = new TestServer();

    @Test
    void everyJarOfNettyIsOfTheReleaseThatTheBuildAskedFor() {
        Set<String> found = Version.identify().values().stream()
                .map(Version::artifactVersion)
                .collect(Collectors.toSet());
        assertEquals(
                Set.of(System.getProperty("netty.expected", found.iterator().next())), found);
    }

    /** The JVM links lazily, so a test that runs code would miss a method on a rare path. */
    @Test
    void allThatTheLibrariesNameInNettyIsThere() throws Exception {
        List<MatchResult> references = new ArrayList<>(referencesFrom(Screen.class));
        references.addAll(referencesFrom(CursesServer.class));
        assertTrue(references.size() > 100, "found only " + references.size());
        assertEquals(
                List.of(),
                references.stream()
                        .filter(reference -> !resolves(reference.group(1), reference.group(2), reference.group(3)))
                        .map(MatchResult::group)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nio.Nio", "epoll.Epoll"})
    void aGroupOfTheOlderKindOrOneOfItsLoopsServes(String transport) throws Exception {
        boolean nio = transport.startsWith("nio");
        assumeTrue(nio || Epoll.isAvailable());
        assertServes(nio ? new NioEventLoopGroup(1) : new EpollEventLoopGroup(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nio.Nio", "epoll.Epoll"})
    void aGroupOfTheNewerKindOrOneOfItsLoopsServes(String transport) throws Exception {
        assumeTrue(transport.startsWith("nio") || Epoll.isAvailable());
        assumeTrue(resolves("io/netty/channel/IoHandlerFactory", null, null), "Netty 4.1 has no such group");
        Object handlers = Class.forName("io.netty.channel." + transport + "IoHandler")
                .getMethod("newFactory")
                .invoke(null);
        assertServes(Class.forName("io.netty.channel.MultiThreadIoEventLoopGroup")
                .asSubclass(EventLoopGroup.class)
                .getConstructor(int.class, Class.forName("io.netty.channel.IoHandlerFactory"))
                .newInstance(1, handlers));
    }

    @Test
    void loopsWithoutSocketsAreRefused() {
        EventLoopGroup group = shutDownLater(new DefaultEventLoopGroup(1));
        assertEquals(
                "the event loops must be NIO or epoll ones",
                assertThrows(ServerException.class, test.builder().app(ECHO).eventLoops(group)::start)
                        .getMessage());
    }

    private void assertServes(EventLoopGroup group) throws Exception {
        for (EventLoopGroup loops : List.of(shutDownLater(group), group.next())) {
            test.start(test.builder().app(ECHO).eventLoops(loops));
            test.call(Protocol.TELNET).awaitText("keys=;");
            test.server.stop(Duration.ZERO);
        }
    }

    private EventLoopGroup shutDownLater(EventLoopGroup group) {
        test.closing(() -> group.shutdownGracefully(0, 1, TimeUnit.SECONDS).await());
        return group;
    }

    private static List<MatchResult> referencesFrom(Class<?> inLibrary) throws Exception {
        Path place = Path.of(
                inLibrary.getProtectionDomain().getCodeSource().getLocation().toURI());
        StringWriter listing = new StringWriter();
        try (FileSystem jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place);
                Stream<Path> files = Files.walk(jar == null ? place : jar.getPath("/"))) {
            List<String> arguments = new ArrayList<>(List.of("-v"));
            for (Path file : files.toList()) {
                if (namesNetty(file)) {
                    arguments.add(file.toUri().toString());
                }
            }
            PrintWriter out = new PrintWriter(listing, true);
            assertEquals(
                    0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)));
        }
        return REFERENCE.matcher(listing.toString()).results().toList();
    }

    private static boolean namesNetty(Path file) throws IOException {
        return file.toString().endsWith(".class")
                && Files.readString(file, ISO_8859_1).contains("io/netty/");
    }

    private static boolean resolves(String owner, String member, String descriptor) {
        try {
            Class<?> type = Class.forName(owner.replace('/', '.'), false, NettyVersionTest.class.getClassLoader());
            return member == null || members(type).anyMatch((member + descriptor)::equals);
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** Each member's name and descriptor, with those that are inherited. */
    private static Stream<String> members(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getDeclaredFields())
                                .map(field -> field.getName() + field.getType().descriptorString()),
                        Stream.of(type.getDeclaredConstructors())
                                .map(made -> "<init>" + descriptor(void.class, made.getParameterTypes())),
                        Stream.of(type.getDeclaredMethods())
                                .map(method -> method.getName()
                                        + descriptor(method.getReturnType(), method.getParameterTypes())),
                        Stream.concat(Stream.of(type.getInterfaces()), Stream.<Class<?>>of(type.getSuperclass()))
                                .filter(Objects::nonNull)
                                .flatMap(NettyVersionTest::members)
                                .filter(inherited -> !inherited.startsWith("<init>")))
                .flatMap(names -> names);
    }

    private static String descriptor(Class<?> result, Class<?>[] parameters) {
        return MethodType.methodType(result, parameters).toMethodDescriptorString();
    }
}
