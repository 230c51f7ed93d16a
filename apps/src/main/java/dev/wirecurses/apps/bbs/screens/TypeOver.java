package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.widgets.TextField;

/** Text in a field that is only a suggestion, as selected text is on a desktop. */
final class TypeOver {
    private TypeOver() {}

    /** If the first edit adds to the end, what it adds takes the text's place. Any other edit corrects the text. */
    static TextField suggest(TextField field, String suggestion) {
        return field.text(suggestion).onChange(text -> {
            field.onChange(later -> {});
            if (text.startsWith(suggestion)) {
                field.text(text.substring(suggestion.length()));
            }
        });
    }
}
