"""A forecasting model from NMPC Graph Studio. It needs only Python's standard library.

    python3 THIS_FILE FUTURE_CSV

takes a CSV file with the time and the drivers for the rows after the origin, and prints the forecast.
In a program, import forecast() from this file.
"""
import csv
import math
import re
import sys
import warnings
from bisect import bisect_right
from calendar import isleap, monthrange
from collections import namedtuple
from contextlib import suppress
from datetime import datetime, timedelta
from math import inf

# between: what it does from one row to the next. past: its latest values up to the origin.
# headers: those under which you may give it. needed: false for a column that only serves to compute a driver.
# scores: the number that each of its categories is read as.
Series = namedtuple("Series", "between past headers needed computed scores", defaults=((), (), False, False, {}))

# The formula of a stock gives its rate. That of a loop or a memory gives the value that it must take.
Unknown = namedtuple("Unknown", "kind name at_origin spread low high", defaults=(-inf, inf))


# THE MODEL


# ---- From here on, nothing depends on the model.

GAMMA = 1 - math.sqrt(0.5)
EPOCH = datetime(1970, 1, 1)
DAY = timedelta(days=1)


def forecast(future):
    """Forecasts the rows after the origin.

    Takes a dict for each row, with the time first and then the drivers under their names. Times are numbers, dates or
    ISO 8601 text. Rows up to the origin are passed over. Returns a dict for each row, with the time and the outputs.
    Raises a ValueError if the rows do not suit the model.
    """
    rows = read_rows(list(future))
    ahead = rows[len(PAST_TIMES):]
    add_series(rows, ahead)
    require_drivers(ahead)
    for equations, unknowns in FITS:
        Run(equations, unknowns).through(rows[len(PAST_TIMES) - 1], ahead)
    for at in ahead:
        try:
            add_results(at)
        except (ValueError, ArithmeticError):
            raise ValueError(f"At {at._label} a formula is undefined.") from None
    return [{"time": at._label, **{title: getattr(at, name) for title, name in OUTPUTS.items()}} for at in ahead]


class Instant:
    """The model's variables at a row, or on the way to one."""

    def __init__(self, **values):
        vars(self).update(values)


# Reading the future


def read_rows(future):
    """The rows that the origin remembers, and then the future's."""
    rows = [Instant(TIME=time) for time in PAST_TIMES]
    for name, series in SERIES.items():
        for back, at in enumerate(reversed(rows) if series.past else ()):
            setattr(at, name, series.past[max(0, len(series.past) - 1 - back)])
    for cells in future:
        if not any(str(cell).strip() for cell in cells.values() if cell is not None):
            continue
        by_key = {key(without_unit(header)): cell for header, cell in cells.items()}
        by_key.update((key(header), cell) for header, cell in cells.items())
        label = cells.get(TIME_COLUMN, next(iter(cells.values())))
        if any(cells.get(None, ())):
            raise ValueError(f"The row at {label} has more cells than the header.")
        if RECORD and key(by_key.get(key(RECORD_COLUMN), RECORD)) != key(RECORD):
            continue
        instant, day = read_time(label)
        time = on_the_clock(instant)
        if len(rows) == len(PAST_TIMES):
            if instant <= read_time(ORIGIN)[0] + (0 if CLOCK == "number" else 1e-10):
                continue
        elif time <= rows[-1].TIME:
            raise ValueError(f"The times must ascend, but {label} does not follow the row before it.")
        rows.append(Instant(TIME=time, LOCAL_DAY=day, _label=label))
        for name, series in SERIES.items():
            given = (cells.get(header, by_key[key(header)]) for header in series.headers if key(header) in by_key)
            setattr(rows[-1], name, read_number(next(given, None), series, label))
    if len(rows) == len(PAST_TIMES):
        raise ValueError(f"No row follows the origin, {ORIGIN}.")
    for index, at in enumerate(rows):
        at._rows, at._index = rows, index
    for name, series in SERIES.items():
        if series.headers and not series.computed:
            fill_gaps(rows[len(PAST_TIMES) - 1:], name)
    return rows


def key(header):
    return re.sub(r"^'(?=[=+@-])|[\s_.-]", "", str(header)).casefold()


def without_unit(header):
    return re.sub(r"(?<=.)[(\[][^()\[\]]*[)\]]$", "", str(header))


