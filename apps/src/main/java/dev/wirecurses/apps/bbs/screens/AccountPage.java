package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.curses.Key;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.Accounts;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Widget;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A member's settings, and the SSH keys that log them in by themselves. */
final class AccountPage {
    private final Visit visit;
    private final Accounts accounts;
    private final LoginForms logins;
    private final Table<SshKey> keys = BbsStyles.<SshKey>table(
                    "None. With a linked key, ssh logs you in with no password.")
            .column("Type", AccountPage::type)
            .column("Fingerprint", SshKey::fingerprint, Column::grow)
            .column("Works", key -> isProved(key) ? "always" : "by name");

    AccountPage(Visit visit) {
        this.visit = visit;
        accounts = visit.bbs.accounts();
        logins = new LoginForms(visit);
    }

    private static String type(SshKey key) {
        return key.toString().split(" ", 2)[0];
    }

    private boolean isProved(SshKey key) {
        return accounts.isProved(visit.session, key);
    }

    void show() {
        ProfileForms profile = new ProfileForms(visit);
        Menu menu = new Menu()
                .item(
                        'N',
                        "Display name",
                        () -> visit.names
                                .full(visit.name(), visit.member().displayName())
                                .toString(),
                        profile::changeDisplayName)
                .item('T', "Time zone", this::zone, profile::changeZone)
                .item('I', "Ignoring", this::ignored, () -> IgnoreList.show(visit))
                .item('P', "Password", "Change it", this::changePassword)
                .item('K', "SSH key", "Link one, to log in with no password", this::link)
                .item('C', "Close account", "Leave for good", profile::close);
        Page page = new Page(
                visit, "Account", Layout.column(new Box(visit.name(), menu), new Box("Linked SSH keys", keys)));
        // The menu's letters work with the focus on the keys too.
        "ntipkc".chars().forEach(letter -> page.on((char) letter, "", () -> menu.handle(Key.of(letter))));
        page.loading(this::load)
                .hint(Key.Code.TAB, "keys")
                .on('x', "unlink the key", () -> keys.selected().ifPresent(this::unlink))
                .show();
    }

    private String zone() {
        return visit.member().zone().map(ZoneId::getId).orElse("The board's, " + ZoneId.systemDefault());
    }

    private String ignored() {
        int count = visit.alerts.news().ignored().size();
        return count == 0 ? "Nobody" : BbsStyles.count(count, "member");
    }

    private void load() {
        keys.rows(accounts.keys(visit.session).stream()
                .sorted(Comparator.comparing(SshKey::fingerprint))
                .toList());
    }

    private void changePassword() {
        TextField current = new TextField().password();
        TextField password = new TextField().password();
        Form form = new Form().field("Old password", current);
        logins.askNewPassword(form, password);
        Function<AccountException.Reason, Widget> culprit =
                reason -> reason == AccountException.Reason.INVALID_PASSWORD ? password : current.text("");
        form.submit(
                "Change",
                () -> logins.submit(form, culprit, () -> {
                    accounts.changePassword(visit.session, current.text(), password.text());
                    visit.say("Your password is changed.");
                }));
        visit.ui.popup("New password", form.button("Cancel", visit.ui::close));
    }

    private void link() {
        List<SshKey> offered = Stream.concat(visit.session.key().stream(), visit.session.offeredKeys().stream())
                .filter(key -> !accounts.keys(visit.session).contains(key))
                .distinct()
                .toList();
        if (offered.isEmpty()) {
            paste();
            return;
        }
        List<Optional<SshKey>> choices = Stream.concat(
                        offered.stream().map(Optional::of), Stream.of(Optional.<SshKey>empty()))
                .toList();
        Dialogs.choose(
                        visit.ui,
                        "Link a key that your ssh offered",
                        choices,
                        choice -> choice.map(SshKey::fingerprint).orElse("Paste another key"))
                .ifPresent(choice -> choice.ifPresentOrElse(key -> change(() -> link(key)), this::paste));
    }

    private void link(SshKey key) throws AccountException {
        accounts.linkKey(visit.session, key);
        visit.say(
                isProved(key)
                        ? "Linked. That key now logs you in by itself."
                        : "Linked. To prove that it is yours, connect with it once as " + visit.name() + ": ssh "
                                + visit.name() + "@...");
        load();
    }

    private void paste() {
        TextField line = new TextField().placeholder("The line in ~/.ssh/id_ed25519.pub");
        Form form = new Form().field("Public key", line);
        form.submit("Link", () -> {
            try {
                SshKey key = SshKey.parse(line.text());
                logins.submit(form, reason -> line, () -> link(key));
            } catch (IllegalArgumentException e) {
                form.reject(line, String.valueOf(e.getMessage()));
            }
        });
        visit.ui.popup("Link a key", form.button("Cancel", visit.ui::close));
    }

    private void unlink(SshKey key) {
        if (Dialogs.confirm(visit.ui, "Unlink", "Stop " + key.fingerprint() + " from logging you in?")) {
            change(() -> accounts.unlinkKey(visit.session, key));
            load();
        }
    }

    private void change(LoginForms.Request request) {
        try {
            request.run();
        } catch (AccountException e) {
            visit.warn(String.valueOf(e.getMessage()));
        }
    }
}
