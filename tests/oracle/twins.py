"""Twin standards: a 5 ppm primary, two links of 2 ppm, and links below them with no error.

P ─┬─ A ─┬─ C
   └─ B ─┘
"""

from tests.support.entries import calibration, characterization, gauge

AREA, P = 1e-3, 5e5


def twins():
    return {
        "gauges": [gauge("P", "primary"), gauge("A"), gauge("B"), gauge("C", "customer")],
        "characterizations": [characterization("P", "2010-01-01", AREA, c2=5e-6)],
        "calibrations": [
            calibration("A", "2011-01-01", "P", c2=2e-6),
            calibration("B", "2011-01-01", "P", c2=2e-6),
            calibration("C", "2012-01-01", "A", "B", components=[]),
        ],
    }
