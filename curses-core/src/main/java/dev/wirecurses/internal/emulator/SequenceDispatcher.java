package dev.wirecurses.internal.emulator;

import java.util.function.Consumer;

/** Says what each control and sequence means. Whatever is not listed here does nothing. */
public final class SequenceDispatcher implements EscapeHandler {
    private static final int DEL = 0x7f;
    private static final int LAST_CURSOR_STYLE = 6;

    private final EmulatorState state;
    private final EmulatedCursor cursor;
    private final EmulatorModes modes;
    private final ScreenEditor editor;
    private final TextPrinter printer;
    private final ModeSwitch modeSwitch;
    private final QueryResponder responder;
    private final SystemCommands commands;

    public SequenceDispatcher(EmulatorState state, Consumer<String> replies) {
        this.state = state;
        cursor = state.cursor;
        modes = state.modes;
        editor = new ScreenEditor(state);
        printer = new TextPrinter(state, editor);
        modeSwitch = new ModeSwitch(state);
        responder = new QueryResponder(state, replies);
        commands = new SystemCommands(state, responder);
    }

    public void resize(int rows, int columns) {
        printer.endCluster();
        state.resize(rows, columns);
    }

    @Override
    public void text(byte[] bytes, int from, int to) {
        if (!modes.printing) {
            printer.text(bytes, from, to);
        }
    }

    @Override
    public void print(int codePoint) {
        if (!modes.printing) {
            printer.print(modes.dos && codePoint == DEL ? PcGlyphs.of(DEL) : codePoint);
        }
    }

    @Override
    public void control(int code) {
        if (modes.printing || code == 0) {
            return;
        }
        printer.endCluster();
        switch (code) {
            case 0x07 -> state.bells++;
            case '\b' -> cursor.back(1);
            case '\t' -> cursor.tab(1);
            case '\n' -> lineFeed();
            case '\r' -> cursor.carriageReturn();
            default -> {
                if (!modes.dos) {
                    vtControl(code);
                } else if (code == '\f') {
                    editor.eraseInScreen(2);
                } else {
                    printer.print(PcGlyphs.of(code));
                }
            }
        }
    }

    private void vtControl(int code) {
        switch (code) {
            case 0x0b, '\f' -> lineFeed();
            case 0x0e -> state.sets.use(1);
            case 0x0f -> state.sets.use(0);
            default -> {}
        }
    }

    private void lineFeed() {
        editor.index();
        if (modes.newLine) {
            cursor.carriageReturn();
        }
    }

    @Override
    public void escape(int intermediate, int last) {
        printer.endCluster();
        if (intermediate == 0 && last == 'c') {
            state.reset();
        } else if (modes.printing) {
            return;
        }
        switch (intermediate) {
            case 0 -> plainEscape(last);
            case '(', ')', '*', '+' -> state.sets.designate(intermediate - '(', last);
            default -> {
                if (intermediate == '#' && last == '8') {
                    editor.showAlignmentPattern();
                }
            }
        }
    }

    private void plainEscape(int last) {
        switch (last) {
            case '7', '8' -> modeSwitch.saveOrRestore(last == '7');
            case 'D' -> editor.index();
            case 'E' -> editor.nextLine();
            case 'H' -> cursor.tabs.set(cursor.x);
            case 'M' -> editor.reverseIndex();
            case 'Z' -> responder.attributes();
            case 'l' -> cursor.top = cursor.y < cursor.bottom - 1 ? cursor.y : cursor.top; // HP's memory lock
            case 'm' -> cursor.top = 0;
            case 'n' -> state.sets.use(2);
            case 'o' -> state.sets.use(3);
            default -> {}
        }
    }

    @Override
    public void sequence(SequenceArguments arguments, int last) {
        boolean plain = arguments.prefix() == 0 && arguments.intermediate() == 0;
        if (modes.printing) {
            modes.printing = !(plain && last == 'i' && arguments.get(0) == 4);
        } else if (plain && last == 'm') {
            state.pen().select(arguments);
        } else {
            printer.endCluster();
            if (plain) {
                plainSequence(arguments, last);
            } else if (arguments.intermediate() == 0) {
                privateSequence(arguments, last);
            } else {
                intermediateSequence(arguments, last);
            }
        }
    }

