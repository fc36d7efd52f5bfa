package org.nmpcgraph.ui.importing;

import javafx.scene.layout.VBox;
import org.nmpcgraph.series.Unmeasured;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.document.Workspace;

/** Offers to make an imported diagram's variables latent where they have no column, whenever its data arrive. */
public final class LatentOffer extends VBox {
    private static final int NONE = -1;

    private final Workspace workspace;
    private int imported = NONE;

    public LatentOffer(Workspace workspace) {
        this.workspace = workspace;
        workspace.documentProperty().subscribe(document -> refresh());
    }

    /** Makes the offer for the document that is open now. */
    public void begin() {
        imported = workspace.opening();
        refresh();
    }

    private void dismiss() {
        imported = NONE;
        refresh();
    }

    private void refresh() {
        getChildren().clear();
        workspace
                .document()
                .data()
                .table()
                .filter(table -> imported == workspace.opening())
                .map(table -> Unmeasured.of(workspace.graph(), table))
                .ifPresent(this::show);
    }

    private void show(Unmeasured unmeasured) {
        Action dismiss = new Action("Dismiss", this::dismiss);
        Action accept = new Action("Make them latent", () -> workspace.edit("Make latent", unmeasured::madeLatent));
        unmeasured
                .offer()
                .map(offer -> Banner.info(offer, accept, dismiss))
                .or(() -> unmeasured.obstacle().map(obstacle -> Banner.warning(obstacle, dismiss)))
                .ifPresent(getChildren()::add);
    }
}
