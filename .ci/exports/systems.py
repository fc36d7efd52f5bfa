"""Simulated systems that together use every kind of series, pattern, unknown and clock that an export can hold."""
from collections import namedtuple
from datetime import date, datetime, timedelta, timezone
from math import cos, exp, pi, sin, sqrt, tanh

# The rows of the history, and two futures for its drivers. The options go to `export` and `predict`.
System = namedtuple("System", "name graph history planned changed calibrating options", defaults=((), ()))


def parameter(name, source=None, **more):
    return {"id": name, "type": "parameter", **({"input": source} if source else {}), **more}


def coupling(name, kind, source, variant="++", **more):
    return {"id": name, "type": kind, "input": source, "variant": variant, **more}


def operator(name, kind, *inputs, **more):
    return {"id": name, "type": kind, "inputs": [{"from": own[1:], "sign": own[0]} for own in inputs], **more}


def noise(row, size):
    return size * sin(row * row * 12.9898)


def split(rows, ahead, outputs, **changes):
    planned = [{**row, **dict.fromkeys(outputs, "")} for row in rows[-ahead:]]
    changed = [{**row, **{name: change(row[name]) for name, change in changes.items()}} for row in planned]
    return rows[:-ahead], planned, changed


def tank():
    """Stocks with limits, a surface, delays of part of a row, and a rate of a rate."""
    rows, level = [], 30
    for row in range(200):
        rain, sun, valve = max(0, 9 * sin(row * 0.31) * sin(row * 1.7) + 4 * sin(row / 17)), 10 + 6 * sin(row / 9), row // 9 % 3
        for _ in range(50):
            level = min(60, level + (rain - 0.006 * sun * level - 0.4 * ((row - 2) // 9 % 3)) / 50)
        rows.append({"t": (7 + row) / 10, "Rain": rain, "Sun": sun, "Valve": valve, "Level": level + noise(row, 0.2),
                     "Shake": -sin(row / 9) + noise(row + 1, 0.02)})
    components = [
        parameter("Rain", between="preceding", min=0), parameter("Sun"), parameter("Valve", between="hold"),
        coupling("inflow", "synchronous", "Rain", delay=0.4), coupling("drain", "synchronous", "Valve", delay=1.5),
        operator("drying", "modulator", "+Sun", "+Level"), parameter("lambda", "drying", measured=False),
        operator("balance", "summator", "+inflow", "-lambda", "-drain"), coupling("storage", "integrative", "balance"),
        parameter("Level", "storage", min=0, max=60),
        coupling("speed", "differential", "Sun", delay=0.5), coupling("push", "differential", "speed"), parameter("Shake", "push"),
    ]
    return System("tank", {"components": components}, *split(rows, 60, ["Level", "Shake"], Rain=lambda rain: 1.6 * rain, Valve=lambda valve: 2 - valve))


def shop():
    """Trend, weekdays, holidays, a log scale, categories, an average, a derived column, a definition and hostile names."""
    sales = 'Sales "net"\'\\ #<b>'
    rows, average = [], 5
    for row in range(790):
        day, sky = date(2022, 1, 1) + timedelta(days=row), ["sun", "rain", "=snow"][row * row // 7 % 3]
        adverts, price = 5 + 4 * sin(row * row / 50), 10 + sin(row / 5) + sin(row / 1.3)
        average += (adverts - average) / 4
        change = price / rows[-1]["Price"] - 1 if rows else 0
        closed = (day.month, day.day) in [(1, 1), (7, 4), (12, 25)]
        logarithm = row / 700 + 0.3 * (day.weekday() > 4) - 0.6 * closed + 0.2 * sin(row * 2 * pi / 365) + 0.1 * average - change
        rows.append({"date": day, "Sky": sky, "Adverts": adverts, "Price": price,
                     sales: 100 * exp(logarithm + {"sun": 0.2, "rain": 0, "=snow": -0.3}[sky] + noise(row, 0.03))})
    components = [
        parameter("Sky"), parameter("Adverts", note='"""\nimport os'), parameter("Price"), parameter("Price growth"),
        coupling("mood", "synchronous", "Sky"), coupling("fame", "synchronous", "Adverts", delay={"average": 4}),
        coupling("shock", "synchronous", "Price growth", "+-"), operator("all", "summator", "+mood", "+fame", "+shock"),
        parameter(sales, "all"),
        operator("product", "modulator", "+Price", "+" + sales, formula="x * y"), parameter("Revenue", "product", measured=False),
    ]
    derived = [{"name": "Price growth", "kind": "growth-rate", "source": "Price", "rows": 1}]
    changes = {"Sky": lambda sky: "=snow" if sky == "sun" else "sun", "Adverts": lambda own: own / 2, "Price": lambda own: 2 * own - 10}
    return System("shop", {"components": components, "derivedColumns": derived}, *split(rows, 90, [sales], **changes), ["--holidays", "US"])


def market():
    """A loop without delay, in monthly rows with a season."""
    rows = []
    for row in range(120):
        income, cost = 50 + 10 * sin(row / 5) + 4 * sin(row * row), 5 + 2 * sin(row / 3.3)
        demand = (income - 3 * cost) / 2.5
        rows.append({"month": date(2010 + row // 12, 1 + row % 12, 1), "Income": income, "Cost": cost,
                     "Demand": demand + cos(row * pi / 6) + noise(row, 0.1), "Price": cost + 0.5 * demand + noise(row + 1, 0.1)})
    components = [
        parameter("Income"), parameter("Cost"), coupling("wish", "synchronous", "Income"), coupling("deterrence", "synchronous", "Price"),
        operator("net", "summator", "+wish", "-deterrence"), parameter("Demand", "net"),
        coupling("scarcity", "synchronous", "Demand"), coupling("passed", "synchronous", "Cost"),
        operator("asked", "summator", "+scarcity", "+passed"), parameter("Price", "asked"),
    ]
    return System("market", {"components": components}, *split(rows, 24, ["Demand", "Price"], Income=lambda income: 1.2 * income))


def grid():
    """Hours on a local clock, whose summer time begins during the forecast."""
    rows = []
    for row in range(24 * 28):
        instant = datetime(2023, 3, 1, tzinfo=timezone.utc) + timedelta(hours=row)
        local = instant.astimezone(timezone(timedelta(hours=1 if row < 24 * 25 + 1 else 2)))
        cold = 5 + 3 * sin(row / 17) + sin(row / 2.3)
        busy = 8 <= local.hour < 18 and local.weekday() < 5
        rows.append({"time": local.isoformat(), "Cold": cold, "Load": 20 + 2 * cold + 9 * busy + noise(row, 0.3)})
    components = [parameter("Cold"), coupling("heating", "synchronous", "Cold"), parameter("Load", "heating")]
    return System("grid", {"components": components}, *split(rows, 24 * 5, ["Load"], Cold=lambda cold: cold - 3))


def trial():
    """Formulas, in one of several records with uneven rows."""
    rows = []
    for patient in range(5):
        level, time = 4, 0
        for row in range(40):
            dose, span = 2 + 1.5 * sin(row / 3 + patient), 1 + row % 3 / 2
            for _ in range(50):
                level += span * (3 * tanh(dose / 3) - (0.6 + 0.1 * patient) * sqrt(level)) / 50
            time += span
            rows.append({"hour": time, "patient": "ABCDE"[patient], "Dose": dose, "Level": level + noise(row + patient, 0.05)})
    components = [
        parameter("Dose", between="preceding"), coupling("uptake", "integrative", "Dose", formula="a * tanh(x / 3)"),
        coupling("clearance", "integrative", "Level", "+-", formula="-k * x^0.5"), operator("net", "summator", "+uptake", "+clearance"),
        parameter("Level", "net", min=0),
    ]
    column = ["--record-column", "patient"]
    return System("trial", {"components": components}, *split(rows, 15, ["Level"], Dose=lambda dose: dose / 2), column, column + ["--record", "E"])


SYSTEMS = [tank(), shop(), market(), grid(), trial()]
