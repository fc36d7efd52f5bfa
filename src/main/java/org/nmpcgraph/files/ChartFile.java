package org.nmpcgraph.files;

import java.nio.file.Path;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.picture.chart.ChartImage;

/** Charts in a PNG or an SVG file, as its name says. */
public final class ChartFile {
    private ChartFile() {}

    public static boolean isImageName(Path file) {
        return FileNames.endsWith(file, ".png") || FileNames.endsWith(file, ".svg");
    }

    public static void write(Path file, ChartImage image) {
        if (!isImageName(file)) {
            throw new InputException("Cannot write a chart to " + file + ": its name must end in .png or .svg.");
        }
        AtomicFile.write(file, FileNames.endsWith(file, ".svg") ? image::writeSvg : image::writePng);
    }
}
