package org.nmpcgraph.ui.canvas.popups;

import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.util.Subscription;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;
import org.nmpcgraph.ui.canvas.Viewport;

/** The field in which a parameter is named in place. Enter or leaving it keeps the name; Escape drops it. */
public final class NameEditor extends TextField {
    private static final double LEAST_WIDTH = 124;

    private final CanvasView view;
    private final Parameter parameter;
    private final Consumer<String> onName;
    private Subscription subscriptions = Subscription.EMPTY;

    private NameEditor(CanvasView view, Parameter parameter, Consumer<String> onName) {
        super(parameter.name());
        this.view = view;
        this.parameter = parameter;
        this.onName = onName;
        getStyleClass().add("name-editor");
        setAccessibleText("Name of the parameter");
        setManaged(false);
        FieldKeys.install(this, this::keep, view::end);
    }

    /** The parameter need not be in the graph yet. A blank name leaves it the one that it has. */
    public static void open(CanvasView view, Parameter parameter, Consumer<String> onName) {
        new NameEditor(view, parameter, onName).open();
    }

    static void rename(CanvasView view, Parameter parameter) {
        open(
                view,
                parameter,
                name -> view.drawing()
                        .change(
                                "Rename",
                                parameter.id(),
                                Parameter.class,
                                old -> view.drawing().renamed(old, name)));
    }

    private void open() {
        view.begin(this::close);
        view.reveal(new Figure(parameter).bounds(0));
        view.show(Feedback.NONE
                .previewing(view.diagram().preview(view.diagram().graph().with(parameter)))
                .emphasising(Set.of(parameter.id())));
        view.getChildren().add(this);
        applyCss();
        requestFocus();
        selectAll();
        subscriptions = view.viewportProperty()
                .subscribe(this::place)
                .and(focusedProperty().subscribe((was, focused) -> {
                    if (!focused) {
                        keep();
                    }
                }));
    }

    private void place(Viewport viewport) {
        Figure figure = new Figure(parameter);
        double width = Math.max(LEAST_WIDTH, figure.bounds(-6).getWidth() * viewport.zoom());
        double height = Math.max(prefHeight(width), figure.bounds(-6).getHeight() * viewport.zoom());
        Position centre = viewport.toPixel(figure.centre());
        resizeRelocate(Math.rint(centre.x() - width / 2), Math.rint(centre.y() - height / 2), width, height);
    }

    private void keep() {
        view.end();
        onName.accept(getText().isBlank() ? parameter.name() : getText().strip());
    }

    private void close() {
        subscriptions.unsubscribe();
        if (isFocused()) {
            view.requestFocus();
        }
        view.getChildren().remove(this);
    }
}
