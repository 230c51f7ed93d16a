package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.doors.Door;
import dev.wirecurses.apps.bbs.doors.Doors;
import dev.wirecurses.apps.bbs.doors.Player;
import dev.wirecurses.apps.bbs.live.Presence;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.curses.Key;
import dev.wirecurses.programs.RunningProgram;
import dev.wirecurses.widgets.Table;
import java.time.Duration;

/** The doors that the caller may open. */
final class DoorList {
    private final Visit visit;
    private final Doors doors;
    private final Page page;

    DoorList(Visit visit, Doors doors) {
        this.visit = visit;
        this.doors = doors;
        Table<Door> table = BbsStyles.<Door>table("No door is open to you.")
                .column("Door", Door::name)
                .column("About", Door::description, BbsStyles.growing(door -> BbsStyles.muted(door.description())))
                .column("Time", Door::timeLimit, BbsStyles.showing(door -> BbsStyles.muted(describe(door.timeLimit()))))
                .column("Playing", doors::playing)
                .key(Door::name)
                .onActivate(this::play);
        Runnable load = () -> table.rows(doors.openTo(visit.session));
        page = new Page(visit, "Doors", table)
                .loading(load)
                .onPresence(visit.presence()::watchDoors, load)
                .hint(Key.Code.ENTER, "open");
    }

    void show() {
        page.doing("Doors").show();
    }

    private static String describe(Duration time) {
        return time.toMinutes() > 0 ? time.toMinutes() + " min" : time.toSeconds() + " s";
    }

    private void play(Door door) {
        try (RunningProgram running = doors.open(door, player(), visit.session)) {
            // Others see this, and they may not all know of a door that needs a role.
            page.doing(door.section().role().isEmpty() ? Presence.PLAYING + door.name() : Presence.IN_A_DOOR);
            visit.announce();
            running.show(visit.ui.mouse(false));
        } catch (Doors.Refused refused) {
            visit.warn(String.valueOf(refused.getMessage()));
            return;
        } finally {
            visit.ui.mouse(true);
            page.doing("Doors");
        }
        visit.ui.screen().title(visit.bbs.name());
        visit.announce();
    }

    private Player player() {
        return visit.store
                .members()
                .find(visit.name())
                .filter(member -> !member.waiting())
                .map(this::asPlayer)
                .orElseGet(Player::guest);
    }

    private Player asPlayer(Member member) {
        long number = visit.store.members().number(member.name());
        return Player.member(member.name(), number, member.sysop(), member.calls(), visit.previousCall());
    }
}
