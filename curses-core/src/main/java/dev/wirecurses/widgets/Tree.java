package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Items in branches, each loaded in the background when it is first opened. Right opens a branch and Left closes it or
 * goes to the one above; Space, Enter or a click on its mark does either. A load that fails shows its error on the
 * branch's row, and opening it tries again. Only the rows in view are read.
 *
 * <pre>{@code
 * Tree<Path> files = new Tree<>(List.of(home), folder -> {
 *     try (Stream<Path> entries = Files.list(folder)) {
 *         return entries.sorted().toList();
 *     }
 * });
 * }</pre>
 *
 * @param <T> the type of an item
 */
public final class Tree<T> implements Widget {
    /**
     * Finds the items of a branch.
     *
     * @param <T> the type of an item
     */
    @FunctionalInterface
    public interface Loader<T> {
        /**
         * Returns the items under one, in order. It runs off the app's thread, perhaps for several branches at once, and
         * is interrupted if the branch or the page closes first.
         */
        Collection<? extends T> children(T parent) throws Exception;
    }

    private static final int INDENT = 2;
    private static final Key LEFT = Key.of(Key.Code.LEFT);
    private static final Key RIGHT = Key.of(Key.Code.RIGHT);

    private final ThreadCheck thread = new ThreadCheck(this);
    private final Selection selection = new Selection();
    private final BranchLoads<T> loads;
    private final List<TreeNode<T>> rows = new ArrayList<>();
    private List<TreeNode<T>> roots = List.of();
    private Predicate<? super T> isLeaf = item -> false;
    private Function<? super T, StyledText> format = item -> StyledText.of(String.valueOf(item));
    private final SelectionReporter<T> reporter = new SelectionReporter<>();
    private @Nullable Consumer<? super T> onActivate;
    /** The levels that the last drawing left unindented, so that a deep row still had room. */
    private int hiddenLevels;

    /** How many rows have just appeared under the selected one, for the next drawing to scroll to. */
    private int revealed;

    private int columns;

    /** Creates a tree of some items, all closed. */
    public Tree(Collection<? extends T> roots, Loader<T> loader) {
        loads = new BranchLoads<>(loader, this::refreshBranch);
        roots(roots);
    }

    /** Replaces the items at the top. Equal ones keep their branches, and the selection stays on its item. */
    public Tree<T> roots(Collection<? extends T> items) {
        thread.check();
        roots = TreeNode.of(null, List.copyOf(items), roots);
        replaceRows(0, rows.size(), TreeNode.rows(roots));
        return this;
    }

    /** Says which items have no branch. It is asked at each drawing. Without it, an item is a leaf once it proves empty. */
    public Tree<T> leaves(Predicate<? super T> isLeaf) {
        thread.check();
        this.isLeaf = isLeaf;
        return this;
    }

    /** Sets how an item is shown. The default is its {@code toString}. */
    public Tree<T> format(Function<? super T, StyledText> format) {
        thread.check();
        this.format = format;
        return this;
    }

    /** Sets what to do when the caller, or a change of the items, selects another item. */
    public Tree<T> onSelect(Consumer<? super T> action) {
        thread.check();
        reporter.onSelect = action;
        return this;
    }

    /** Sets what to do when the last item goes, so that none is selected. */
    public Tree<T> onDeselect(Runnable action) {
        thread.check();
        reporter.onDeselect = action;
        return this;
    }

    /** Sets what Enter or a second click does on a leaf. Without an action, Enter there is left to the form. */
    public Tree<T> onActivate(Consumer<? super T> action) {
        thread.check();
        onActivate = action;
        return this;
    }

    /** Returns the selected item, unless there are none. */
    public Optional<T> selected() {
        return selectedNode().map(node -> node.item);
    }

