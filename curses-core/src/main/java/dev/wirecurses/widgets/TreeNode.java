package dev.wirecurses.widgets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An item of a tree, and what is known of its branch. Nothing here recurses, so a tree may be of any depth. */
final class TreeNode<T> {
    final @Nullable TreeNode<T> parent;
    final int depth;
    T item;
    List<TreeNode<T>> children = List.of();
    boolean open;

    /** Whether it is one of the tree's rows: still there, with every branch above it open. */
    boolean isRow;

    /** The count of the tree's reloads when the children came, or -1 if they have not. */
    int loadedAt = -1;

    /** Why the last load failed, or an empty string. */
    String failure = "";

    private TreeNode(@Nullable TreeNode<T> parent, T item) {
        this.parent = parent;
        this.item = item;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Nodes for some items, in which an old node with an equal item carries on. */
    static <T> List<TreeNode<T>> of(@Nullable TreeNode<T> parent, List<T> items, List<TreeNode<T>> old) {
        Map<T, TreeNode<T>> known = new HashMap<>();
        old.forEach(node -> known.putIfAbsent(node.item, node));
        List<TreeNode<T>> nodes = new ArrayList<>(items.size());
        for (T item : items) {
            TreeNode<T> node = known.remove(item);
            node = node == null ? new TreeNode<>(parent, item) : node;
            node.item = item;
            nodes.add(node);
        }
        return nodes;
    }

    /** Some nodes, each followed by what is open beneath it. */
    static <T> List<TreeNode<T>> rows(List<TreeNode<T>> nodes) {
        List<TreeNode<T>> rows = new ArrayList<>();
        Deque<TreeNode<T>> rest = new ArrayDeque<>(nodes);
        while (!rest.isEmpty()) {
            TreeNode<T> node = rest.pop();
            rows.add(node);
            for (int index = node.open ? node.children.size() - 1 : -1; index >= 0; index--) {
                rest.push(node.children.get(index));
            }
        }
        return rows;
    }
}
