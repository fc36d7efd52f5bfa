package org.nmpcgraph.series.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.ColumnSetting;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.Question.Answer;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.time.RowOrder;
import org.nmpcgraph.series.read.values.NumberColumn;
import org.nmpcgraph.series.spelling.Names;

/**
 * Columns of numbers that tell apart the rows of one time, as the numbers of stores do.
 *
 * @param columns none if there are no such columns
 * @param sure whether their headers or words show that they are labels, and no measurements
 */
public record NumberedLabels(List<TextColumn> columns, boolean sure) {
    private static final NumberedLabels NONE = new NumberedLabels(List.of(), true);
    private static final Set<String> NUMBERED_THINGS =
            Set.of(("store shop branch outlet warehouse item sku product article"
                            + " dept department customer account region district zone country firm company plant group"
                            + " filiale laden artikel kunde magasin tienda loja negozio winkel")
                    .split(" "));

    /** Series come and go, so there may be this many times more of them than any time has rows. */
    private static final int TURNOVER = 3;

    /** Finds those that are needed beside the {@code keys}. Labels stand before values, so the leftmost come first. */
    public static NumberedLabels beside(List<TextColumn> keys, RowOrder timeline, List<NumberColumn> numbers) {
        int rowCount = timeline.rowCount();
        if (4L * timeline.repeatCount() < rowCount) {
            return NONE;
        }
        int[] slots = timeline.slotsFromZero();
        int[] groups = slots;
        for (TextColumn key : keys) {
            groups = SeriesKeys.split(groups, key);
        }
        int fullest = largestGroup(slots);
        long mostSeries = Math.min(rowCount / 2, (long) TURNOVER * fullest);
        int[] series = SeriesKeys.seriesOf(keys, rowCount);
        List<NumberColumn> found = new ArrayList<>();
        for (NumberColumn column : numbers.stream()
                .sorted(Comparator.comparing(one -> !isLabel(one)))
                .toList()) {
            if (areToldApart(groups) || column.numberCount() < rowCount) {
                continue;
            }
            int[] finerSeries = SeriesKeys.split(series, column.source());
            int[] finerGroups = SeriesKeys.split(groups, column.source());
            int count = SeriesKeys.count(finerSeries);
            if ((count <= mostSeries || (count <= fullest && isLabel(column)))
                    && SeriesKeys.count(finerGroups) > SeriesKeys.count(groups)) {
                found.add(column);
                series = finerSeries;
                groups = finerGroups;
            }
        }
        return areToldApart(groups) && found.size() < numbers.size()
                ? new NumberedLabels(
                        found.stream().map(NumberColumn::source).toList(),
                        found.stream().allMatch(NumberedLabels::isLabel))
                : NONE;
    }

    /** Whether {@code keys}, which include these columns, name series or the rows are to be merged. */
    Question question(List<TextColumn> keys, ColumnSetting choice) {
        String names = Names.listed(columns.stream().map(TextColumn::name).toList());
        Answer split = new Answer(Setting.SERIES_COLUMN, choice.spelled(keys), "read one series for each " + names);
        return new Question(
                "Times are repeated, in rows that are told apart by " + names + ", such as "
                        + columns.get(0).cite(0) + ".",
                Stream.concat(Stream.of(split), RowOrder.MERGES.stream()).toList());
    }

    private static boolean isLabel(NumberColumn column) {
        TextColumn source = column.source();
        return column.isYesOrNo()
                || SeriesLabels.namesASource(source)
                || SeriesLabels.endsInIdentifier(source)
                || NUMBERED_THINGS.contains(Names.key(source.name()));
    }

    /** A few rows may still be given twice. */
    private static boolean areToldApart(int[] groups) {
        return 20L * (groups.length - SeriesKeys.count(groups)) < groups.length;
    }

    private static int largestGroup(int[] groups) {
        int[] sizes = new int[SeriesKeys.count(groups)];
        Arrays.stream(groups).forEach(group -> sizes[group]++);
        return Arrays.stream(sizes).max().orElse(0);
    }
}
