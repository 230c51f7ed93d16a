package dev.wirecurses.xopen;

import dev.wirecurses.internal.text.Widths;
import org.jspecify.annotations.Nullable;

/** C's {@code ITEM *}: one choice of a menu. It is made by {@link Menus#new_item} and used through {@link Menus}. */
public final class MenuItem {
    final String name;
    final @Nullable String description;
    boolean selectable = true;
    boolean selected;
    boolean freed;

    @Nullable
    Object userPointer;

    @Nullable
    CursesMenu menu;
    /** Its place among its menu's items. */
    int index;

    MenuItem(String name, @Nullable String description) {
        this.name = name;
        this.description = description;
    }

    /** A new item with this one's settings. A description that cannot be shown is left out. */
    MenuItem derive(String newName, @Nullable String newDescription) {
        MenuItem item =
                new MenuItem(newName, newDescription != null && isPrintable(newDescription) ? newDescription : null);
        item.selectable = selectable;
        item.selected = selected;
        item.userPointer = userPointer;
        return item;
    }

    /** Whether there is some text, and no control character in it. */
    static boolean isPrintable(String text) {
        return !text.isEmpty() && text.codePoints().allMatch(codePoint -> Widths.of(codePoint) >= 0);
    }

    int setSelectable(boolean on) {
        if (selectable != on) {
            selectable = on;
            if (menu != null) {
                selected &= on;
                menu.repaint();
            }
        }
        return Eti.E_OK;
    }

    int select(boolean on) {
        if (!selectable || (menu != null && menu.has(Menus.O_ONEVALUE))) {
            return Eti.E_REQUEST_DENIED;
        }
        if (selected != on) {
            selected = on;
            if (menu != null) {
                menu.repaint();
            }
        }
        return Eti.E_OK;
    }

    int free() {
        freed = menu == null;
        return freed ? Eti.E_OK : Eti.E_CONNECTED;
    }

    @Override
    public String toString() {
        return name;
    }
}
