"""P ── S, with scatter, a tare as an uncertainty, and a component that others may share."""

import numpy as np
import pytest
from sqlalchemy import update

from pressure_scale.journal.kinds import calibration_of
from pressure_scale.operations.administration.cached_rows import row_holds
from pressure_scale.operations.administration.verification import verify
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.scale.rows import layout
from pressure_scale.store import tables
from tests.support.entries import PRESSURES, calibration, characterization, gauge

COLUMNS = layout(1)


@pytest.fixture
def record(api, lab):
    entry = calibration("S", "2015-01-01", "P", model="linear", tare="uncertainty")
    entry["components"][0]["correlation_group"] = "bench"
    entry["crossfloats"][0]["points"] = [
        {"p": p, "ratio": 1 + 3e-6 * np.sin(7 * n)} for n, p in enumerate(PRESSURES)
    ]
    gauges = [gauge("P", "primary"), gauge("S")]
    document = {"characterizations": [characterization("P")], "calibrations": [entry]}
    api.write("imports", {"gauges": gauges, **document})
    return lab.snapshot().state.get("calibrations", "S-2015")


def scaled(row, factors):
    numbers = np.frombuffer(row, "<f8", len(factors))
    return (numbers * factors).tobytes() + row[numbers.nbytes :]


def holds(lab, record, row):
    scale = lab.snapshot().state.scale
    return row_holds(scale, calibration_of(scale, record), row)


def test_a_row_that_another_processor_rounded_holds(lab, record):
    factors = 1 + 1e-14 * np.random.default_rng(1).standard_normal(COLUMNS.width + 4)
    factors[COLUMNS.head] = 1
    assert holds(lab, record, scaled(record.cache, factors))


@pytest.mark.parametrize("part", COLUMNS._fields[1:])
def test_an_edit_to_any_part_of_a_row_is_found(lab, record, part):
    factors = np.ones(COLUMNS.width)
    factors[getattr(COLUMNS, part)] = 1.01
    assert not holds(lab, record, scaled(record.cache, factors))


def test_an_edit_is_found_before_a_change_makes_it_matter(lab, record):
    """P has no b2, so what the row makes of one has no effect yet."""
    factors = np.ones(COLUMNS.width)
    factors[COLUMNS.linear][3:16:4] = 1 + 1e-6
    assert not holds(lab, record, scaled(record.cache, factors))


def test_a_row_that_is_cut_short_or_names_another_source_is_found(lab, record):
    for row in (record.cache[:100], record.cache.replace(b"bench", b"other"), "text"):
        assert not holds(lab, record, row)


def test_verify_finds_a_hundredth_of_a_ppm_and_its_advice_mends_it(lab, record, database_url):
    factors = np.ones(COLUMNS.width)
    factors[COLUMNS.linear] = 1 + 1e-8
    edit = update(tables.records).filter_by(seq=record.seq)
    with lab.engine.begin() as connection:
        connection.execute(edit.values(cache=scaled(record.cache, factors)))

    def faults_after_restart():
        restarted = open_laboratory(database_url)
        try:
            return verify(restarted).faults
        finally:
            restarted.close()

    (fault,) = faults_after_restart()
    assert "cached row of calibrations/S-2015" in fault
    with lab.engine.begin() as connection:
        connection.exec_driver_sql(fault.rpartition(": ")[2])
    assert faults_after_restart() == []
