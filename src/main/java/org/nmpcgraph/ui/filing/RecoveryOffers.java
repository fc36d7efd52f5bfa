package org.nmpcgraph.ui.filing;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.scene.layout.VBox;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.Desktop;

/** A banner for each draft that a crash left behind. One that is ignored comes back at the next start. */
final class RecoveryOffers extends VBox {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM 'at' HH:mm", Locale.ENGLISH);

    private record Offer(Draft draft, String name, String when) {}

    private final Desktop desktop;
    private final Opener opener;
    private final Saver saver;
    private final Autosave autosave;
    private List<Offer> offers = List.of();

    RecoveryOffers(Desktop desktop, Opener opener, Saver saver, Autosave autosave) {
        this.desktop = desktop;
        this.opener = opener;
        this.saver = saver;
        this.autosave = autosave;
        Background.inTurn(this::find, found -> found.forEach(this::show), this::report);
    }

    void close() {
        Background.inTurn(() -> offers.forEach(offer -> offer.draft().release()), this::report);
    }

    private List<Offer> find() {
        offers = Draft.claimAbandoned(desktop.folder()).stream()
                .map(draft ->
                        new Offer(draft, nameOf(draft), WHEN.format(draft.time().atZone(ZoneId.systemDefault()))))
                .toList();
        return offers;
    }

    private static String nameOf(Draft draft) {
        try {
            return draft.name();
        } catch (InputException damaged) {
            return "a damaged draft";
        }
    }

    private void show(Offer offer) {
        Banner banner = Banner.info(
                "Unsaved changes to “" + offer.name() + "” from " + offer.when() + " can be recovered.",
                new Action("Recover", () -> recover(offer)),
                new Action("Discard", () -> discard(offer)));
        banner.setUserData(offer);
        getChildren().add(banner);
    }

    private void recover(Offer offer) {
        opener.open(offer.name(), offer.draft()::read, opened -> {
            saver.reset(opened.home(), null);
            autosave.succeed(offer.draft());
            withdraw(offer);
        });
    }

    private void discard(Offer offer) {
        Background.inTurn(offer.draft()::delete, this::report);
        withdraw(offer);
    }

    private void withdraw(Offer offer) {
        getChildren().removeIf(banner -> offer.equals(banner.getUserData()));
    }

    private void report(String reason) {
        desktop.dialogs().showError("The autosaved drafts cannot be changed", reason);
    }
}
