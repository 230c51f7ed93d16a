package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Phrase;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;
import java.util.List;
import java.util.stream.IntStream;

/** Finds posts by their words, newest first. Whatever is typed straight after a search starts another. */
final class Search implements Widget {
    private static final int EXCERPT_COLUMNS = 40;

    private record Hit(Post post, String excerpt) {}

    private final Visit visit;
    private final TextField field = new TextField().maxLength(Texts.MAX_SUBJECT).placeholder("Words, or \"a phrase\"");
    private final Table<Hit> hits;
    private final Feed<Hit> feed;
    private final Widget layout;
    private String query = "";

    Search(Visit visit) {
        this.visit = visit;
        hits = BbsStyles.<Hit>table("")
                .column("Thread", hit -> hit.post().subject())
                .column(
                        "By",
                        hit -> hit.post().author(),
                        BbsStyles.showing(hit -> visit.names.login(hit.post().author())))
                .column("Says", Hit::excerpt, BbsStyles.growing(hit -> BbsStyles.muted(hit.excerpt())))
                .key(hit -> hit.post().id())
                .onActivate(hit -> TopicReader.read(visit, hit.post()));
        feed = new Feed<>(
                hits,
                (last, limit) -> visit
                        .store
                        .posts()
                        .search(
                                visit.name(),
                                query,
                                last.map(hit -> hit.post().id()).orElse(Long.MAX_VALUE),
                                limit)
                        .stream()
                        .map(post -> new Hit(post, excerpt(post.body())))
                        .toList());
        layout = Layout.column(new Box("Search every post", field).padding(1), hits);
    }

    void show() {
        field.onSubmit(this::find);
        new Page(visit, "Find", this)
                .doing("Searching")
                .loading(feed::reload)
                .hint(Key.Code.ENTER, "find or read")
                .on(Key.of('/'), "new search", visit::isLineMode, () -> visit.ui.focus(field.text("")))
                .show();
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.draw(layout);
    }

    /** Gets what the list of hits has no use for. */
    @Override
    public boolean handle(Event event) {
        boolean typing = event instanceof Paste
                || (event instanceof Key key && (startsSearch(key) || key.is(Key.Code.BACKSPACE)));
        if (typing) {
            boolean corrects = event.equals(Key.of(Key.Code.BACKSPACE));
            visit.ui.focus(field.text(corrects ? field.text() : "").onChange(text -> {}));
            field.handle(event);
        }
        return typing;
    }

    /** Line mode opens a row by its number, and has two more keys of its own. */
    private boolean startsSearch(Key key) {
        return key.isText() && !(visit.isLineMode() && "0123456789?/".indexOf(key.codePoint()) >= 0);
    }

    private void find(String typed) {
        query = typed;
        TypeOver.suggest(field, typed);
        hits.rows(List.of()).placeholder("");
        if (visit.attempt(feed::reload)) {
            hits.placeholder("No post has all those words.");
            visit.ui.focus(hits.size() > 0 ? hits : field);
        }
    }

    /** The text from a little before the first word that was asked for. */
    private String excerpt(String body) {
        String first = Phrase.of(query).get(0).words().get(0);
        List<String> words = List.of(body.replaceAll("(?m)^>", "").strip().split("\\s+", -1));
        int at = IntStream.range(0, words.size())
                .filter(index -> (" " + Phrase.indexed(words.get(index))).contains(" " + first))
                .findFirst()
                .orElse(0);
        int from = at > 2 ? at - 2 : 0;
        String text = String.join(" ", words.subList(from, Math.min(words.size(), from + EXCERPT_COLUMNS)));
        return (from > 0 ? "..." : "") + Text.truncate(text, 2 * EXCERPT_COLUMNS);
    }
}
