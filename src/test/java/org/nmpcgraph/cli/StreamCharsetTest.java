package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamCharsetTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp850, IBM850",
        "Windows 11, stdout.encoding, cp1252, windows-1252",
        "Windows 11, stdout.encoding, Cp1252, UTF-8",
        "Windows 11, sun.stderr.encoding, cp850, UTF-8",
        "Windows 11, stdout.encoding, cp99999, UTF-8",
        "Linux, stdout.encoding, ANSI_X3.4-1968, UTF-8"
    })
    void onlyAWindowsConsoleGetsItsOwnCodePage(String name, String property, String value, String expected) {
        Properties system = new Properties();
        system.setProperty("os.name", name);
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);

        assertThat(StreamCharset.of("stdout", system).name()).isEqualTo(expected);
    }
}
