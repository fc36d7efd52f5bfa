package org.nmpcgraph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeFilePickerTest {
    @ParameterizedTest
    @CsvSource({
        "soil, .nmpc.json, soil.nmpc.json",
        "soil.nmpc, .nmpc.json, soil.nmpc.json",
        "soil.json, .nmpc.json, soil.json",
        "Draft 1.2, .nmpc.json, Draft 1.2.nmpc.json",
        "St. Louis, .png, St. Louis.png",
        "chart.v2, .png, chart.v2.png",
        "soil.stmx, .xmile, soil.stmx"
    })
    void aTypedNameGetsTheExtensionUnlessItHasOne(String typed, String extension, String saved) {
        assertThat(NativeFilePicker.withExtension(typed, extension)).isEqualTo(saved);
    }
}
