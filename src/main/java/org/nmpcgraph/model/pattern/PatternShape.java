package org.nmpcgraph.model.pattern;

/** The shapes that an output's own patterns are made of. Smooth and sharp ones overlap, and the evidence picks. */
public enum PatternShape {
    CONSTANT(Cycle.NONE, 0),
    TREND(Cycle.NONE, 0),
    /** What repeated runs have in common over the time since their start. */
    COURSE(Cycle.NONE, 0),
    YEAR_WAVE(Cycle.YEAR, 1),
    YEAR_OUTLINE(Cycle.YEAR, 2),
    YEAR_DETAIL(Cycle.YEAR, 4),
    MONTHS(Cycle.YEAR, 0),
    WEEKS(Cycle.YEAR, 0),
    MONTH_LENGTH(Cycle.YEAR, 0),
    DAYS_OF_MONTH(Cycle.MONTH, 0),
    WEEKDAYS(Cycle.WEEK, 0),
    DAY_WAVE(Cycle.DAY, 1),
    DAY_DETAIL(Cycle.DAY, 3),
    HOURS(Cycle.DAY, 0),
    /** The hours of working days, and then those of weekends. */
    HOURS_BY_KIND_OF_DAY(Cycle.DAY, 0),
    PERIOD_WAVE(Cycle.FOUND, 1),
    PERIOD_OUTLINE(Cycle.FOUND, 2),
    PERIOD_DETAIL(Cycle.FOUND, 4),
    PERIOD_ROWS(Cycle.FOUND, 0),
    /** What all holidays have in common: on a working day, and on a weekend. */
    HOLIDAYS(Cycle.HOLIDAY, 0),
    /** The same for the two days or rows before one, and the two after. */
    AROUND_HOLIDAYS(Cycle.HOLIDAY, 0),
    HOURS_OF_HOLIDAYS(Cycle.HOLIDAY, 0),
    EACH_HOLIDAY(Cycle.HOLIDAY, 0),
    /** For each holiday the day or row before, and then the one after. */
    AROUND_EACH_HOLIDAY(Cycle.HOLIDAY, 0);

    /** What a shape repeats with. */
    public enum Cycle {
        NONE,
        YEAR,
        MONTH,
        WEEK,
        DAY,
        /** A period that the data show, where times are plain numbers. */
        FOUND,
        HOLIDAY
    }

    private final Cycle cycle;
    private final int firstHarmonic;

    PatternShape(Cycle cycle, int firstHarmonic) {
        this.cycle = cycle;
        this.firstHarmonic = firstHarmonic;
    }

    public Cycle cycle() {
        return cycle;
    }

    /** How often its first wave comes round in a cycle; 0 if it is not made of waves. */
    public int firstHarmonic() {
        return firstHarmonic;
    }

    /** How many columns it always has; 0 where the data decide. */
    public int fixedSize() {
        return switch (this) {
            case CONSTANT, TREND, MONTH_LENGTH -> 1;
            case MONTHS -> 12;
            case WEEKS -> 53;
            case DAYS_OF_MONTH -> 32;
            case WEEKDAYS -> 7;
            case COURSE -> 8;
            case HOLIDAYS -> 2;
            case AROUND_HOLIDAYS -> 4;
            case HOURS, HOURS_OF_HOLIDAYS -> 24;
            case HOURS_BY_KIND_OF_DAY -> 48;
            default -> 0;
        };
    }
}
