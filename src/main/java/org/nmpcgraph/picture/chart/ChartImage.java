package org.nmpcgraph.picture.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.nmpcgraph.picture.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Charts of one size, one below another, as an image. */
public record ChartImage(List<JFreeChart> charts, int width, int chartHeight) {
    private static final int WIDTH = 1100;
    private static final int CHART_HEIGHT = 320;
    private static final int PNG_SCALE = 2;

    public ChartImage(List<JFreeChart> charts) {
        this(charts, WIDTH, CHART_HEIGHT);
    }

    public void writePng(OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(PNG_SCALE * width, PNG_SCALE * height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        draw(graphics);
        graphics.dispose();
        ImageIO.write(image, "png", out);
    }

    public void writeSvg(OutputStream out) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
        context.setComment(null);
        context.setPrecision(2);
        // A reader who lacks the typeface would otherwise get their browser's serif.
        context.setStyleHandler((element, styles, generator) -> {
            for (Object name : styles.keySet()) {
                String value = String.valueOf(styles.get(name));
                element.setAttribute(name.toString(), value.contains(Typeface.FAMILY) ? value + ", sans-serif" : value);
            }
        });
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        graphics.setSVGCanvasSize(new Dimension(width, height()));
        draw(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height());
        StringWriter document = new StringWriter();
        graphics.stream(root, document, false, false);
        // Batik's prologue names a DTD, which XML parsers would fetch from the network.
        String svg = document.toString();
        out.write(svg.substring(svg.indexOf("<svg")).getBytes(UTF_8));
    }

    private int height() {
        return chartHeight * charts.size();
    }

    private void draw(Graphics2D graphics) {
        for (int index = 0; index < charts.size(); index++) {
            JFreeChart chart = charts.get(index);
            chart.getRenderingHints()
                    .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            chart.draw(graphics, new Rectangle2D.Double(0, index * chartHeight, width, chartHeight));
        }
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
