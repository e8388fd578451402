"""A simulated chain with three owners, whose numbers can be worked out by hand.

P (3 ppm) ── S ─┬─ A (Acme, tolerance 20 ppm)     U = 2 √(9 + 0 + 16) = 10 ppm
                ├─ B (Acme)                       U = 2 √(9 + 0 + 216) = 30 ppm
                ├─ C (Brandt & Söhne)             U = 10 ppm
                └─ D (no owner)                   U = 200 ppm, nearly
S itself has U = 6 ppm.
"""

from tests.support.entries import calibration, change, characterization, gauge

PPM = 1e-6
BRANDT = "Brandt & Söhne"


def chain():
    links = {"A": 4, "B": 216**0.5, "C": 4, "D": 100}
    return {
        "gauges": [
            gauge("P", "primary", owner="Laboratory"),
            gauge("S", owner="Laboratory"),
            gauge("A", "customer", owner="Acme", tolerance="20 ppm", serial="0042"),
            gauge("B", "customer", owner="Acme"),
            gauge("C", "customer", owner=BRANDT),
            gauge("D", "customer"),
        ],
        "characterizations": [characterization("P", c2=3 * PPM)],
        "calibrations": [
            calibration("S", "2015-01-01", "P", c2=0),
            *(calibration(id, "2016-01-01", "S", c2=u * PPM) for id, u in links.items()),
        ],
    }


def shift(ppm, id="R", gauge="P", date="2020-01-01"):
    return change(gauge, date, id=id, shift=ppm * PPM)


def withdrawal(record, replacement=None, id="W", date="2021-01-01"):
    entry = {"id": id, "kind": "withdrawal", "date": date, "reason": "Simulated", "record": record}
    return entry | ({"replacement": replacement} if replacement else {})


def use(id="U", gauge="S", date="2018-01-01", **fields):
    usual = {"job": "Order 1", "pressures": ["200 kPa", "800 kPa"]}
    return {"id": id, "gauge": gauge, "date": date, **usual, **fields}


def by_calibration(page, field=None):
    return {item["calibration"]: item[field] if field else item for item in page["items"]}
