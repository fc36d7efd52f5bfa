package org.nmpcgraph.ui.suggestions;

import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;

/** Says above a result that its graph is weak or rejected, and leads on to the suggestions. */
public final class VerdictLead {
    private VerdictLead() {}

    /** A tab's content, below a banner if the verdict calls for one. */
    public static Node above(Node content, Workspace workspace) {
        Action see = toSuggestions(workspace);
        BorderPane page = new BorderPane(content);
        workspace
                .documentProperty()
                .map(document -> document.model()
                        .filter(model -> workspace.freshness() == Freshness.CURRENT)
                        .map(model -> model.calibrated().assessment().verdict())
                        .filter(Verdict::callsForABetterGraph))
                .subscribe(verdict ->
                        page.setTop(verdict.map(poor -> bannerOf(poor, see)).orElse(null)));
        return page;
    }

    public static Action toSuggestions(Workspace workspace) {
        return new Action("See suggestions", () -> workspace.panelProperty().set(Panel.SUGGESTIONS))
                .withIcon(Feather.SEARCH);
    }

    private static Banner bannerOf(Verdict verdict, Action see) {
        return verdict == Verdict.REJECTED
                ? Banner.error(verdict.sentence() + ", so do not rely on what it says of its drivers.", see)
                : Banner.warning(verdict.sentence() + ". It may only lack a part.", see);
    }
}
