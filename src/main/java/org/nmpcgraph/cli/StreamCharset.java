package org.nmpcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Properties;

/** Output is UTF-8 in every locale, except on a Windows console, which shows only its own code page. */
public final class StreamCharset {
    private StreamCharset() {}

    /** The stream is {@code stdout} or {@code stderr}. */
    public static Charset of(String stream, Properties system) {
        // For a file or a pipe, Java 17 names no encoding, and Java 19 repeats the native one. A console's is spelt
        // differently even where it is the same: "cp1252" beside "Cp1252".
        String named = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
        boolean isWindowsConsole = system.getProperty("os.name", "").startsWith("Windows")
                && named != null
                && !named.equals(system.getProperty("native.encoding"));
        return isWindowsConsole && Charset.isSupported(named) ? Charset.forName(named) : UTF_8;
    }
}
