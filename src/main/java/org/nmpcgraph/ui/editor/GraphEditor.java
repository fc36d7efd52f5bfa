package org.nmpcgraph.ui.editor;

import org.nmpcgraph.ui.canvas.Commands;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.GraphCanvas;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.inspector.Inspector;
import org.nmpcgraph.ui.loops.LoopsPanel;
import org.nmpcgraph.ui.palette.Palette;
import org.nmpcgraph.ui.problems.ProblemsPanel;

/** The canvas and the four panels that go with it, all on one workspace. */
public record GraphEditor(
        Drawing drawing,
        GraphCanvas canvas,
        Palette palette,
        Inspector inspector,
        ProblemsPanel problems,
        LoopsPanel loops) {

    public static GraphEditor on(Workspace workspace) {
        Drawing drawing = new Drawing(workspace);
        GraphCanvas canvas = new GraphCanvas(drawing);
        return new GraphEditor(
                drawing,
                canvas,
                new Palette(canvas),
                new Inspector(drawing),
                new ProblemsPanel(drawing, canvas),
                new LoopsPanel(drawing, canvas));
    }

    public Commands commands() {
        return canvas.commands();
    }
}
