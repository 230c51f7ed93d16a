package dev.wirecurses.apps.bbs.look;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import dev.wirecurses.art.AnsiArt;
import dev.wirecurses.curses.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rules, or a bulletin.
 *
 * @param text the words; of a picture, those that line mode reads
 */
public record Document(String title, String text, Optional<AnsiArt> art) {
    private static final int TITLE_COLUMNS = 60;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\t\n]]");
    private static final Pattern DOS_LINES = Pattern.compile("([\u00b0-\u00df])\\1\\1");

    /** Stays the same for as long as the words do, whatever the file's name, encoding and line breaks. */
    public String id() {
        String words = text.isBlank() ? title : text.replaceAll("[\\s\\p{Z}]+", " ");
        return UUID.nameUUIDFromBytes(words.getBytes(UTF_8)).toString().replace("-", "");
    }

    /** Reads a text or a picture. An empty text is no document. */
    static Optional<Document> read(Path file, Consumer<String> warnings) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (name.toLowerCase(Locale.ROOT).endsWith(".ans")) {
            AnsiArt art = AnsiArt.parse(SavedText.read(file, 2));
            String title = art.title().isBlank() ? name.substring(0, name.lastIndexOf('.')) : art.title();
            return Optional.of(new Document(title, words(art), Optional.of(art)));
        }
        String text = decode(file, SavedText.read(file, 1), warnings);
        return text.lines()
                .filter(line -> line.codePoints().anyMatch(Character::isLetterOrDigit))
                .findFirst()
                .or(() -> text.lines().findFirst())
                .map(line -> Text.truncate(line.replaceFirst("^#+ ", "").strip(), TITLE_COLUMNS, "..."))
                .map(title -> new Document(title, text, Optional.empty()));
    }

    private static String decode(Path file, byte[] bytes, Consumer<String> warnings) {
        String raw = new String(bytes, ISO_8859_1);
        if (raw.startsWith("{\\rtf") || raw.startsWith("PK\003\004") || raw.startsWith("%PDF-")) {
            throw new ConfigurationException(file + ":1: this is a word processor's file; save it as plain text");
        }
        String text = SavedText.decode(bytes);
        boolean isUtf8 = raw.startsWith("\357\273\277") || raw.contains("\357\277\275");
        if (SavedText.isDamaged(text) && !isUtf8 && SavedText.charsetOf(bytes).equals(UTF_8)) {
            text = legacy(file, raw, text, warnings);
        }
        text = text.replace('\f', '\n').replace("\ufeff", "");
        Matcher control = CONTROL.matcher(text);
        if (control.find()) {
            throw new ConfigurationException(place(file, text, control.start())
                    + (control.group().equals("\033")
                            ? "this line has colour codes; end the file's name in .ans"
                            : "this line has a control character; save the file as plain text"));
        }
        StringBuilder tidy = new StringBuilder();
        text.lines()
                .dropWhile(String::isBlank)
                .forEach(line -> tidy.append(line.stripTrailing()).append('\n'));
        return Normalizer.normalize(tidy.toString().stripTrailing(), Normalizer.Form.NFC);
    }

    /** Notepad's "ANSI" is the likeliest, unless there are rules and boxes drawn as DOS drew them. */
    private static String legacy(Path file, String raw, String damaged, Consumer<String> warnings) {
        Charset guess = Charset.forName(DOS_LINES.matcher(raw).find() ? "IBM437" : "windows-1252");
        warnings.accept(place(file, damaged, damaged.indexOf('\ufffd')) + "this is not UTF-8, so it is read as " + guess
                + "; if its letters look wrong, save it as UTF-8");
        return SavedText.decode(new String(raw.getBytes(ISO_8859_1), guess).getBytes(UTF_8));
    }

    private static String place(Path file, String text, int offset) {
        return file + ":"
                + (1 + text.chars().limit(offset).filter(code -> code == '\n').count()) + ": ";
    }

    private static String words(AnsiArt art) {
        StringBuilder words = new StringBuilder();
        for (int y = 0; y < art.rows(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < art.columns(); x += Math.max(1, art.cell(y, x).width())) {
                row.append(art.cell(y, x).text());
            }
            String line = row.toString().replaceAll("[ \u2500-\u25a0]+", " ").strip();
            words.append(line).append(line.isEmpty() ? "" : "\n");
        }
        return words.toString().strip();
    }
}
