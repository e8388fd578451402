"""What the product computes for each published case: SI values, by the figure's name."""

import math
import statistics
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from pressure_scale.journal.context import Context, Paging
from pressure_scale.metrology.curves import CONSTANT, LINEAR
from pressure_scale.operations.bench.primaries import evaluate_primary
from pressure_scale.operations.calibrating.calibrations import get_calibration
from pressure_scale.operations.calibrating.observations import list_observations
from pressure_scale.operations.calibrating.pressure_calibrations import get_pressure_calibration
from pressure_scale.operations.gauges.uncertainties import get_budget, get_uncertainty
from pressure_scale.operations.stability.comparisons import get_comparison
from pressure_scale.operations.using.pressures import get_load, get_pressure
from pressure_scale.schemas.budgets import BudgetRow, ReducedObservation
from pressure_scale.schemas.pressures import LoadRequest, PressureRequest
from pressure_scale.schemas.primaries import PrimaryRequest

Figures = Iterator[tuple[str, float]]

NIST = "Olson, Driver and Bowers, A Gas Pressure Scale Based on Primary Standard Piston Gauges"
SIM = "Olson and Driver, SIM Metrology School: Pressure"
KOLB = "Kolb, The State of Pressure Uncertainty"
APMP = "Priruenrom, Sabuga and Konczak, final report of comparison APMP.M.P-S4"
CG3 = "EURAMET cg-3, Calibration of Pressure Balances, version 1.0"
CG3_MEGAPASCALS = range(50, 501, 50)


def _first_observation(context: Context, calibration: str) -> ReducedObservation:
    return list_observations(context, calibration, Paging(1)).items[0]


def _rows(rows: Iterable[BudgetRow], prefix: str, times: float = 1.0, label: str = "") -> Figures:
    """Rows under the product's names, with gauges and mass sets named by their side alone."""
    for row in rows:
        name = row.name.replace(f" {prefix}-", " the ").removesuffix(f" of {prefix}")
        yield label + name, row.contribution * times


def _crossfloat(calibration: str) -> Callable[[Context], Figures]:
    def figures(context: Context) -> Figures:
        observation = _first_observation(context, calibration)
        yield from _rows(observation.budget, calibration.removesuffix("-table2"))
        yield "type B", observation.type_b

    return figures


def _nist_table3(context: Context) -> Figures:
    for gauge in context.scale.gauges.values():
        if gauge.owner == "NIST":
            p = np.geomspace(gauge.low, gauge.high, 200).tolist()
            u = [point.u_rel for point in get_uncertainty(context, gauge.id, p).points]
            yield f"{gauge.id}, least u", min(u)
            yield f"{gauge.id}, greatest u", max(u)


def _nist_primaries(context: Context) -> Figures:
    request = PrimaryRequest(a0_models=[1.0079497e-3] * 2, b1_models=[7.95e-12, 10.0e-12])
    yield "b1", evaluate_primary(request).b1


def _sim_transducer(context: Context) -> Figures:
    point = get_pressure_calibration(context, "sim-transducer").issued.points[0]
    yield from _rows(point.budget, "sim-absolute", 1 / point.p)
    yield "type B", point.u / point.p


def _kolb(context: Context) -> Figures:
    """The rows of stability and type A have no equation, and are components."""
    further = {"area stability": 4.48e-10, "type A": 3.36e-10}
    components = [{"name": name, "c2": U / 3.357e-4, "k": 2} for name, U in further.items()]
    components.append({"name": "mass stability", "c2": 7.89e-6 / 11.82, "k": 2})
    request = {
        "mass_set": "kolb",
        "temperature": 21,
        "mode": "gauge",
        "gravity": {"value": 9.793, "u": math.hypot(1e-6 / math.sqrt(3), 1.5e-6 / 2)},
        "air_density": 1.2,
        "fluid": {"density": 5.129},
        # The height and the float position together.
        "gauge_above_target": {"value": 0, "U": math.hypot(5.08e-4, 2.54e-4), "k": 2},
        "tilt": {"value": 0, "U": math.radians(0.02), "k": 2},
        "u_temperature": {"limits": 0.141},
        "u_air_density": {"U": 1.61e-3, "k": 2},
        "components": components,
    }
    for piece in ("load", "split", "correlated"):
        made = get_pressure(context, "kolb", PressureRequest(**request, pieces=[piece]))
        if piece == "load":
            yield "pressure", made.p
            yield from _rows(made.budget, "kolb", 2 / made.p, "U of ")
        yield "U" if piece == "load" else f"U with {piece} masses", 2 * made.u_rel


def _apmp_fits(context: Context) -> Figures:
    nimt, ptb = (get_calibration(context, f"APMP-TS-{name}") for name in ("NIMT", "PTB"))
    yield "NIMT, A0", nimt.issued.a0
    yield "NIMT, scatter", nimt.fit.s_rel * nimt.issued.a0
    yield "PTB, A0", ptb.issued.a0
    yield "PTB, b1", ptb.issued.b1
    yield "difference in A0", ptb.issued.a0 / nimt.issued.a0 - 1


