"""Holding the service's answers against the independent evaluation."""

import GTC
import numpy as np
from pytest import approx

from tests.oracle.history import ImpossibleError
from tests.oracle.rules import powers

AREA, U = 1e-9, 1e-3
RECALL, NOTIFY, GROWTH = 1.0, 0.3, 0.1
VERDICTS = ("none", "notify", "recall")
# The service finds the peak of a ratio from a coarse grid.
RATIO = 5e-3


def over(gauge, count):
    return np.geomspace(*gauge["range"], count)


def u_over(value, p):
    """As `value.u_rel`, for many pressures."""
    covariance = [[GTC.get_covariance(x, y) for x in value.error] for y in value.error]
    return np.sqrt(np.einsum("pi,ij,pj->p", powers(p), covariance, powers(p)))


def check_gauge(api, oracle, gauge, as_of, mode, **params):
    p = over(oracle.gauges[gauge], 4).tolist()
    params |= {"p": p, "as_of": as_of, "mode": mode}
    response = api.get(f"/v1/gauges/{gauge}/uncertainty", params=params)
    try:
        value = oracle.value(gauge, as_of, mode)
    except ImpossibleError:
        assert response.status_code == 422
        return
    points, place = response.json()["points"], f"{gauge} on {as_of}"
    assert [point["area"] for point in points] == approx(value.area(p), rel=AREA, abs=0), place
    assert [point["u_rel"] for point in points] == approx([*map(value.u_rel, p)], rel=U), place


def check_ratio(api, oracle, of, to, p):
    upper, lower = oracle.value(of), oracle.value(to)
    (point,) = api.read("ratio", of=of, to=to, p=p)["points"]
    errors = upper.error_at(p), lower.error_at(p)
    assert point["ratio"] == approx(upper.area(p) / lower.area(p), rel=AREA)
    assert point["u_rel"] == approx(GTC.uncertainty(errors[0] - errors[1]), rel=U)
    assert point["correlation"] == approx(GTC.get_correlation(*errors), abs=U)


def check_result(result, value, gauge):
    """A0, b1, b2 and tare give the area. The expression is the true u, or nowhere below it."""
    if value is None:
        assert result is None
        return
    p = over(gauge, 50)
    areas = result["a0"] * (1 + result["b1"] * p + result["b2"] * p**2) - result["tare"] / p
    assert areas == approx(value.area(p), rel=AREA, abs=0)
    c = result["uncertainty"]
    terms = c["c1"] / p, c["c2"] + 0 * p, c["c3"] * (p - c["p_ave"]), c["c4"] * p
    excess = np.linalg.norm(terms, axis=0) / u_over(value, p) - 1
    assert excess.min() > -U
    assert (excess.max() if c["exact"] else excess.min()) < (U if c["exact"] else 0.1)


def reached(oracle, earlier):
    """The calibrations that rest on other records than they did. A withdrawn one counts once."""
    before = oracle.issued | earlier.current
    found = {
        id
        for id, value in oracle.current.items()
        if (value and value.causes) != (before[id] and before[id].causes)
        and not (id in oracle.now.out and id in earlier.now.out)
    }
    if not oracle.corrected:
        return found
    # A correction reports only what moves, and its replacement only if the old result does.
    found = {id for id in found if differ(before[id], oracle.current[id], gauge_of(oracle, id))}
    heir = oracle.records[-1]
    old = [r.id for r in earlier.now.records.values() if r.position[1] == heir.position[1]]
    return found - {heir.id} if old and old[0] not in found else found


def gauge_of(oracle, id):
    return next(oracle.gauges[r.entry["gauge"]] for r in oracle.records if r.id == id)


def differ(one, other, gauge):
    if one is None or other is None:
        return True
    p = over(gauge, 20)
    same_area = one.area(p) == approx(other.area(p), rel=1e-13, abs=0)
    return not (same_area and u_over(one, p) == approx(u_over(other, p), rel=1e-7, abs=0))


def check_impact(impact, oracle, earlier):
    """`earlier` is the oracle as it was before the write."""
    items = {item["calibration"]: item for item in impact["items"]} if impact else {}
    assert items.keys() == reached(oracle, earlier)
    for id, item in items.items():
        issued, new = oracle.issued[id], oracle.current[id]
        status = "withdrawn" if id in oracle.now.out else "moved" if new else "untraceable"
        assert item["status"] == status
        if new is None:
            assert (item["verdict"], item["shift"], item["ratio"]) == ("recall", None, None)
            continue
        p = over(oracle.gauges[item["gauge"]], 400)
        old = earlier.current.get(id) or issued
        shifts = new.area(p) / old.area(p) - 1
        assert abs(item["shift"]) == approx(np.abs(shifts).max(), abs=AREA, rel=U)
        assert shifts.min() - AREA <= item["shift"] <= shifts.max() + AREA
        u_issued = u_over(issued, p)
        ratio = np.max(np.abs(new.area(p) / issued.area(p) - 1) / (2 * u_issued))
        growth = np.max(u_over(new, p) / u_issued) - 1
        assert item["ratio"] == approx(ratio, rel=RATIO, abs=1e-4)
        assert 1 + item["u_growth"] == approx(1 + growth, rel=RATIO)
        notify = item["ratio"] > NOTIFY or item["u_growth"] > GROWTH
        verdict = "recall" if item["ratio"] > RECALL else "notify" if notify else "none"
        assert item["verdict"] == verdict
    order = [
        (VERDICTS.index(item["verdict"]), np.inf if item["ratio"] is None else item["ratio"])
        for item in items.values()
    ]
    assert order == sorted(order, reverse=True)