    private void plainSequence(SequenceArguments arguments, int last) {
        int count = arguments.positive(0);
        switch (last) {
            case '@' -> editor.insertCells(count);
            case 'A' -> cursor.up(count);
            case 'B' -> cursor.down(count);
            case 'C' -> cursor.forward(count);
            case 'D' -> cursor.back(count);
            case 'E' -> {
                cursor.down(count);
                cursor.carriageReturn();
            }
            case 'F' -> {
                cursor.up(count);
                cursor.carriageReturn();
            }
            case 'G', '`' -> cursor.address(cursor.row(), count - 1);
            case 'H', 'f' -> cursor.address(count - 1, arguments.positive(1) - 1);
            case 'I' -> cursor.tab(count);
            case 'J' -> editor.eraseInScreen(arguments.get(0));
            case 'K' -> editor.eraseInRow(arguments.get(0));
            case 'L' -> editor.insertRows(count);
            case 'M' -> editor.insertRows(-count);
            case 'P' -> editor.insertCells(-count);
            case 'S' -> editor.scrollUp(count);
            case 'T' -> editor.scrollDown(count);
            case 'X' -> editor.eraseCells(count);
            case 'Z' -> cursor.backTab(count);
            case 'a' -> cursor.address(cursor.row(), cursor.column() + count);
            case 'b' -> printer.repeat(count);
            case 'd' -> cursor.address(count - 1, cursor.column());
            case 'e' -> cursor.address(cursor.row() + count, cursor.column());
            default -> setting(arguments, last);
        }
    }

    private void setting(SequenceArguments arguments, int last) {
        int first = arguments.get(0);
        switch (last) {
            case 'c' -> {
                if (first == 0) {
                    responder.attributes();
                }
            }
            case 'g' -> clearTabs(first);
            case 'h', 'l' -> modeSwitch.set(arguments, last == 'h');
            case 'i' -> modes.printing = first == 5;
            case 'n' -> responder.status(false, first);
            case 'r' -> cursor.setMargins(arguments.positive(0), arguments.get(1));
            case 's' -> {
                if (modes.sideMargins) {
                    cursor.setSideMargins(arguments.positive(0), arguments.get(1));
                } else {
                    saveOrRestore(true);
                }
            }
            case 't' -> window(arguments);
            case 'u' -> saveOrRestore(false);
            default -> {}
        }
    }

    private void clearTabs(int which) {
        if (which == 0) {
            cursor.tabs.clear(cursor.x);
        } else if (which == 3) {
            cursor.tabs.clear();
        }
    }

    private void saveOrRestore(boolean save) {
        if (!modes.dos) {
            modeSwitch.saveOrRestore(save);
        } else if (save) {
            state.buffer.saved.savePosition(cursor);
        } else {
            state.buffer.saved.restorePosition(cursor);
        }
    }

    private void window(SequenceArguments arguments) {
        boolean iconOnly = arguments.get(1) == 1;
        if (modes.dos) {
            state.pen().selectRgb(arguments);
        } else if (arguments.get(0) == 18) {
            responder.size();
        } else if (arguments.get(0) == 22 && !iconOnly) {
            state.title.save();
        } else if (arguments.get(0) == 23 && !iconOnly) {
            state.title.restore();
        }
    }

    private void privateSequence(SequenceArguments arguments, int last) {
        int first = arguments.get(0);
        if (last == 'h' || last == 'l') {
            modeSwitch.set(arguments, last == 'h');
        } else if (arguments.prefix() == '?') {
            switch (last) {
                case 'J' -> editor.eraseInScreen(first);
                case 'K' -> editor.eraseInRow(first);
                case 'n' -> responder.status(true, first);
                default -> {}
            }
        } else if (arguments.prefix() == '>' && arguments.size() == 1 && first == 0) {
            switch (last) {
                case 'c' -> responder.secondaryAttributes();
                case 'q' -> responder.version();
                default -> {}
            }
        }
    }

    private void intermediateSequence(SequenceArguments arguments, int last) {
        int first = arguments.get(0);
        boolean isPrivate = arguments.prefix() == '?';
        if (arguments.intermediate() == '$' && last == 'p') {
            responder.mode(isPrivate, first, modeSwitch.report(isPrivate, first));
        } else if (arguments.intermediate() == '!' && last == 'p') {
            state.softReset();
        } else if (arguments.intermediate() == ' ' && last == 'q' && first <= LAST_CURSOR_STYLE) {
            modes.cursorStyle = first;
            modes.cursorBlinks = false;
        }
    }

    @Override
    public void string(int kind, String content, boolean endedByBell) {
        if (kind == ']' && !modes.printing) {
            commands.obey(content, endedByBell);
        } else if (kind == 'P' && !modes.printing) {
            responder.deviceControl(content);
        }
    }
}