def _apmp_nimt(context: Context) -> Figures:
    type_a = get_calibration(context, "APMP-TS-NIMT").fit.s_rel
    for p in (60, 350):
        one = _first_observation(context, f"nimt-{p}kPa")
        yield from _rows(one.budget, "nimt", one.area, f"{p} kPa, ")
        yield f"{p} kPa, u", math.hypot(one.type_b, type_a)


def _apmp_ptb(context: Context) -> Figures:
    points = get_calibration(context, "APMP-TS-PTB").fit.points
    for p in (60, 350):
        one = _first_observation(context, f"ptb-{p}kPa")
        areas = [point.area for point in points if round(point.p / 1e3) == p]
        # PTB's type A is that of a t distribution: s √((n − 1)/(n − 3)), with n = 6.
        type_a = statistics.stdev(areas) / statistics.mean(areas) * math.sqrt(5 / 3)
        yield from _rows(one.budget, "ptb", label=f"{p} kPa, ")
        yield f"{p} kPa, type B", one.type_b
        yield f"{p} kPa, u", math.hypot(one.type_b, type_a)


def _cg3_fit(context: Context) -> Figures:
    value, n = context.scale.on("CG3-B", context.as_of), 50
    shapes = value.sources.shapes[[one.name == "type A" for one in value.sources.labels]]
    single, area = shapes.T @ shapes, value.area
    covariance = single * area.a0**2 / n
    yield "A0", area.a0
    yield "λ", area.b1
    yield "V(A0)", covariance[CONSTANT, CONSTANT]
    yield "V(θ1)", covariance[LINEAR, LINEAR]
    yield "cov(A0, θ1)", covariance[CONSTANT, LINEAR]
    yield "uA(A0)", math.sqrt(single[CONSTANT, CONSTANT])
    yield "uA(λ)", math.sqrt(single[LINEAR, LINEAR])


def _cg3_area(context: Context) -> Figures:
    for row in _first_observation(context, "CG3-B-2011").budget:
        yield f"50 MPa, {row.name.partition(' of CG3')[0]}", row.contribution
    for p in CG3_MEGAPASCALS:
        budget = get_budget(context, "CG3-B", p * 1e6)
        rows = [row for group in budget.groups for row in group.sources]
        yield f"{p} MPa, type B", math.hypot(*(row.u_rel for row in rows if row.name != "type A"))
        yield f"{p} MPa, U", 2 * budget.u_rel


def _cg3_pressure(context: Context) -> Figures:
    """With the set and thermometer of the calibration, so only three inputs are new."""
    request = {
        "mass_set": "CG3-MS",
        "temperature": 22,
        "mode": "gauge",
        "gravity": {"value": 9.80665, "U": "40 ppm", "k": 3},
        "air_density": 1.2,
        "u_air_density": {"U": 0.06, "k": 3},
        "fluid": {"density": 915, "surface_tension": 0.0312},
        "gauge_above_target": {"value": 0, "U": "4 mm", "k": 2},
    }
    for p in CG3_MEGAPASCALS:
        made = get_load(context, "CG3-B", LoadRequest(**request, p=p * 1e6))
        yield from _rows(made.budget, "CG3", 1 / made.p, f"{p} MPa, ")
        yield f"{p} MPa, U", 2 * made.u_rel


def _comparison(id: str) -> Callable[[Context], Figures]:
    def figures(context: Context) -> Figures:
        for point in get_comparison(context, id).participants[0].points:
            label = f"{point.p / 1e3:g} kPa"
            yield f"{label}, D", point.d_rel
            yield f"{label}, u(D)", point.u_rel
            yield f"{label}, D/u(D)", 2 * point.en
            yield f"{label}, |En|", abs(point.en)

    return figures


class Case(NamedTuple):
    id: str
    title: str
    source: str
    compute: Callable[[Context], Figures]


CASES = (
    Case("nist-table-2", "The budget of PG28 at 300 kPa", NIST, _crossfloat("nist-table2")),
    Case("nist-table-3", "The uncertainty of 12 gauges, propagated", NIST, _nist_table3),
    Case("nist-table-4", "A key comparison up to 900 kPa", NIST, _comparison("nist-table-4")),
    Case("nist-table-5", "A key comparison up to 7 MPa", NIST, _comparison("nist-table-5")),
    Case("nist-primaries", "b1 from the spread of its models", NIST, _nist_primaries),
    Case("sim-gas", "A crossfloat in gas at 200 kPa", SIM, _crossfloat("sim-gas")),
    Case("sim-oil", "A crossfloat in oil at 5 MPa", SIM, _crossfloat("sim-oil")),
    Case("sim-transducer", "A transducer at 100 kPa absolute", SIM, _sim_transducer),
    Case("kolb-table-1", "The budget of a pressure, and mass correlation", KOLB, _kolb),
    Case("apmp-table-18", "NIMT against PTB", APMP, _comparison("apmp-table-18")),
    Case("apmp-table-19", "Two laboratories' fits", APMP, _apmp_fits),
    Case("apmp-tables-20-21", "NIMT's budgets", APMP, _apmp_nimt),
    Case("apmp-table-22", "PTB's budgets", APMP, _apmp_ptb),
    Case("cg3-b3", "A straight line through 50 areas", CG3, _cg3_fit),
    Case("cg3-b4-b5", "The budget of an area", CG3, _cg3_area),
    Case("cg3-c", "The budget of a pressure", CG3, _cg3_pressure),
)
