package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Texts;
import java.util.List;

/** How an answer begins. */
final class Quote {
    private static final int COLUMNS = 72;
    private static final int MOST_LINES = 12;

    private Quote() {}

    /** The start of what the author said. What they quoted themselves is left out, unless that is all there is. */
    static String of(String author, String body) {
        String own = body.replaceAll("(?m)^\\S+ wrote:\n(?=>)", "")
                .replaceAll("(?m)^>.*\n?", "")
                .strip();
        List<String> lines = (own.isEmpty() ? body : own)
                .lines()
                .flatMap(line -> new Prose(line).brokenOutsideAddresses(COLUMNS).stream())
                .toList();
        StringBuilder quote = new StringBuilder(author + " wrote:\n");
        lines.stream()
                .limit(MOST_LINES)
                .forEach(line -> quote.append(("> " + line).strip()).append('\n'));
        return quote.append(lines.size() > MOST_LINES ? "> [...]\n\n" : "\n").toString();
    }

    static String subject(String subject) {
        String answer = subject.startsWith("Re: ") ? subject : "Re: " + subject;
        return answer.substring(
                0,
                answer.offsetByCodePoints(0, Math.min(Texts.MAX_SUBJECT, answer.codePointCount(0, answer.length()))));
    }
}
