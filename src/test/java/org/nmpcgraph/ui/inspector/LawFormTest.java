package org.nmpcgraph.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.ui.canvas.EditorTest;
import org.nmpcgraph.ui.document.Pond;

class LawFormTest extends EditorTest {
    @Test
    void aFormulaIsCheckedAsItIsTypedAndItsConstantsAreGivenOrBounded() {
        open(pond(), 1);
        user.click("soak");
        user.fill("formula", "top * x / (half + x");
        awaitText("never closed at character 11");
        user.type(")");
        inOneStep(() -> user.press(KeyCode.ENTER));
        user.fill("value-top", "2,5");
        user.fill("least-half", "0");
        user.press(KeyCode.ENTER);
        assertThat(graph().get("soak").law())
                .isEqualTo(Law.of("top * x / (half + x)")
                        .given("top", 2.5)
                        .with("half", new Range(0, Double.POSITIVE_INFINITY)));
    }

    @Test
    void theMenuGivesAFormulaAndTakesItAway() {
        open(pond(), 1);
        user.click("soak");
        MenuButton menu = (MenuButton) user.find("#usual-formulas");
        act(() -> menu.getItems().get(1).fire());
        assertThat(graph().get("soak").law()).isEqualTo(Law.of("k * x"));
        act(() -> menu.getItems().get(menu.getItems().size() - 1).fire());
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @Test
    void aFormulaThatTheDataLeaveUndefinedIsAProblem() {
        act(() -> workspace.open(Pond.uncalibrated()));
        user.click("soak");
        user.fill("formula", "log(x - 1e9)");
        user.press(KeyCode.ENTER);
        assertThat(onFx(workspace::problems)).extracting(Problem::code).containsExactly("undefined-formula");
    }
}