def read_number(cell, series, label):
    """A blank is NaN, but in a column of events it says that nothing happens."""
    text = "" if cell is None else str(cell).strip().casefold()
    scores = {name.casefold(): score for name, score in series.scores.items()}
    if text in scores:
        return scores[text]
    if text in ("", "na", "nan"):
        return math.nan if cell is None else scores.get("(none)", math.nan)
    try:
        number = float({"true": 1, "yes": 1, "false": 0, "no": 0}.get(text, text))
    except ValueError:
        if len(scores) > 1:
            warnings.warn(f"{series.headers[0]} was never {cell!r}, which gets no effect.")
        number = 0 if len(scores) > 1 else inf
    if math.isinf(number):
        raise ValueError(f"At {label}, {series.headers[0]} is {cell!r}, which is no number.")
    return number


def read_time(label):
    """The instant, and the same on the local clock. Dates are in days since 1970."""
    try:
        if CLOCK == "number" and math.isfinite(float(label)):
            return float(label), float(label)
        text = re.sub(r"Q([1-4])$", lambda quarter: f"{3 * int(quarter[1]) - 2:02}", str(label).strip())
        stamp = datetime.fromisoformat(re.sub("Z$", "+00:00", text + "-01-01"[max(0, len(text) - 4):]))
        if CLOCK == "number":
            raise ValueError
    except (TypeError, ValueError):
        raise ValueError(f"{label!r} is no time of this model. Write it like {ORIGIN}.") from None
    day = (stamp.replace(tzinfo=None) - EPOCH) / DAY
    offset = stamp.utcoffset()
    if not UTC_OFFSETS:
        time = day
    elif offset is None:
        time = day - utc_offset(day - utc_offset(day))
    else:
        time = day - offset / DAY
        day += 0 if offset else utc_offset(time)
    return time, day


def on_the_clock(instant):
    return 12 * (year(instant) - 1970) + month(instant) - 1 + PAST_TIMES[-1] % 1 if CLOCK == "months" else instant


def utc_offset(time):
    return [hours for since, hours in UTC_OFFSETS if since <= time + 1e-9][-1] / 24


def fill_gaps(rows, name):
    """Blanks between two values follow the driver's rule. Those at the end keep its last value, if any was given."""
    known = [index for index, at in enumerate(rows) if not math.isnan(getattr(at, name))]
    for first, last in zip(known, known[1:]):
        for at in rows[first + 1:last]:
            share = (at.TIME - rows[first].TIME) / (rows[last].TIME - rows[first].TIME)
            setattr(at, name, value_between(rows[first], rows[last], name, share))
    if len(known) > 1 and known[-1] < len(rows) - 1:
        warnings.warn(f"{SERIES[name].headers[0]} ends at {rows[known[-1]]._label}, and is held from there on.")
        for at in rows[known[-1]:]:
            setattr(at, name, getattr(rows[known[-1]], name))


def require_drivers(ahead):
    for at in ahead:
        blank = [series for name, series in SERIES.items() if series.headers and math.isnan(getattr(at, name))]
        if any(series.needed for series in blank):
            raise ValueError(f"At {at._label} there is no value of {', '.join(own.headers[0] for own in blank)}.")


# What a series was at other rows. Before the first row, the first value holds.


def value_between(before, after, name, share):
    share = {"linear": share, "hold": 0, "preceding": 1}[SERIES[name].between]
    return (1 - share) * getattr(before, name) + share * getattr(after, name)


def row_at(at, index):
    return at._rows[max(0, min(index, len(at._rows) - 1))]


def time_at(at, index):
    """The rows just outside keep the nearest step."""
    rows = at._rows
    if 0 <= index < len(rows):
        return rows[index].TIME
    return 2 * rows[0].TIME - rows[1].TIME if index < 0 else 2 * rows[-1].TIME - rows[-2].TIME


def earlier(at, name, rows):
    return getattr(row_at(at, at._index - rows), name)


def delayed(at, name, delay):
    """A series that moves in steps gives its mean over the interval that the row covers."""
    between = SERIES[name].between
    ahead = 1 if between == "preceding" else 0
    start, end = time_at(at, at._index - ahead) - delay, time_at(at, at._index - ahead + 1) - delay
    index = at._index
    while index >= 0 and at._rows[index].TIME > start:
        index -= 1
    before, after = row_at(at, index), row_at(at, index + 1)
    if between == "linear":
        share = 0 if before is after else (start - before.TIME) / (after.TIME - before.TIME)
        return value_between(before, after, name, share)
    total, reached = 0, start
    while reached < end:
        stop = min(end, at._rows[index + 1].TIME) if index + 1 < len(at._rows) else end
        total += (stop - reached) * getattr(row_at(at, index + ahead), name)
        reached, index = stop, index + 1
    return total / (end - start)


