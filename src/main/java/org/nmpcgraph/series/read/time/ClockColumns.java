package org.nmpcgraph.series.read.time;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.ZoneNames;

/** Adds to a date the time of day and the zone, where the table has them in columns of their own. */
final class ClockColumns {
    private static final int LARGEST_HHMM = 2400;
    private static final int LARGEST_HHMMSS = 240_000;

    private static final Pattern MIDNIGHT = Pattern.compile("[ T](?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? AM)$");

    /** Such as 7, HE07, 7h or, for its start, 07-08. */
    private static final Pattern HOUR = Pattern.compile("(?i)(?:HE? ?)?(\\d\\d?)(?: ?h| ?[-–] ?\\d\\d?)?");

    private static final Pattern HHMMSS = Pattern.compile("(?:(?:(?:(?:[01]?\\d|2[0-4])?[0-5])?\\d)?[0-5])?\\d");
    private static final Pattern FRACTIONAL_HOUR = Pattern.compile("\\d\\d?(?:[.,]\\d+)?");

    private final TimeSource date;
    private final TimeParts parts;
    private final ReadingLog log;
    private final boolean datesRepeat;

    private ClockColumns(TimeSource date, TimeParts parts, ReadingLog log) {
        this.date = date;
        this.parts = parts;
        this.log = log;
        datesRepeat = date.text().hasRepeats();
    }

    static TimeSource added(TimeSource date, TimeParts parts, ReadingLog log) {
        TextColumn text = date.text();
        boolean midnights = text.always(MIDNIGHT.asPredicate()) && text.hasRepeats();
        Optional<TimeSource> timed = Optional.empty();
        if (midnights || text.always(cell -> !cell.contains(":"))) {
            TextColumn days =
                    midnights ? text.rewritten(cell -> MIDNIGHT.matcher(cell).replaceFirst("")) : text;
            boolean blanks = days.cells().anyMatch(String::isEmpty);
            timed = new ClockColumns(date.withText(blanks ? days.carriedDown() : days), parts, log).withTimeOfDay();
            if (blanks && timed.isPresent()) {
                log.notice("A time of day with no date belongs to the date above it.");
            }
        }
        return ZoneColumn.added(timed.orElse(date), parts);
    }

    private Optional<TimeSource> withTimeOfDay() {
        return parts.unused(date, this::holdsClocks)
                .map(clock -> joined(clock, TimeSource.plain(clock, log)))
                .or(() -> parts.unused(date, column -> TimeWord.HOUR.is(column.name()) && holdsHours(column))
                        .or(() -> parts.unused(date, column -> datesRepeat && holdsClockNumbers(column)))
                        .or(() -> parts.next(date, 24))
                        .or(() -> parts.next(date, LARGEST_HHMMSS).filter(ClockColumns::holdsPaddedClocks))
                        .map(this::withNumbers));
    }

    private boolean holdsClocks(TextColumn column) {
        return column.mostly(cell -> CellKind.of(cell) == CellKind.CLOCK)
                && (!column.named() || TimeWord.isAnyIn(column.name()) || datesRepeat);
    }

    /** "Hour ending" and "time_utc" do, but "travel time" and "rain per hour" are measurements. */
    private static boolean speaksOfClock(String header) {
        List<String> words = Names.words(header);
        Predicate<String> clock =
                word -> Stream.of(TimeWord.HOUR, TimeWord.TIME, TimeWord.CLOCK).anyMatch(kind -> kind.is(word));
        Set<String> qualifiers = Set.of(
                "ending",
                "end",
                "ended",
                "beginning",
                "begin",
                "start",
                "starting",
                "of",
                "day",
                "local",
                "lst",
                "standard",
                "obs",
                "interval",
                "delivery",
                "trading",
                "opr");
        return clock.test(header)
                || Names.key(header).matches("hour(end|begin).*")
                || (words.stream().anyMatch(clock)
                        && words.stream()
                                .allMatch(clock.or(qualifiers::contains)
                                        .or(word -> ZoneNames.offsetMinutes(word.toUpperCase(Locale.ROOT), Set.of())
                                                != null)));
    }

    /** In a long table dates repeat too, and "hours" or "time" may be what was measured. */
    private boolean holdsClockNumbers(TextColumn column) {
        if (Names.key(column.name()).equals("hours")) {
            return column.always(cell -> HOUR.matcher(cell).matches() && WrittenNumber.parse(cell) == null);
        }
        return speaksOfClock(column.name()) && holdsHours(column);
    }

