package dev.wirecurses.internal.terminfo;

import dev.wirecurses.internal.terminfo.Parameterized.Operation;
import dev.wirecurses.internal.terminfo.Parameterized.Print;
import dev.wirecurses.internal.terminfo.Parameterized.Step;
import dev.wirecurses.internal.terminfo.Parameterized.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The stack machine that runs {@link Parameterized} strings. It keeps the static variables, {@code A} to {@code Z},
 * from one string to the next, and with integer parameters it allocates nothing. For one thread at a time.
 */
public final class Evaluator {
    private static final int PARAMETERS = 9;
    private static final int STACK_DEPTH = 20;
    private static final int LETTERS = 26;
    /** Marks a value as the index of a string parameter. Others are 32-bit integers. */
    private static final long STRING = 1L << 40;

    private final long[] parameters = new long[PARAMETERS];
    private final @Nullable String[] strings = new String[PARAMETERS];
    private final long[] stack = new long[STACK_DEPTH];
    private final int[] variables = new int[2 * LETTERS];
    private final StringBuilder out = new StringBuilder();
    private int depth;
    private int nextInTurn;
    private boolean incremented;

    /** As {@code tparm}. Characters count as their codes, and booleans as 1 or 0. */
    public String expand(Parameterized string, Object... values) {
        Arrays.fill(parameters, 0);
        for (int i = 0; i < Math.min(values.length, PARAMETERS); i++) {
            if (values[i] instanceof Number number) {
                parameters[i] = number.intValue();
            } else if (values[i] instanceof Character character) {
                parameters[i] = character;
            } else if (values[i] instanceof Boolean truth) {
                parameters[i] = truth ? 1 : 0;
            } else {
                strings[i] = String.valueOf(values[i]);
                parameters[i] = STRING + i;
            }
        }
        return run(string).toString();
    }

    /** The result is valid until the next call. */
    public CharSequence evaluate(Parameterized string, int first, int second) {
        Arrays.fill(parameters, 0);
        parameters[0] = first;
        parameters[1] = second;
        return run(string);
    }

    /** For {@code sgr}: each parameter is one bit, the first the lowest. The result is valid until the next call. */
    public CharSequence evaluateBits(Parameterized string, int bits) {
        for (int i = 0; i < PARAMETERS; i++) {
            parameters[i] = bits >> i & 1;
        }
        return run(string);
    }

    private CharSequence run(Parameterized string) {
        out.setLength(0);
        depth = 0;
        nextInTurn = string.takesParametersInTurn ? 0 : PARAMETERS;
        incremented = false;
        Arrays.fill(variables, 0, LETTERS, 0);
        for (int next = 0; next < string.steps.length; ) {
            Step step = string.steps[next++];
            if (step instanceof Text text) {
                out.append(text.text());
            } else if (step instanceof Print print) {
                print(print);
            } else if (step instanceof Operation operation && jumps(operation.code(), operation.operand())) {
                next = operation.operand();
            }
        }
        return out;
    }

    /** Carries out an operation, and says whether it jumps. */
    private boolean jumps(char code, int operand) {
        switch (code) {
            case 't' -> {
                return popNumber() == 0;
            }
            case 'e' -> {
                return true;
            }
            case 'p' -> push(operand >= '1' && operand <= '9' ? parameters[operand - '1'] : 0);
            case '{' -> push(operand);
            case 'P', 'g' -> accessVariable(code, operand);
            case 'l' -> push(popString().length());
            case '!' -> push(popNumber() == 0 ? 1 : 0);
            case '~' -> push(~popNumber());
            case 'i' -> increment();
            case '+', '-', '*', '/', 'm', '&', '|', '^', '=', '<', '>', 'A', 'O' -> {
                int right = popNumber();
                push(apply(code, popNumber(), right));
            }
            default -> {}
        }
        return false;
    }

    private static int apply(char operator, int left, int right) {
        return switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> right == 0 ? 0 : left / right;
            case 'm' -> right == 0 ? 0 : left % right;
            case '&' -> left & right;
            case '|' -> left | right;
            case '^' -> left ^ right;
            case '=' -> left == right ? 1 : 0;
            case '<' -> left < right ? 1 : 0;
            case '>' -> left > right ? 1 : 0;
            case 'A' -> left != 0 && right != 0 ? 1 : 0;
            default -> left != 0 || right != 0 ? 1 : 0;
        };
    }

    private void accessVariable(char code, int letter) {
        boolean dynamic = letter >= 'a' && letter <= 'z';
        if (dynamic || (letter >= 'A' && letter <= 'Z')) {
            int index = dynamic ? letter - 'a' : LETTERS + letter - 'A';
            if (code == 'P') {
                variables[index] = popNumber();
            } else {
                push(variables[index]);
            }
        }
    }

    private void increment() {
        for (int i = 0; i < 2 && !incremented; i++) {
            if (parameters[i] < STRING) {
                parameters[i]++;
            }
        }
        incremented = true;
    }

    private void print(Print format) {
        int start = out.length();
        if (format.conversion() == 'c') {
            int code = popNumber();
            // C cannot put a zero in a string, and terminals that want one ignore the top bit.
            out.append((char) (code == 0 ? 0x80 : code & 0xff));
            return;
        }
        if (format.conversion() == 's') {
            String text = popString();
            out.append(text, 0, format.precision() < 0 ? text.length() : Math.min(text.length(), format.precision()));
        } else {
            printNumber(format, popNumber());
        }
        pad(has(format, '-') ? out.length() : start, ' ', format.width() - (out.length() - start));
    }

    private void printNumber(Print format, int value) {
        char conversion = format.conversion();
        int radix = conversion == 'd' ? 10 : conversion == 'o' ? 8 : 16;
        int start = out.length();
        if (radix == 10) {
            out.append(value < 0 ? "-" : has(format, '+') ? "+" : has(format, ' ') ? " " : "");
        } else if (radix == 16 && value != 0 && has(format, '#')) {
            out.append('0').append(conversion);
        }
        int digitsStart = out.length();
        String alphabet = conversion == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
        long magnitude = radix == 10 ? Math.abs((long) value) : Integer.toUnsignedLong(value);
        for (long rest = magnitude; rest != 0; rest /= radix) {
            out.insert(digitsStart, alphabet.charAt((int) (rest % radix)));
        }
        int digits = out.length() - digitsStart;
        int least = format.precision() >= 0 ? format.precision() : 1;
        if (radix == 8 && has(format, '#')) {
            least = Math.max(least, digits + 1);
        }
        if (format.precision() < 0 && has(format, '0') && !has(format, '-')) {
            least = Math.max(least, format.width() - (digitsStart - start));
        }
        pad(digitsStart, '0', least - digits);
    }

    private static boolean has(Print format, char flag) {
        return format.flags().indexOf(flag) >= 0;
    }

    private void pad(int at, char filler, int count) {
        for (int i = 0; i < count; i++) {
            out.insert(at, filler);
        }
    }

    private void push(long value) {
        if (depth < STACK_DEPTH) {
            stack[depth++] = value;
        }
    }

    private long pop() {
        if (depth > 0) {
            return stack[--depth];
        }
        return nextInTurn < PARAMETERS ? parameters[nextInTurn++] : 0;
    }

    private int popNumber() {
        long value = pop();
        return value >= STRING ? 0 : (int) value;
    }

    private String popString() {
        long value = pop();
        String text = value >= STRING ? strings[(int) (value - STRING)] : null;
        return text == null ? "" : text;
    }
}