def rate(at, name):
    """The slope of a parabola through three rows, or for a series that moves in steps its latest change."""
    def slope(before, after):
        return (getattr(after, name) - getattr(before, name)) / (after.TIME - before.TIME)

    if SERIES[name].between != "linear" or len(at._rows) < 3:
        index = max(1, at._index)
        return slope(*at._rows[index - 1:index + 1])
    index = max(1, min(at._index, len(at._rows) - 2))
    first, middle, last = at._rows[index - 1:index + 2]
    bend = (slope(middle, last) - slope(first, middle)) / (last.TIME - first.TIME)
    return slope(first, middle) + bend * (2 * at.TIME - first.TIME - middle.TIME)


def averaged(at, name, own, memory, since):
    share = math.expm1((earlier(at, "TIME", 1) - at.TIME) / memory) / math.expm1((since - at.TIME) / memory)
    return (1 - share) * earlier(at, own, 1) + share * getattr(at, name)


# The calendar, and the tables


def date_of(day):
    return EPOCH + timedelta(seconds=round(day * 86400))


def year(day):
    return date_of(day).year


def share_of_year(day):
    return (day_of_year(day) - 1 + day % 1) / (365 + isleap(year(day)))


def day_of_year(day):
    return date_of(day).timetuple().tm_yday


def month(day):
    return date_of(day).month


def month_length(day):
    return monthrange(year(day), month(day))[1]


def day_of_month(day):
    return date_of(day).day


def weekday(day):
    return date_of(day).isoweekday()


def hour(day):
    return date_of(day).hour


def slots(values, index):
    return values[int(index)]


def dated(values, day):
    """Each value holds from its date until the next."""
    dates = list(values)
    place = bisect_right(dates, date_of(day).date().isoformat())
    if place == len(dates):
        raise ValueError(f"The holidays are known only before {dates[-1]}. Export the model again with later rows.")
    return values[dates[max(0, place - 1)]]


def waves(table, phase):
    return sum(sine * math.sin(math.tau * harmonic * phase) + cosine * math.cos(math.tau * harmonic * phase)
               for harmonic, (sine, cosine) in table.items())


def spline(table, *inputs):
    """A quadratic B-spline of one or two inputs, which goes on straight beyond its knots."""
    weights, beyond = {0: 1}, 0
    for value, knots, (below, above) in zip(inputs, table["knots"], table["slopes_beyond"]):
        inside = min(max(value, knots[0]), knots[-1])
        beyond += (value - inside) * (below if value < inside else above)
        piece = min(bisect_right(knots, inside), len(knots) - 1) - 1
        low, high = knots[piece:piece + 2]
        left = (high - inside) ** 2 / ((high - low) * (high - knots[max(piece - 1, 0)]))
        right = (inside - low) ** 2 / ((high - low) * (knots[min(piece + 2, len(knots) - 1)] - low))
        weights = {place * (len(knots) + 1) + piece + step: weight * own
                   for place, weight in weights.items() for step, own in enumerate((left, 1 - left - right, right))}
    return beyond + sum(weight * table["coefficients"][place] for place, weight in weights.items())


# Running a fit


