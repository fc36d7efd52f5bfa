package org.nmpcgraph.files;

import java.nio.file.Path;
import java.util.Locale;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.picture.chart.ChartImage;

/** Charts in a PNG or an SVG file, as its name says. */
public final class ChartFile {
    private ChartFile() {}

    public static boolean isImageName(Path file) {
        return endsWith(file, ".png") || endsWith(file, ".svg");
    }

    public static void write(Path file, ChartImage image) {
        if (!isImageName(file)) {
            throw new InputException("Cannot write a chart to " + file + ": its name must end in .png or .svg.");
        }
        AtomicFile.write(file, endsWith(file, ".svg") ? image::writeSvg : image::writePng);
    }

    private static boolean endsWith(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
