"""The conditions of a calibration, gathered from its record and its gauge's."""

from collections.abc import Sequence

from pressure_scale.formats.certificates.bench import FLUIDS, Bench, Measured
from pressure_scale.formats.certificates.language import (
    say,
)
from pressure_scale.journal.state import State
from pressure_scale.operations.gauges.details import details
from pressure_scale.records import values
from pressure_scale.records.base import Record
from pressure_scale.records.bench import Fluid
from pressure_scale.records.certificates import Particulars
from pressure_scale.records.crossfloats import Crossfloat, Observation, StoredCalibration
from pressure_scale.records.pressure_calibrations import Indication, StoredPressureCalibration
from pressure_scale.scale.measurements.observations import present


def bench_of(
    state: State,
    gauge: str,
    series: Sequence[Crossfloat | StoredPressureCalibration],
    modes: Sequence[str],
    particulars: Particulars,
) -> Bench:
    """`modes` are those that the record states: a default is no record of the bench."""
    item = details(state, gauge)
    piston = item.instrument == "piston-gauge"
    observations: list[Observation | Indication] = []
    for one in series:
        observations += [each for each in one.observations or () if not each.excluded]
    air = present([one.air for one in observations])
    sets = [one.mass_sets.test for one in series if isinstance(one, Crossfloat) and one.mass_sets]
    return Bench(
        item.medium,
        series[0].mode,
        tuple(dict.fromkeys(modes)),
        tuple(dict.fromkeys(_fluid(one.fluid, item.medium) for one in series if one.fluid)),
        item.t_ref if piston else None,
        _measured(item.thermal_expansion) if piston else None,
        _measured(item.piston_volume),
        _measured(item.circumference),
        tuple(_surface_tension(one.fluid) for one in series if piston and one.observations),
        particulars.reference_level,
        tuple(dict.fromkeys(sets)),
        gravity=tuple(one.gravity.value for one in series if one.gravity),
        temperature=tuple(one.test.temperature for one in observations if one.test),
        air_temperature=tuple(one.temperature for one in air),
        air_pressure=tuple(one.pressure for one in air),
        humidity=tuple(one.humidity for one in air),
        air_density=tuple(present([one.air_density for one in observations])),
        note=particulars.conditions,
    )


def lacks_ambient_temperature(calibration: Record) -> bool:
    entry = calibration.entry
    series = entry.crossfloats if isinstance(entry, StoredCalibration) else [entry]
    return not any(each.air for one in series for each in one.observations or ())


def _measured(quantity: values.Measured | None) -> Measured | None:
    return None if quantity is None else (quantity.value, quantity.standard)


def _surface_tension(fluid: Fluid | None) -> float:
    """Observations that state none were reduced without it."""
    return fluid.surface_tension.value if fluid and fluid.surface_tension else 0.0


def _fluid(fluid: Fluid, medium: str) -> str:
    if fluid.density is None:
        return say(FLUIDS[fluid.gas or medium])
    name, density = say(FLUIDS[medium]), fluid.density.value
    return say("{fluid} of density {density:.4g} kg/m³", fluid=name, density=density)
