package dev.wirecurses.bench.mirror;

import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.Forms;
import dev.wirecurses.xopen.Menus;
import dev.wirecurses.xopen.Term;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls the public static methods of the {@code xopen} classes by their C names. */
final class Functions {
    private static final List<Class<?>> CLASSES = List.of(Curses.class, Menus.class, Forms.class, Term.class);
    private static final Map<String, List<Method>> METHODS = CLASSES.stream()
            .flatMap(type -> Stream.of(type.getMethods()))
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .collect(Collectors.groupingBy(Method::getName));

    /** One of the program's functions, which becomes whichever interface the method takes. */
    interface Callback {
        @Nullable
        Object call(@Nullable Object[] arguments, Class<?> resultType);
    }

    private Functions() {}

    static Optional<Object> constant(String name) {
        for (Class<?> type : CLASSES) {
            try {
                return Optional.of(type.getField(name).get(null));
            } catch (ReflectiveOperationException e) {
                // It is in another class.
            }
        }
        return Optional.empty();
    }

    static @Nullable Object call(String name, List<@Nullable Object> arguments) {
        for (Method method : METHODS.getOrDefault(name, List.of())) {
            @Nullable Object[] fitted = fit(method, arguments);
            if (fitted != null) {
                return invoke(method, null, fitted);
            }
        }
        throw new CannotReplayException(
                METHODS.containsKey(name)
                        ? "no method of that name takes these arguments"
                        : "xopen has no such function");
    }

    static @Nullable Object invoke(Method method, @Nullable Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }

    private static @Nullable Object @Nullable [] fit(Method method, List<@Nullable Object> arguments) {
        Class<?>[] types = method.getParameterTypes();
        int fixed = method.isVarArgs() ? types.length - 1 : types.length;
        if (method.isVarArgs() ? arguments.size() < fixed : arguments.size() != fixed) {
            return null;
        }
        @Nullable Object[] fitted = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            Object argument = i < fixed
                    ? arguments.get(i)
                    : arguments.subList(fixed, arguments.size()).toArray();
            fitted[i] = argument == null ? null : convert(argument, types[i]);
            if (argument != null && fitted[i] == null) {
                return null;
            }
        }
        return fitted;
    }

    private static @Nullable Object convert(Object argument, Class<?> type) {
        if (argument instanceof Callback callback && type.isInterface()) {
            return Proxy.newProxyInstance(
                    Functions.class.getClassLoader(),
                    new Class<?>[] {type},
                    (proxy, method, arguments) -> callback.call(arguments, method.getReturnType()));
        }
        if (argument instanceof Object[] elements
                && type.isArray()
                && !type.getComponentType().isPrimitive()) {
            return Arrays.copyOf(elements, elements.length, type.asSubclass(Object[].class));
        }
        if (argument instanceof Path path && type == String.class) {
            return path.toString();
        }
        boolean unboxes = (type == int.class && argument instanceof Integer)
                || (type == boolean.class && argument instanceof Boolean);
        return unboxes || type.isInstance(argument) ? argument : null;
    }
}
