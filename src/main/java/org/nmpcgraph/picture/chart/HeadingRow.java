package org.nmpcgraph.picture.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.block.Arrangement;
import org.jfree.chart.block.Block;
import org.jfree.chart.block.BlockContainer;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** Puts a chart's title on the left and its legend on the right, or below the title if the row is too short. */
record HeadingRow(Block title, Block legend) implements Arrangement {
    private static final double LEAST_GAP = 12;

    BlockContainer container() {
        BlockContainer container = new BlockContainer(this);
        container.add(title);
        container.add(legend);
        return container;
    }

    @Override
    public Size2D arrange(BlockContainer container, Graphics2D graphics, RectangleConstraint room) {
        double width = Math.max(1, room.getWidth());
        RectangleConstraint within = new RectangleConstraint(new Range(0, width), new Range(0, Float.MAX_VALUE));
        Size2D words = title.arrange(graphics, within);
        Size2D keys = legend.arrange(graphics, within);
        boolean beside = words.width + LEAST_GAP + keys.width <= width;
        double top = beside ? 0 : words.height;
        title.setBounds(new Rectangle2D.Double(0, 0, words.width, words.height));
        legend.setBounds(new Rectangle2D.Double(beside ? width - keys.width : 0, top, keys.width, keys.height));
        return new Size2D(width, Math.max(words.height, top + keys.height));
    }

    @Override
    public void add(Block block, Object key) {}

    @Override
    public void clear() {}
}