class Run:
    """Steps one fit from row to row by the application's method, which is implicit and has two stages (SDIRK)."""

    def __init__(self, equations, unknowns):
        self.equations, self.unknowns = equations, unknowns
        self.bases = self.values = [unknown.at_origin for unknown in unknowns]
        self.inverses = {}

    def through(self, before, ahead):
        has_state = any(unknown.kind != "loop" for unknown in self.unknowns)
        for row in ahead:
            span = max(row.TIME - before.TIME, USUAL_STEP / 2**20)
            steps = max(1, min(math.ceil(round(span / USUAL_STEP, 6) * STEPS_A_ROW - 0.25), MOST_STEPS_A_ROW))
            row.step_length = GAMMA * span / steps
            for step in range(steps if has_state else 0):
                self.bases = self.values
                self.solve(self.instant(before, row, (step + GAMMA) / steps), moving=True)
                self.bases = [base + (1 - GAMMA) / GAMMA * (value - base) for base, value in zip(self.bases, self.values)]
                self.solve(self.instant(before, row, (step + 1) / steps), moving=True)
            self.solve(row, moving=False)
            before = row

    @staticmethod
    def instant(before, row, share):
        signals = {name: value_between(before, row, name, share) for name in SIGNALS}
        return Instant(step_length=row.step_length, _label=row._label, **signals)

    def gaps(self, at, moving, values):
        """How far each unknown is from what its equation asks for, in spreads. At a row, the states stand still."""
        for unknown, value, base in zip(self.unknowns, values, self.bases):
            setattr(at, unknown.name, base if unknown.kind == "memory" else value)
        try:
            formulas = self.equations(at)
        except (ValueError, ArithmeticError):
            return [math.nan] * max(1, len(values))
        gaps = []
        for unknown, value, base, formula in zip(self.unknowns, values, self.bases, formulas):
            target = base + at.step_length * formula if unknown.kind == "stock" else formula
            is_solved = moving or unknown.kind == "loop"
            gaps.append((min(max(target, unknown.low), unknown.high) - value) / unknown.spread if is_solved else 0)
        return gaps

    def solve(self, at, moving):
        """Newton's method, which keeps its slopes for as long as they serve."""
        gaps = self.gaps(at, moving, self.values)
        for _ in range(50):
            if not size(gaps) > 1e-8:
                break
            is_fresh = moving not in self.inverses
            if is_fresh:
                self.inverses[moving] = inverse(self.slopes(at, moving, gaps))
            moves = [sum(entry * gap for entry, gap in zip(line, gaps)) for line in self.inverses[moving]]
            for halving in range(9 if is_fresh else 1):
                tried = [min(max(value + move * unknown.spread / 2**halving, unknown.low), unknown.high)
                         for unknown, value, move in zip(self.unknowns, self.values, moves)]
                left = self.gaps(at, moving, tried)
                if size(left) < size(gaps):
                    break
            if not size(left) < 0.2 * size(gaps):
                del self.inverses[moving]
            if size(left) < (inf if is_fresh else size(gaps)):
                self.values, gaps = tried, left
        if not math.isfinite(size(gaps)):
            raise ValueError(f"At {at._label} a formula is undefined, or the forecast grows beyond all bounds.")
        if size(gaps) > 1e-3:
            warnings.warn(f"The equations have no solution at {at._label}. The values that come closest are used.")
        if not moving:
            self.gaps(at, moving, self.values)

    def slopes(self, at, moving, gaps):
        """How fast each gap, a line each, shrinks with each unknown."""
        columns = []
        for index, unknown in enumerate(self.unknowns):
            nudged = list(self.values)
            nudged[index] += 1e-6 * unknown.spread
            columns.append([(here - there) / 1e-6 for here, there in zip(gaps, self.gaps(at, moving, nudged))])
        return list(zip(*columns))


def size(gaps):
    return sum(map(abs, gaps))


def inverse(matrix):
    """By Gauss and Jordan. An unknown that nothing moves, such as a state at a row, gets a plain 1."""
    count = len(matrix)
    identity = [[float(row == column) for column in range(count)] for row in range(count)]
    lines = [[*(line if any(line) else unit), *unit] for line, unit in zip(matrix, identity)]
    for column in range(count):
        best = max(range(column, count), key=lambda row: abs(lines[row][column]))
        if not abs(lines[best][column]) > 0:
            return identity
        pivot = [entry / lines[best][column] for entry in lines[best]]
        lines[best] = lines[column]
        lines = [[entry - line[column] * other for entry, other in zip(line, pivot)] for line in lines]
        lines[column] = pivot
    return [line[count:] for line in lines]


def main(arguments):
    if len(arguments) != 1:
        print(__doc__, file=sys.stderr)
        return 2
    try:
        with open(arguments[0], newline="", encoding="utf-8-sig") as file:
            lines = file.readlines()
        rows = forecast(csv.DictReader(lines, delimiter=max(",;\t", key="".join(lines[1:]).count)))
    except (OSError, ValueError, ArithmeticError, csv.Error) as fault:
        print(f"{arguments[0]}: {fault}", file=sys.stderr)
        return 1
    sys.stdout.reconfigure(encoding="utf-8")
    out = csv.writer(sys.stdout, lineterminator="\n")
    # The apostrophe keeps a spreadsheet from running a name as a formula.
    out.writerow(re.sub(r"^(?=[=+@\t\r-])", "'", title) for title in rows[0])
    with suppress(BrokenPipeError):
        out.writerows(row.values() for row in rows)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
