"""Short ways to write simulated entries."""

PRESSURES = [1e5, 2.5e5, 4e5, 5.5e5, 7e5, 8.5e5, 1e6]


def gauge(id, role="secondary", **fields):
    usual = {"medium": "gas", "range": [1e5, 1e6], "t_ref": 23}
    return {"id": id, "role": role, **usual, "thermal_expansion": 9.1e-6, **fields}


def characterization(gauge, date="2010-01-01", a0=1e-3, c2=5e-6, **fields):
    entry = {"id": f"{gauge}-{date[:4]}", "gauge": gauge, "date": date, "a0": a0}
    return {**entry, "uncertainty": {"c2": c2, "k": 1}, **fields}


def calibration(gauge, date, *references, ratio=1.0, c2=2e-6, **fields):
    """Without scatter, and with one constant component."""
    points = [{"p": p, "ratio": ratio} for p in PRESSURES]
    return {
        "id": f"{gauge}-{date[:4]}",
        "gauge": gauge,
        "date": date,
        "model": "constant",
        "crossfloats": [{"reference": reference, "points": points} for reference in references],
        "components": [{"name": "link", "c2": c2, "k": 1}],
        **fields,
    }


def change(gauge, date, kind="recharacterization", **fields):
    return {"kind": kind, "gauge": gauge, "date": date, "reason": "Simulated", **fields}