    /**
     * Opens the branch of an item that has a row, such as a root.
     *
     * @throws IllegalArgumentException if no row has an equal item
     */
    public Tree<T> expand(T item) {
        thread.check();
        TreeNode<T> found = rows.stream()
                .filter(node -> node.item.equals(item))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(item + " is not a root, nor in an open branch"));
        setOpen(found, true);
        return this;
    }

    /** Loads the open branches again, and the others when they are next opened. The old items show meanwhile. */
    public Tree<T> reload() {
        thread.check();
        loads.invalidate();
        rows.forEach(loads::request);
        return this;
    }

    private Optional<TreeNode<T>> selectedNode() {
        return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(selection.index()));
    }

    private boolean isBranch(TreeNode<T> node) {
        boolean provedEmpty = node.loadedAt >= 0 && node.children.isEmpty() && node.open;
        return !provedEmpty && !isLeaf.test(node.item);
    }

    private void setOpen(TreeNode<T> node, boolean open) {
        if (node.open != open && isBranch(node)) {
            node.open = open;
            node.failure = "";
            loads.request(node);
            refreshBranch(node);
        }
    }

    private void refreshBranch(TreeNode<T> node) {
        if (!node.isRow) {
            return;
        }
        boolean isSelected = selectedNode().equals(Optional.of(node));
        int from = 1 + (isSelected ? selection.index() : rows.indexOf(node));
        int to = from;
        while (to < rows.size() && rows.get(to).depth > node.depth) {
            to++;
        }
        List<TreeNode<T>> added = TreeNode.rows(node.open ? node.children : List.of());
        revealed = isSelected && from == to ? added.size() : 0;
        replaceRows(from, to, added);
    }

    /** A selected row that goes hands over to the nearest of those that take its place, or to the row before them. */
    private void replaceRows(int from, int to, List<TreeNode<T>> added) {
        Optional<TreeNode<T>> before = selectedNode();
        int index = selection.index();
        List<TreeNode<T>> removed = rows.subList(from, to);
        removed.forEach(node -> node.isRow = false);
        removed.clear();
        rows.addAll(from, added);
        added.forEach(node -> node.isRow = true);
        added.forEach(loads::request);
        if (before.isPresent() && index >= to) {
            index += added.size() - (to - from);
        } else if (before.isPresent() && index >= from) {
            index = before.get().isRow ? from + added.indexOf(before.get()) : Math.min(index, from + added.size() - 1);
        }
        selection.count(rows.size());
        selection.select(index);
        if (!selectedNode().equals(before) && (before.isPresent() || reporter.isDrawn())) {
            reporter.changed(selected());
        }
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        reporter.markDrawn();
        loads.update(canvas);
        scrollToRevealed(canvas);
        columns = selection.place(canvas, 0, canvas.rows());
        hiddenLevels = Math.max(0, selectedNode().map(node -> node.depth).orElse(0) - columns / (2 * INDENT));
        selection.draw(canvas, (index, width) -> row(canvas, rows.get(index)));
        if (!rows.isEmpty()) {
            int label = markColumn(rows.get(selection.index())) + INDENT;
            canvas.restCursor(selection.index() - selection.top(), Ranges.clamp(label, 0, columns - 1));
        }
        Description description = canvas.description();
        if (description != null) {
            selection.describeNumbered(
                    description,
                    index -> inWords(rows.get(index)),
                    () -> selected().ifPresent(reporter::chosen));
        }
    }

    private void scrollToRevealed(Canvas canvas) {
        if (revealed > 0) {
            int index = selection.index();
            selection.select((long) index + Math.min(revealed, canvas.rows() - 1));
            selection.place(canvas, 0, canvas.rows());
            selection.select(index);
        }
        revealed = 0;
    }

    private int markColumn(TreeNode<T> node) {
        return Selection.indent(columns).width() + INDENT * Ranges.clamp(node.depth - hiddenLevels, 0, columns);
    }

    private boolean isLoading(TreeNode<T> node) {
        return node.open && node.loadedAt < 0;
    }

    private StyledText row(Canvas canvas, TreeNode<T> node) {
        String mark = !isBranch(node) ? " " : node.open ? canvas.choose("▾", "-") : canvas.choose("▸", "+");
        StyledText row = StyledText.of(" ".repeat(markColumn(node)))
                .and(mark + " ", Role.ACCENT)
                .and(format.apply(node.item));
        if (isLoading(node)) {
            return row.and("  " + canvas.ui().animation.spinner(canvas) + " loading", Role.MUTED);
        }
        return node.failure.isEmpty() ? row : row.and("  ").and("failed: " + node.failure, Role.ERROR);
    }

    private StyledText inWords(TreeNode<T> node) {
        String level = node.depth > 0 ? ", level " + (node.depth + 1) : "";
        String state = isLoading(node) ? ", loading" : !isBranch(node) ? "" : node.open ? ", expanded" : ", collapsed";
        return format.apply(node.item)
                .and(level + state, Role.MUTED)
                .and(node.failure.isEmpty() ? "" : ", failed: " + node.failure, Role.ERROR);
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        if (rows.isEmpty()) {
            return false;
        }
        TreeNode<T> node = rows.get(selection.index());
        if (event.equals(RIGHT) || event.equals(LEFT)) {
            step(node, event.equals(RIGHT));
            return true;
        }
        Selection.Outcome outcome = selection.handle(event);
        node = rows.get(selection.index());
        if (outcome == Selection.Outcome.MOVED) {
            reporter.chosen(node.item);
        }
        boolean activated = outcome == Selection.Outcome.ACTIVATED;
        boolean onMark = event instanceof Mouse mouse
                && selection.isClickOnRow(mouse)
                && Math.abs(mouse.x() - markColumn(node)) <= 1;
        if (isBranch(node) && (activated || onMark || event.equals(Keys.SPACE))) {
            setOpen(node, !node.open);
            return true;
        }
        if (activated && onActivate != null) {
            onActivate.accept(node.item);
            return true;
        }
        return !activated && outcome != Selection.Outcome.IGNORED;
    }

    /** Opens or closes a branch; if it is so already, moves to its first item or to the branch above. */
    private void step(TreeNode<T> node, boolean inwards) {
        if (isBranch(node) && node.open != inwards) {
            setOpen(node, inwards);
        } else if (inwards ? node.open && !node.children.isEmpty() : node.parent != null) {
            selection.select(
                    inwards
                            ? selection.index() + 1
                            : rows.subList(0, selection.index()).lastIndexOf(node.parent));
            selected().ifPresent(reporter::chosen);
        }
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return List.of(new KeyHint(RIGHT, "expand"), new KeyHint(LEFT, "collapse"));
    }
}
