package dev.wirecurses.internal.terminfo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A capability string in terminfo's parameter language, compiled to steps for an {@link Evaluator}. Like
 * {@code tparm}, it rejects nothing: an unknown {@code %} code does nothing, and a missing operand is zero.
 */
public final class Parameterized {
    /** A delay, with the marks that make it proportional or mandatory. */
    public static final Pattern PADDING = Pattern.compile("\\$<(?=\\.?\\d)(?<millis>\\d*+\\.?\\d*+)(?<marks>[*/]*+)>");

    private static final Pattern TOKEN = Pattern.compile(
            "(?<text>[^%]++)|%(?:(?::(?<signed>[-+# 0]*+)|(?<flags>[# 0]*+))(?<width>\\d*+)(?:\\.(?<precision>\\d*+))?"
                    + "(?<conversion>[doxXsc])|\\{(?<number>\\d*+)}?|'(?<character>.)'?|(?<code>[pPg].|.))",
            Pattern.DOTALL);
    private static final int MAX_WIDTH = 999;

    sealed interface Step {}

    record Text(String text) implements Step {}

    /** A printf conversion; the precision is -1 when there is none. */
    record Print(char conversion, String flags, int width, int precision) implements Step {}

    /** One of the language's codes by its letter. {@code %t} and {@code %e} have the step that they jump to. */
    record Operation(char code, int operand) implements Step {}

    final Step[] steps;
    /** Strings converted from termcap name no parameter, and take them in turn. */
    final boolean takesParametersInTurn;

    private Parameterized(List<Step> steps) {
        this.steps = steps.toArray(Step[]::new);
        takesParametersInTurn = steps.stream().noneMatch(step -> step instanceof Operation o && o.code == 'p');
    }

    public static Parameterized compile(String capability) {
        List<Step> steps = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(capability); token.find(); ) {
            steps.add(step(token));
        }
        resolveJumps(steps);
        return new Parameterized(steps);
    }

    /** A capability less its delays, which a network has no way to keep and no terminal on one needs. */
    public static String withoutPadding(String capability) {
        return PADDING.matcher(capability).replaceAll("");
    }

    /** As {@code tparm}, with up to nine integers or strings. The result's characters are bytes. */
    public String expand(Object... parameters) {
        return new Evaluator().expand(this, parameters);
    }

    private static Step step(Matcher token) {
        if (token.group("text") != null) {
            return new Text(token.group("text"));
        }
        if (token.group("conversion") != null) {
            String precision = token.group("precision");
            return new Print(
                    token.group("conversion").charAt(0),
                    token.group(token.group("signed") != null ? "signed" : "flags"),
                    width(token.group("width")),
                    precision == null ? -1 : width(precision));
        }
        if (token.group("number") != null) {
            return new Operation('{', token.group("number").chars().reduce(0, (sum, digit) -> sum * 10 + digit - '0'));
        }
        if (token.group("character") != null) {
            return new Operation('{', token.group("character").charAt(0));
        }
        String code = token.group("code");
        return code.equals("%") ? new Text("%") : new Operation(code.charAt(0), code.charAt(code.length() - 1));
    }

    private static int width(String digits) {
        return digits.chars().reduce(0, (sum, digit) -> Math.min(MAX_WIDTH, sum * 10 + digit - '0'));
    }

    /** Where the two jumps of one conditional lead, as seen from some step within it. */
    private record Targets(int otherwise, int end) {}

    private static void resolveJumps(List<Step> steps) {
        Deque<Targets> outer = new ArrayDeque<>();
        Targets targets = new Targets(steps.size(), steps.size());
        for (int i = steps.size() - 1; i >= 0; i--) {
            switch (steps.get(i) instanceof Operation operation ? operation.code : 0) {
                case ';' -> {
                    outer.push(targets);
                    targets = new Targets(i, i);
                }
                case 'e' -> {
                    steps.set(i, new Operation('e', targets.end));
                    targets = new Targets(i + 1, targets.end);
                }
                case 't' -> steps.set(i, new Operation('t', targets.otherwise));
                case '?' -> targets = outer.isEmpty() ? targets : outer.pop();
                default -> {}
            }
        }
    }
}
