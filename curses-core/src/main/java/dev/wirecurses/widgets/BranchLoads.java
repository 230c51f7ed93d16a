package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads a tree's open branches in the background, a few at a time, as work of the page that shows the tree. */
final class BranchLoads<T> {
    private static final int MOST_AT_ONCE = 8;

    private final Tree.Loader<T> loader;
    private final Consumer<TreeNode<T>> onNewChildren;
    private final Set<TreeNode<T>> waiting = new LinkedHashSet<>();
    private final Map<TreeNode<T>, BackgroundTask<List<T>>> running = new HashMap<>();
    private @Nullable PageHandle page;
    private int reloads;

    BranchLoads(Tree.Loader<T> loader, Consumer<TreeNode<T>> onNewChildren) {
        this.loader = loader;
        this.onNewChildren = onNewChildren;
    }

    /** Makes all that has been loaded out of date. */
    void invalidate() {
        reloads++;
    }

    /** Has a node loaded from the next drawing, if it needs that. */
    void request(TreeNode<T> node) {
        if (isDue(node) && !running.containsKey(node)) {
            waiting.add(node);
        }
    }

    private boolean isDue(TreeNode<T> node) {
        return node.open && node.isRow && node.loadedAt < reloads;
    }

    /** Cancels the loads that nobody waits for any more, and starts as many others as may run. */
    void update(Canvas canvas) {
        boolean pageEnded = page != null && page.isClosed();
        for (TreeNode<T> node : List.copyOf(running.keySet())) {
            if (pageEnded || !isDue(node)) {
                requireNonNull(running.remove(node)).cancel();
                request(node);
            }
        }
        if (page == null || pageEnded) {
            page = new PageHandle(canvas.ui(), canvas.layer());
        }
        for (Iterator<TreeNode<T>> next = waiting.iterator(); next.hasNext() && running.size() < MOST_AT_ONCE; ) {
            TreeNode<T> node = next.next();
            next.remove();
            if (isDue(node)) {
                start(page, node);
            }
        }
    }

    private void start(PageHandle owner, TreeNode<T> node) {
        T item = node.item;
        int startedAt = reloads;
        running.put(
                node,
                owner.<List<T>>background(
                        progress -> List.copyOf(loader.children(item)), outcome -> end(node, startedAt, outcome)));
    }

    private void end(TreeNode<T> node, int startedAt, Outcome<List<T>> outcome) {
        BackgroundTask<List<T>> task = running.get(node);
        if (task == null || !isOutcomeOf(task, outcome)) {
            return;
        }
        running.remove(node);
        outcome.ifDone(items -> {
            List<TreeNode<T>> before = node.children;
            node.children = TreeNode.of(node, items, before);
            node.loadedAt = startedAt;
            node.failure = "";
            request(node);
            if (!node.children.equals(before)) {
                onNewChildren.accept(node);
            }
        });
        outcome.ifFailed(error -> {
            node.failure = Failures.describe(error).replaceAll("\\s+", " ");
            node.open &= !node.children.isEmpty();
        });
    }

    /** A load that was given up still reports, perhaps after another has begun, and perhaps with an equal outcome. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isOutcomeOf(BackgroundTask<List<T>> task, Outcome<List<T>> outcome) {
        return task.outcome().orElse(null) == outcome;
    }
}
