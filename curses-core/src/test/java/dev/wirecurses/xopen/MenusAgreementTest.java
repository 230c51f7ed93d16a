package dev.wirecurses.xopen;

import com.sun.jna.NativeLibrary;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testkit.TestScreen;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random calls against the system's menu library. For a longer run, set {@code -Dmenus.seeds}. */
class MenusAgreementTest {
    @BeforeAll
    static void needsLibrary() {
        try {
            NativeLibrary.getInstance(MenuTwins.LIBRARY);
        } catch (UnsatisfiedLinkError e) {
            Prerequisites.require(false, MenuTwins.LIBRARY + " (Debian: libncursesw6)");
        }
    }

    static LongStream seeds() {
        // The last two set the pad character that the menu already has, with the cursor out of place.
        return LongStream.concat(LongStream.range(0, Long.getLong("menus.seeds", 60)), LongStream.of(187, 566));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void codesGettersHooksAndCellsAgree(long seed) {
        TestScreen.start(24, 80, unused -> {
                    try (MenuTwins twins = new MenuTwins()) {
                        RandomMenuCalls.restoreDefaults(twins);
                        new RandomMenuCalls(seed, twins).run(120);
                    }
                })
                .await(TestScreen::hasEnded)
                .close();
    }
}
