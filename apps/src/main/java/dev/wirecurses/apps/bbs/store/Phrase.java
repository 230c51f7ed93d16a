package dev.wirecurses.apps.bbs.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words that must come in a row. Posts and queries are split into words here, not by the database, so that both
 * databases find the same posts, and no character of a query is ever search syntax.
 *
 * @param words letters and digits only
 */
public record Phrase(List<String> words) {
    private static final int MOST_PHRASES = 8;
    private static final int MOST_WORDS = 24;
    /** In bytes, since a Hangul syllable says as much as three Latin letters. */
    private static final int SHORTEST_PREFIX = 3;

    private static final Pattern ACCENTS = Pattern.compile(
            "[\\u0300-\\u036f\\p{Cf}\\ufe00-\\ufe0f\\u0591-\\u05c7\\u064b-\\u065f\\u0670&&[\\p{M}\\p{Cf}]]");
    /** Letters that Unicode does not split into a base and an accent. Changing this needs a {@link Reindexing}. */
    private static final Map<String, String> SPELLINGS = Stream.of(
                    "łl ƚl øo đd ðd ɖd ɗd ħh ıi ɨi ŧt ƀb ɓb ǥg ƙk ĸk ƴy ƶz ʉu ŋn ɲn ƒf əe ǝe ɛe ɔo ßss æae œoe þth ςσ"
                            .split(" ", -1))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.substring(0, 1), pair -> pair.substring(1)));

    private static final Pattern UNDECOMPOSED = Pattern.compile("[" + String.join("", SPELLINGS.keySet()) + "]");
    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}";
    /** In scripts that have no spaces, each character is a word. */
    private static final Pattern WORD =
            Pattern.compile("[" + UNSPACED + "&&[\\p{L}\\p{N}]]|[\\p{L}\\p{N}\\p{M}&&[^" + UNSPACED + "]]{1,60}");

    private static final Pattern TERM = Pattern.compile("\"[^\"]*\"|\\S+");

    /** The phrases of a query: what is between spaces, or in double quotes. */
    public static List<Phrase> of(String query) {
        return TERM.matcher(query)
                .results()
                .map(term -> new Phrase(words(term.group()).limit(MOST_WORDS).toList()))
                .filter(phrase -> !phrase.words.isEmpty())
                .limit(MOST_PHRASES)
                .toList();
    }

    /** What to index for some text: its words, without case or accents, between spaces. */
    public static String indexed(String text) {
        return words(text).collect(Collectors.joining(" "));
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(plain(text)).results().map(word -> word.group());
    }

    /** Text without case or accents, and with such letters as ł and ß spelt as on a keyboard that lacks them. */
    static String plain(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        String spelt = UNDECOMPOSED
                .matcher(Texts.fold(bare))
                .replaceAll(letter -> requireNonNull(SPELLINGS.get(letter.group())));
        return Normalizer.normalize(spelt, Normalizer.Form.NFC);
    }

    /** Whether the last word also finds longer ones. That stands in for stemming, which would need the language. */
    boolean isPrefix() {
        return words.get(words.size() - 1).getBytes(UTF_8).length >= SHORTEST_PREFIX;
    }
}
