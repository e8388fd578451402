"""The simulated laboratory's chains and its history.

    P1 ── G1A, G1B ─┬─ G2A, G2B ── G3A, G3B ── …      gas
                    └─ O2A, O2B ── O3A, O3B ── …      oil, with b1 from P2

Each standard is calibrated against both twins above it, and each customer against one standard.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from itertools import count, islice
from random import Random

from pressure_scale.errors import InvalidError
from pressure_scale.formats.simulation.bench import Bench
from pressure_scale.formats.simulation.checks import routine_checks, watched
from pressure_scale.formats.simulation.gauges import (
    GAS_PRIMARY,
    OIL_PRIMARY,
    Entry,
    Movement,
    TrueGauge,
    Twins,
    customer_gauge,
    twin_standards,
)
from pressure_scale.formats.simulation.measurements import calibration, significant, stated_value

DEFAULT_SEED = 1
DEFAULT_YEARS = 15
DEFAULT_DEPTH = 4
DEFAULT_CUSTOMERS = 50
MIN_YEARS, MAX_YEARS = 3, 120
MIN_DEPTH, MAX_DEPTH = 3, 100

LAST_CALIBRATION = date(2026, 5, 29)
PRIMARY_ERROR = -5e-6
DRIFT, U_DRIFT = 22e-6, 1e-6

Standards = dict[tuple[str, int], Twins]


@dataclass(frozen=True)
class Laboratory:
    """A scale document, and the gauges as they really are."""

    document: Entry
    truth: dict[str, TrueGauge]


@dataclass(frozen=True)
class Calendar:
    """When things happen, in a history that starts on `start`."""

    start: date
    depth: int

    @property
    def span(self) -> timedelta:
        return LAST_CALIBRATION - self.start

    def of_standard(self, level: int) -> list[date]:
        """The chain is set up level by level, and then recalibrated in turns every three years."""
        interval = min(1096, self.span.days // 3)
        turn = interval * 3 // 4 + level * (interval // 5) % interval
        days = [level, *range(turn, self.span.days, interval)]
        return [self.start + timedelta(days=day) for day in days]

    def of_customer(self, random: Random) -> list[date]:
        interval = min(random.choice((730, 1096, 1461, 1826)), self.span.days // 2)
        first = self.depth + random.randrange(interval)
        return [self.start + timedelta(days=day) for day in range(first, self.span.days, interval)]


def simulate(
    calibrations: int | None = None,
    seed: int = DEFAULT_SEED,
    years: int = DEFAULT_YEARS,
    depth: int = DEFAULT_DEPTH,
) -> Entry:
    """A scale document in plain dicts, the same for the same arguments.

    Customers are added until there are exactly `calibrations`; without that number there are 50,
    the latest calibrations hold raw observations, and the standards are checked.
    `depth` is the number of links from the gas primary to the farthest customer.
    """
    return simulate_laboratory(calibrations, seed, years, depth, raw=calibrations is None).document


def simulate_laboratory(
    calibrations: int | None = None,
    seed: int = DEFAULT_SEED,
    years: int = DEFAULT_YEARS,
    depth: int = DEFAULT_DEPTH,
    offsets: bool = True,
    raw: bool = False,
) -> Laboratory:
    """As `simulate`, with the truth behind the document.

    Without `offsets` no crossfloat has an error that goes as 1/p, which a line cannot follow.
    """
    if not MIN_YEARS <= years <= MAX_YEARS:
        raise InvalidError(f"Give from {MIN_YEARS} to {MAX_YEARS} years, not {years}.", "years")
    if not MIN_DEPTH <= depth <= MAX_DEPTH:
        raise InvalidError(f"Give a depth from {MIN_DEPTH} to {MAX_DEPTH}, not {depth}.", "depth")
    random = Random(seed)
    calendar = Calendar(date(LAST_CALIBRATION.year - years, 6, 1), depth)
    standards = {
        (medium, level): twin_standards(medium, level, offsets, random)
        for medium, first_level in (("gas", 1), ("liquid", 2))
        for level in range(first_level, depth)
    }
    characterizations, recharacterization = _primaries(calendar, random)
    drift = _plant_drift(standards, calendar, random)
    gauges = [GAS_PRIMARY, OIL_PRIMARY, *(twin for twins in standards.values() for twin in twins)]
    records = list(_calibrations_of_standards(standards, calendar, random))

    customers = _customers(standards, calendar, offsets, random)
    if calibrations is None:
        customers = islice(customers, DEFAULT_CUSTOMERS)
    elif calibrations <= len(records):
        raise InvalidError(
            f"The standards alone have {len(records)} calibrations at this depth and age. "
            "Ask for more, or for less depth or fewer years.",
            "calibrations",
        )
    for gauge, history in customers:
        gauges.append(gauge)
        records += history
        if calibrations is not None and len(records) >= calibrations:
            del records[calibrations:]
            break

    document: Entry = {
        "title": "Simulated laboratory",
        "description": (
            "Every gauge, owner and measurement here is simulated. "
            f"Seed {seed}, {years} years, depth {depth}, {len(records)} calibrations."
        ),
        "gauges": [gauge.entry() for gauge in gauges],
        "characterizations": characterizations,
        "calibrations": sorted(records, key=lambda record: record["date"]),
        "changes": sorted([recharacterization, drift], key=lambda change: change["date"]),
    }
    truth = {gauge.id: gauge for gauge in gauges}
    if raw:
        document |= _from_the_bench(records, truth, calendar, random)
        document["checks"] = routine_checks(truth, Random(f"checks {seed}"))
        document["gauges"] = watched(document["gauges"], records)
    return Laboratory(document, truth)


def _from_the_bench(
    records: list[Entry], truth: dict[str, TrueGauge], calendar: Calendar, random: Random
) -> Entry:
    """Observations for the customers of the last months, and for the two standards of level 3."""
    bench = Bench(calendar.start, random)
    last_day, first_day = calendar.of_standard(3)[-1], LAST_CALIBRATION - timedelta(days=150)

    def is_raw(record: Entry) -> bool:
        if truth[record["gauge"]].role == "customer":
            return bool(record["date"] >= first_day.isoformat())
        return record["gauge"] in ("SIM-G3A", "SIM-O3A") and record["date"] == last_day.isoformat()

    ordered = sorted(records, key=lambda record: record["date"])
    return {
        "calibrations": [bench.observed(one, truth) if is_raw(one) else one for one in ordered],
        "mass_sets": bench.mass_sets(),
    }


def _primaries(calendar: Calendar, random: Random) -> tuple[list[Entry], Entry]:
    """The primaries' first values, and the later one that finds the gas primary's to be low."""
    better = stated_value(GAS_PRIMARY, 2.0e-6, 0.2e-12, random)
    first = {
        "a0": significant(better["a0"] * (1 + PRIMARY_ERROR), 9),
        "b1": better["b1"],
        "uncertainty": {"c2": 3.0e-6, "c4": 0.2e-12, "k": 1},
    }
    values = {GAS_PRIMARY: first, OIL_PRIMARY: stated_value(OIL_PRIMARY, 15e-6, 0.06e-12, random)}
    start = calendar.start
    characterizations = [
        {"id": f"{gauge.id}-{start:%Y%m}", "gauge": gauge.id, "date": start.isoformat(), **value}
        for gauge, value in values.items()
    ]
    return characterizations, {
        "id": "SIM-new-dimensions",
        "kind": "recharacterization",
        "gauge": GAS_PRIMARY.id,
        "date": (calendar.start + 0.6 * calendar.span).isoformat(),
        "reason": "Simulated: the piston and cylinder were measured again.",
        **better,
    }


def _plant_drift(standards: Standards, calendar: Calendar, random: Random) -> Entry:
    """Let one gas standard drift between its last two calibrations, and record what was found."""
    since, until = calendar.of_standard(2)[-2:]
    drifting, steady = standards["gas", 2]
    standards["gas", 2] = replace(drifting, movement=Movement(since, until, DRIFT)), steady
    return {
        "id": "SIM-drift",
        "kind": "drift",
        "gauge": drifting.id,
        "date": (until + timedelta(days=7)).isoformat(),
        "reason": "Simulated: found at recalibration.",
        "profile": "linear",
        "since": since.isoformat(),
        "until": until.isoformat(),
        "shift": significant(random.gauss(DRIFT, U_DRIFT), 3),
        "u": U_DRIFT,
    }


def _calibrations_of_standards(
    standards: Standards, calendar: Calendar, random: Random
) -> Iterator[Entry]:
    for (medium, level), twins in standards.items():
        first_in_oil = (medium, level) == ("liquid", 2)
        above = standards.get(("gas" if first_in_oil else medium, level - 1), (GAS_PRIMARY,))
        for day in calendar.of_standard(level):
            for twin in twins:
                yield calibration(twin, day, above, OIL_PRIMARY if first_in_oil else None, random)


def _customers(
    standards: Standards, calendar: Calendar, offsets: bool, random: Random
) -> Iterator[tuple[TrueGauge, list[Entry]]]:
    """Customers without end, each with its calibrations. The standards of level 1 serve none."""
    for number in count(1):
        medium = "liquid" if number % 3 == 0 else "gas"
        twins = standards[medium, random.randrange(2, calendar.depth)]
        gauge = customer_gauge(number, medium, offsets, random)
        days = calendar.of_customer(random)
        yield gauge, [calibration(gauge, day, [random.choice(twins)], None, random) for day in days]
