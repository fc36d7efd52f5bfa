package org.nmpcgraph.series.calendar;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;

/**
 * The public holidays of a country or region.
 *
 * @param code as in ISO 3166, such as US or DE-BY
 */
public record Holidays(String code) {
    /** The calendars take in no earlier or later years. */
    private static final int FIRST_YEAR = 1583;

    private static final int LAST_YEAR = 9999;

    /** A place with its name in English. */
    public record Place(String code, String name) {}

    /** Takes a code as it was typed. Throws an {@link InputException} that lists the choices unless it is known. */
    public static Holidays of(String typed) {
        String code = typed.strip().toUpperCase(Locale.ROOT).replace('_', '-');
        if (!isKnown(code)) {
            String country = code.split("-", -1)[0];
            List<Place> choices = isKnown(country) ? new Holidays(country).regions() : countries();
            throw new InputException("No holidays are known for “" + typed + "”. Choose one of: "
                    + Stream.concat(
                                    Stream.of(country).filter(Holidays::isKnown),
                                    choices.stream().map(Place::code))
                            .collect(Collectors.joining(", "))
                    + ". Any other dates can be loaded as a list of events.");
        }
        return new Holidays(code);
    }

    public static boolean isKnown(String code) {
        String country = code.split("-", -1)[0];
        return countries().stream().anyMatch(place -> place.code().equals(country))
                && (code.equals(country)
                        || new Holidays(country)
                                .regions().stream()
                                        .anyMatch(place -> place.code().equals(code)));
    }

    /** In the order of their codes. */
    public static List<Place> countries() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .map(code -> code.toUpperCase(Locale.ROOT))
                .filter(Set.of(Locale.getISOCountries())::contains)
                .sorted()
                .map(code -> new Place(
                        code, new Locale.Builder().setRegion(code).build().getDisplayCountry(Locale.ENGLISH)))
                .toList();
    }

    /** Of its country. */
    public List<Place> regions() {
        CalendarHierarchy country = manager().getCalendarHierarchy();
        return country.getChildren().values().stream()
                .map(region -> new Place(
                        (country.getId() + "-" + region.getId()).toUpperCase(Locale.ROOT),
                        region.getDescription(Locale.ENGLISH)))
                .sorted(Comparator.comparing(Place::code))
                .toList();
    }

    /** The key of each holiday in these years, by the day since 1970-01-01 on which it is kept. */
    public NavigableMap<Double, String> in(int firstYear, int lastYear) {
        String[] region =
                Stream.of(code.toLowerCase(Locale.ROOT).split("-", -1)).skip(1).toArray(String[]::new);
        NavigableMap<Double, String> byDay = new TreeMap<>();
        HolidayManager manager = manager();
        for (int year = Math.max(FIRST_YEAR, firstYear); year <= Math.min(LAST_YEAR, lastYear); year++) {
            for (Holiday holiday : manager.getHolidays(Year.of(year), region)) {
                byDay.merge(
                        (double) holiday.getDate().toEpochDay(),
                        holiday.getPropertiesKey(),
                        BinaryOperator.minBy(Comparator.<String>naturalOrder()));
            }
        }
        return byDay;
    }

    /** What a holiday is called in English. */
    public static String nameOf(String key) {
        return new Holiday(LocalDate.EPOCH, key, HolidayType.PUBLIC_HOLIDAY).getDescription(Locale.ENGLISH);
    }

    private HolidayManager manager() {
        return HolidayManager.getInstance(
                ManagerParameters.create(code.toLowerCase(Locale.ROOT).split("-", -1)[0]));
    }
}
