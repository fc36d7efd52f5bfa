package org.nmpcgraph.series.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.WrittenTime;

class ReaderPropertiesTest {
    private static final List<String> NAMES = List.of("Rain", "Größe", "price_€", "Soil moisture", "x1", "GDP");
    private static final String TROUBLE = "\",;\t\n\r #-.:/0123456789eQ()%\0\u00ff";
    private static final byte[] WORKBOOK = Workbooks.sample();
    private static final List<String> FORMS = Stream.concat(FormsTest.dialects(), FormsTest.layouts())
            .map(form -> (String) form.get()[1])
            .toList();

    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
    void aTableInARandomDialectReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = randomTable(random);
        Dialect dialect = new Dialect(random);
        byte[] bytes = dialect.write(table);
        String written = new String(bytes, UTF_8).replace("\0", "").replace('\r', '\n');
        String read;
        try {
            read = Tables.csv(answering(dialect, bytes).table());
        } catch (InputException refusal) {
            read = refusal.getMessage();
        }
        assertThat(read).as("%s", written).isEqualTo(Tables.csv(table));
    }

    @Property(seed = "2", tries = 600, shrinking = ShrinkingMode.OFF)
    void damagedTextGivesATableOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] whole = random.nextBoolean()
                ? new Dialect(random).write(randomTable(random))
                : FORMS.get(random.nextInt(FORMS.size())).getBytes(UTF_8);
        assertTableOrClearError(
                damaged(new String(whole, ISO_8859_1), random).getBytes(ISO_8859_1), randomOptions(random));
    }

    @Property(seed = "3", tries = 200, shrinking = ShrinkingMode.OFF)
    void aDamagedWorkbookGivesATableOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = random.nextBoolean()
                ? damaged(new String(WORKBOOK, ISO_8859_1), random).getBytes(ISO_8859_1)
                : Workbooks.edited(WORKBOOK, xml -> random.nextInt(4) == 0 ? damaged(xml, random) : xml);
        assertTableOrClearError(bytes, ReadOptions.AUTOMATIC);
    }

    private static Reading answering(Dialect dialect, byte[] bytes) {
        try {
            return Tables.read(bytes, ReadOptions.AUTOMATIC);
        } catch (Question question) {
            return Tables.read(bytes, ReadOptions.AUTOMATIC.with(Setting.DATE_ORDER, dialect.dateOrder()));
        }
    }

    private static void assertTableOrClearError(byte[] bytes, ReadOptions options) {
        try {
            Table table = Tables.read(bytes, options).table();
            assertThat(Tables.csv(table).lines().count()).isGreaterThan(1);
            Table values = table.holdsOnlyRecords() ? table.records().tables().get(0) : table;
            assertThat(values.columns()).extracting(Column::name).doesNotHaveDuplicates();
            assertThat(values.columns().isEmpty())
                    .isEqualTo(values.texts().stream().anyMatch(TextSeries::areEvents));
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains(".csv: ").doesNotContain("Exception", "null");
        }
    }

    private static ReadOptions randomOptions(Random random) {
        Setting setting = Setting.values()[random.nextInt(Setting.values().length)];
        if (setting == Setting.ENCODING || random.nextBoolean()) {
            return ReadOptions.AUTOMATIC;
        }
        List<String> values = switch (setting) {
            case FIRST_YEAR -> List.of("1000", "1949", "2999");
            case TIME_ZONE -> List.of("Europe/Berlin", "-05:00");
            default -> setting.choices().isEmpty() ? List.of("0", "1", "2", "3") : setting.choices();
        };
        return ReadOptions.AUTOMATIC.with(setting, values.get(random.nextInt(values.size())));
    }

    private static String damaged(String whole, Random random) {
        StringBuilder text = new StringBuilder(whole);
        for (int harms = 1 + random.nextInt(4); harms > 0 && !text.isEmpty(); harms--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(30));
            switch (random.nextInt(6)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.insert(at, TROUBLE.charAt(random.nextInt(TROUBLE.length())));
            }
        }
        return text.toString();
    }

    private static Table randomTable(Random random) {
        int rows = 3 + random.nextInt(20);
        int step = 1 + random.nextInt(40);
        long[] millis = LongStream.iterate(random.nextInt(20_000), day -> day + step)
                .limit(rows)
                .map(day -> day * WrittenTime.DAY)
                .toArray();
        List<Column> columns = new ArrayList<>();
        for (String name : NAMES.subList(random.nextInt(NAMES.size()), NAMES.size())) {
            int size = (int) Math.pow(10, 2 + random.nextInt(6));
            double[] values = random.doubles(rows)
                    .map(chance -> chance < 0.1 ? Double.NaN : (random.nextInt(size) - size / 4) / 100.0)
                    .toArray();
            columns.add(new Column(name, "", values));
        }
        return new Table(TimeAxis.ofCalendar("Date", millis, false), columns);
    }
}
