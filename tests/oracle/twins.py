"""P ─┬─ A ─┬─ C      a 5 ppm primary, two links of 2 ppm, and a link with no error
   └─ B ─┘
"""  # fmt: skip

AREA, P = 1e-4, 5e5
RANGE = [1e5, 1e6]


def gauge(name, role="secondary"):
    expansion = {"value": 9e-6, "u": 1e-7}
    return {"id": name, "role": role, "medium": "gas", "range": RANGE, "t_ref": 20} | {
        "thermal_expansion": expansion
    }


def link(name, year, *references, c2=0.0):
    """A calibration that finds the gauge equal to its references."""
    points = [{"p": p, "ratio": 1.0} for p in (1e5, 4e5, 7e5, 1e6)]
    return {
        "id": f"{name}-{year}",
        "gauge": name,
        "date": f"{year}-01-01",
        "model": "constant",
        "crossfloats": [{"reference": reference, "points": points} for reference in references],
        "components": [{"name": "link", "c2": c2, "k": 1}] if c2 else [],
    }


def twins():
    root = {"id": "P-2010", "gauge": "P", "date": "2010-01-01", "a0": AREA}
    return {
        "gauges": [gauge("P", "primary"), gauge("A"), gauge("B"), gauge("C", "customer")],
        "characterizations": [root | {"uncertainty": {"c2": 5e-6, "k": 1}}],
        "calibrations": [
            link("A", 2011, "P", c2=2e-6),
            link("B", 2011, "P", c2=2e-6),
            link("C", 2012, "A", "B"),
        ],
    }
