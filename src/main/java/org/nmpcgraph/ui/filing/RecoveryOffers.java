package org.nmpcgraph.ui.filing;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javafx.scene.layout.VBox;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.Desktop;

/** Offers the drafts that crashes left behind, the latest first. One that is ignored comes back at the next start. */
final class RecoveryOffers extends VBox {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM 'at' HH:mm", Locale.ENGLISH);

    private record Offer(AutosavedDocument draft, String name, String when) {}

    private final Desktop desktop;
    private final Opener opener;
    private final Saver saver;
    private final Autosave autosave;
    private final Deque<Offer> undecided = new ArrayDeque<>();
    private List<Offer> offers = List.of();

    RecoveryOffers(Desktop desktop, Opener opener, Saver saver, Autosave autosave) {
        this.desktop = desktop;
        this.opener = opener;
        this.saver = saver;
        this.autosave = autosave;
        Background.inTurn(
                this::find,
                found -> {
                    undecided.addAll(found);
                    showNext();
                },
                this::report);
    }

    void close() {
        Background.inTurn(() -> offers.forEach(offer -> offer.draft().release()), this::report);
    }

    private List<Offer> find() {
        offers = AutosavedDocument.claimAbandoned(desktop.folder()).stream()
                .map(draft ->
                        new Offer(draft, nameOf(draft), WHEN.format(draft.time().atZone(ZoneId.systemDefault()))))
                .toList();
        return offers;
    }

    private static String nameOf(AutosavedDocument draft) {
        try {
            return draft.name();
        } catch (InputException damaged) {
            return "a damaged draft";
        }
    }

    private void showNext() {
        getChildren().setAll(undecided.stream().limit(1).map(this::bannerFor).toList());
    }

    private Banner bannerFor(Offer offer) {
        return Banner.info(
                "Unsaved changes to “" + offer.name() + "” from " + offer.when() + " can be recovered.",
                new Action("Recover", () -> recover(offer)),
                new Action("Discard", () -> discard(offer)));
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
        undecided.remove(offer);
        showNext();
    }

    private void report(String reason) {
        desktop.dialogs().showError("The autosaved drafts cannot be changed", reason);
    }
}
