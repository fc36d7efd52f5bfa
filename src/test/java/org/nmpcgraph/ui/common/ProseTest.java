package org.nmpcgraph.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import org.junit.jupiter.api.Test;

class ProseTest {
    @Test
    void aSentenceThatBeginsWithAnArabicNameRunsLeftToRight() {
        assertThat(layoutOf(Prose.of("مطر is a driver.")).baseIsLeftToRight()).isTrue();
    }

    @Test
    void twoSuchNamesKeepTheirSidesOfAnArrow() {
        String loop = Prose.of("مطر → שמש");

        assertThat(layoutOf(loop).getLevelAt(loop.indexOf('→'))).isZero();
    }

    @Test
    void aShapedNameWrapsOnlyWhereItIsTooLongForALine() {
        assertThat(Prose.of("אידוי מהקרקע")).doesNotContain(" ", "\n");
        assertThat(Prose.of("متوسط هطول الأمطار اليومي في الحقل الشمالي").lines())
                .hasSize(2)
                .noneMatch(line -> line.contains(" "));
    }

    @Test
    void otherTextIsLeftAlone() {
        assertThat(Prose.of("Дождь, 日照 → Rain (mm)")).isEqualTo("Дождь, 日照 → Rain (mm)");
        assertThat(Prose.of("The higher धूप, the higher مطر.")).isEqualTo("The higher धूप, the higher مطر.");
    }

    private static Bidi layoutOf(String text) {
        return new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    }
}
