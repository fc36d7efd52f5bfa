"""Calibrates each system and exports it, changes the drivers' future, and compares the exports with `predict`."""
import csv
import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from systems import SYSTEMS

TOLERANCE = 0.01
SHEETS = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


def run(*command):
    return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True, timeout=600).stdout


def nmpc(*arguments):
    return run("java", "-jar", sys.argv[1], *arguments)


def write(name, rows):
    with open(name, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    return name


def read(text):
    return list(csv.DictReader(io.StringIO(text)))


def recalculated(workbook):
    """The first sheet."""
    profile = "-env:UserInstallation=" + Path("office").resolve().as_uri()
    run("soffice", profile, "--headless", "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76", workbook)
    return read(Path(workbook).with_suffix(".csv").read_text(encoding="utf-8"))


def edited(workbook, header, drivers, future):
    """A copy with other values in the drivers' cells, as if they had been typed."""
    copy = "edited-" + workbook
    with zipfile.ZipFile(workbook) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "xl/worksheets/sheet1.xml":
                sheet = ElementTree.fromstring(content)
                for cells, row in zip(list(sheet.iter(SHEETS + "row"))[1:], future):
                    for driver in drivers:
                        type_into(cells[header.index(driver)], row[driver])
                content = ElementTree.tostring(sheet)
            target.writestr(name, content)
    return copy


def type_into(cell, value):
    del cell[:]
    is_text = isinstance(value, str)
    cell.set("t", "inlineStr" if is_text else "n")
    holder = ElementTree.SubElement(cell, SHEETS + "is") if is_text else cell
    ElementTree.SubElement(holder, SHEETS + ("t" if is_text else "v")).text = str(value)


def compare(title, actual, expected):
    share = 0 if len(actual) == len(expected) else 1
    for output in (name for name in expected[0] if name + "_low" in expected[0]):
        wanted = [float(row[output]) for row in expected]
        errors = [abs(float(row[output]) - value) for row, value in zip(actual, wanted)]
        share = max(share, max(errors) / (max(wanted) - min(wanted)))
    matches = share <= TOLERANCE and not any(row.get("") for row in actual)
    print(f"{'ok    ' if matches else 'FAILED'} {title}: off by {100 * share:.3f}% of the span", flush=True)
    return matches


def check(system):
    name, options = system.name, system.options
    Path(f"{name}.nmpc.json").write_text(json.dumps({"format": "nmpc-graph", "version": 3, "name": name, **system.graph}))
    history = write(f"{name}-history.csv", system.history)
    planned = write(f"{name}-planned.csv", system.history + system.planned)
    changed = write(f"{name}-changed.csv", system.history + system.changed)
    model = f"{name}.model.json"
    nmpc("calibrate", f"{name}.nmpc.json", history, "--out", model, *system.calibrating)
    # The script sees none of the rows that it will be run on.
    nmpc("export", model, history, "--to", "python", "--out", f"{name}.py", *options)
    nmpc("export", model, planned, "--to", "xlsx", "--out", f"{name}.xlsx", *options)
    expected = read(nmpc("predict", model, changed, *options))
    saved = recalculated(f"{name}.xlsx")
    drivers = [key for key in system.changed[0] if any(one[key] != other[key] for one, other in zip(system.planned, system.changed))]
    return all([
        compare(f"{name}, Python", read(run(sys.executable, "-I", f"{name}.py", changed)), expected),
        compare(f"{name}, workbook", saved, read(nmpc("predict", model, planned, *options))),
        compare(f"{name}, edited workbook", recalculated(edited(f"{name}.xlsx", list(saved[0]), drivers, system.changed)), expected),
    ])


sys.exit(not all([check(system) for system in SYSTEMS if system.name in sys.argv[2:] or not sys.argv[2:]]))