    private boolean holdsHours(TextColumn column) {
        boolean fractions = datesRepeat
                && TimeWord.HOUR.isIn(column.name())
                && column.always(FRACTIONAL_HOUR.asMatchPredicate())
                && Arrays.stream(column.sampledNumbers()).allMatch(hour -> hour <= 24);
        return fractions
                || column.always(HHMMSS.asMatchPredicate())
                || column.mostly(cell -> TimeParts.isWholeUpTo(cell, LARGEST_HHMM)
                        || HOUR.matcher(cell).matches());
    }

    /** With no header, only the shape tells 0930 from a measurement. */
    private static boolean holdsPaddedClocks(TextColumn column) {
        return column.always(cell -> cell.matches("(?:[01]\\d|2[0-4])(?:[0-5]\\d){1,2}"))
                || (column.always(cell -> cell.matches("0|(?:1?\\d|2[0-4])?[0-5][05]"))
                        && NumberedTime.variety(column) > 2);
    }

    private TimeSource withNumbers(TextColumn column) {
        int largest = TimeParts.largest(column);
        int width = column.sample().stream()
                .filter(cell -> TimeParts.isWholeUpTo(cell, LARGEST_HHMMSS))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        if (largest > CountedHours.MOST || width > 2) {
            boolean seconds = largest > LARGEST_HHMM
                    || width > 4
                    || Names.key(column.name()).contains("hhmmss");
            log.notice(Names.quoted(column.name()) + " is read as a time of day, " + (seconds ? "hhmmss." : "hhmm."));
            return joined(column, column.rewritten(cell -> unpacked(cell, seconds)));
        }
        if (column.sample().stream().anyMatch(cell -> cell.contains(".") || cell.contains(","))) {
            return withFractions(column);
        }
        TextColumn written = column.rewritten(ClockColumns::hourOf);
        TimeSource hours =
                joined(column, largest == CountedHours.MOST ? CountedHours.onTheClock(written, date.text()) : written);
        Optional<TextColumn> minutes = parts.named(hours, TimeWord.MINUTE, 59).or(() -> parts.next(hours, 59));
        if (minutes.isEmpty()) {
            return hours.withText(hours.text().rewritten(hour -> hour + ":00"));
        }
        TimeSource time = withSixtieths(hours, minutes.get());
        return parts.named(time, TimeWord.SECOND, 59)
                .map(seconds -> withSixtieths(time, seconds))
                .orElse(time);
    }

    /** 9.5 is half past nine, and so is 9.30 in a column where no fraction reaches .60. */
    private TimeSource withFractions(TextColumn column) {
        boolean minutes = column.always(cell -> cell.matches("\\d+[.,][0-5]\\d"))
                && !column.always(cell -> cell.matches(".*(00|25|50)"));
        log.notice(Names.quoted(column.name()) + " is read as " + (minutes ? "hours and minutes." : "decimal hours."));
        return joined(column, column.rewritten(cell -> {
            if (!FRACTIONAL_HOUR.matcher(cell).matches()) {
                return null;
            }
            String pointed = cell.replace(',', '.');
            long seconds = Math.round(3600 * Double.parseDouble(pointed));
            return minutes
                    ? pointed.replace('.', ':')
                    : unpacked(Long.toString(seconds / 3600 * 10_000 + seconds / 60 % 60 * 100 + seconds % 60), true);
        }));
    }

    private TimeSource joined(TextColumn part, TextColumn clocks) {
        return date.refined(part, clocks, (day, clock) -> day + " " + clock);
    }

    private static TimeSource withSixtieths(TimeSource time, TextColumn part) {
        return time.refined(part, part, (coarser, finer) -> coarser + ":" + TimeParts.padded(finer, 2));
    }

    private static @Nullable String hourOf(String cell) {
        Matcher hour = HOUR.matcher(cell);
        return hour.matches() ? hour.group(1) : null;
    }

    private static @Nullable String unpacked(String cell, boolean seconds) {
        if (!TimeParts.isWholeUpTo(cell, LARGEST_HHMMSS)) {
            return null;
        }
        String digits = TimeParts.padded(cell, seconds ? 6 : 4);
        return digits.substring(0, 2) + ":" + digits.substring(2, 4)
                + (digits.length() > 4 ? ":" + digits.substring(4) : "");
    }
}
