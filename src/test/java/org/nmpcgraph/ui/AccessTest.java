package org.nmpcgraph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Pond;

class AccessTest extends WindowTest {

    @Test
    void everyControlOfEveryTabAndInspectorHasANameAndIsReachedByKeyboard() {
        Set<String> faults = new TreeSet<>(onFx(this::faults));
        interact(() -> workspace.open(Pond.calibrated()));
        awaitForecast();
        for (Panel panel : Panel.values()) {
            interact(() -> workspace.panelProperty().set(panel));
            faults.addAll(onFx(this::faults));
            for (ToggleButton page : onFx(this::pagesInFront)) {
                interact(() -> page.setSelected(true));
                faults.addAll(onFx(this::faults));
            }
        }
        for (Component component : Pond.GRAPH.components()) {
            interact(() -> workspace.select(Set.of(component.id())));
            faults.addAll(onFx(this::faults));
        }

        assertThat(faults).isEmpty();
    }

    private List<ToggleButton> pagesInFront() {
        return controlsIn(stage.getScene().lookup(".panels"))
                .flatMap(control ->
                        control instanceof ToggleButton page && page.getAccessibleRole() != AccessibleRole.TAB_ITEM
                                ? Stream.of(page)
                                : Stream.empty())
                .toList();
    }

    private List<String> faults() {
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        root.layout();
        List<String> faults = new ArrayList<>();
        controlsIn(root).forEach(control -> {
            if (!hasName(control)) {
                faults.add("No name: " + describe(control));
            }
            if (!isReached(control)) {
                faults.add("Not reached: " + describe(control));
            }
        });
        return faults;
    }

    /** A control answers for its own inner parts. */
    private static Stream<Node> controlsIn(Node node) {
        if (!node.isVisible() || node instanceof MenuBar) {
            return Stream.empty();
        }
        if (Stream.of(
                        ButtonBase.class,
                        TextInputControl.class,
                        ComboBoxBase.class,
                        ChoiceBox.class,
                        Slider.class,
                        Spinner.class,
                        ListView.class,
                        TableView.class)
                .anyMatch(type -> type.isInstance(node))) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(AccessTest::controlsIn)
                : Stream.empty();
    }

    private static boolean hasName(Node control) {
        return Stream.of(control.getAccessibleText(), control instanceof Labeled labeled ? labeled.getText() : null)
                        .anyMatch(text -> text != null && !text.isBlank())
                || control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null;
    }

    /** Tab stops at one of a group of toggles, and the arrow keys lead to the others. */
    private static boolean isReached(Node control) {
        return control.isFocusTraversable()
                || (control instanceof Toggle toggle
                        && toggle.getToggleGroup() != null
                        && toggle.getToggleGroup().getToggles().stream()
                                .anyMatch(other -> ((Node) other).isFocusTraversable()));
    }

    private static String describe(Node control) {
        return control.getClass().getSimpleName() + " #" + control.getId() + " " + control.getStyleClass() + " in "
                + control.getParent().getClass().getSimpleName();
    }
}
