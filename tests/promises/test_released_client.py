"""The client of release 0.1.0, from git, against a laboratory that uses what has been added since.

That client checks each answer by its own rules for input, which no description of the API shows.
"""

import json
import math
import pickle
import shutil
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from pytest import approx

from pressure_scale.client import Client
from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support import bench, story, transducers
from tests.support.api import api_for
from tests.support.entries import PRESSURES, calibration, change, characterization, gauge
from tests.support.server import environment, serving
from tests.support.uploads import upload_table

RELEASE = "60672da"
HERE = Path(__file__).parent
SUM = {"c1": 2.0, "c2": 18e-6, "combine": "linear", "k": 2}
LINK = {"components": [{"name": "link", **SUM}]}
GREATER = {"absolute": 5.0, "of_reading": 50e-6, "combine": "greater"}
COMPOUND = {"range": [-9e4, 1e6], "manufacturer": "Simulated Works", "name": "Compound"}
LINEAR_REFERENCE = {"name": "A barometer", "uncertainty": SUM}
P = 5e5
# These need a file of their own, a receiver or a running write, or take long.
NOT_CALLED = {"close", "get_progress", "validate", "import_dcc_characterization"}
NOT_CALLED |= {"import_dcc_mass_set", "upload_check", "upload_pressure_calibration"}
NOT_CALLED |= {"upload_mass_set", "upload_mass_set_values", "retry_webhook", "remove_webhook"}


def _against_stated_pressures():
    crossfloat = story.BENCH.crossfloat(bench.P, bench.S, reference_above_test=0)
    del crossfloat["reference"]
    for n, observation in enumerate(crossfloat["observations"]):
        del observation["reference"]
        observation["reference_pressure"] = 1e5 + 1.8e5 * n + n % 2
    crossfloat |= {"stated_reference": LINEAR_REFERENCE, "mass_sets": {"test": "MS-T"}}
    return calibration("N", "2024-06-01", id="STATED-P", crossfloats=[crossfloat])


def _in_series():
    observations = [
        transducers.reading(p, series, series, story.BENCH)
        for p, series in transducers.up_and_down([0, 2.5e5, 5.5e5], 4)
    ]
    fields = {"id": "SERIES", "gauge": "V", "date": "2024-06-01", "mass_set": "MS-T", **LINK}
    fields |= {"tolerance": GREATER, "decision_rule": "simple-acceptance"}
    return transducers.calibration(observations, story.BENCH, **fields)


def _later_capabilities():
    """One use of each, as the route under /v1 and its body."""
    laboratory = {"name": "Simulated", "type_a": "single", "number_pattern": "{year}/{nnn}"}
    laboratory["capabilities"] = [{"range": [0, 8e5], "uncertainty": SUM}]
    measured = {"a0": {"value": 1e-3, "U": "12 ppm", "k": 2.2}, "uncertainty": None}
    measured["b1"] = {"value": 8e-13, "U": 1e-13, "k": 2}
    table = {"k": 2, "points": [{"p": 1e5, "U": "40 ppm"}, {"p": 1e6, "U": "22 ppm"}]}
    papers = [
        {"a0": 1e-3, "uncertainty": SUM, "range": [2e5, 1e6], "valid_until": "2030-01-01"},
        {"a0": 1e-3, "uncertainty": None, "uncertainty_table": table, "dof": "infinite"},
        measured | {"correlation_group": "institute", "correlation": 0.8},
    ]
    document = {
        "gauges": [
            gauge("R", "primary"),
            gauge("N"),
            *(gauge(id, "customer", part_of="DWT 7") for id in ("LOW", "HIGH")),
            gauge("V", "customer", instrument="transducer", range=[-9.5e4, 1e6]),
            gauge("VACUUM", "customer", instrument="transducer", range=[-1e5, -1e3]),
        ],
        "mass_sets": [bench.mass_set("MS-A", asset_number="DL 04/117")],
        "characterizations": [
            characterization("R", f"201{n}-01-01", **paper) for n, paper in enumerate(papers)
        ],
        "calibrations": [
            *(calibration(id, "2020-01-01", "R", **LINK) for id in ("LOW", "HIGH")),
            calibration("N", "2020-01-01", "R", ratio=0.084, tolerance="30 ppm"),
            _against_stated_pressures(),
        ],
        "pressure_calibrations": [_in_series()],
    }
    crossfloats = [{"reference": "R", "points": [{"p": P, "ratio": 1.0, "u_rel": 1e-6}]}]
    check = {"id": "LINEAR", "gauge": "LOW", "date": "2021-01-01", "crossfloats": crossfloats}
    both = {"calibration": "LOW-2020", "together_with": ["HIGH-2020"], "unit": "psi"}
    cleared = {"b1": 0.0, "correlation_group": None}
    correction = {"record": "calibrations/STATED-P", "reason": "Simulated", "set": {"note": "Ok"}}
    return [
        ("laboratory", laboratory),
        ("imports", document),
        ("checks", check | LINK),
        ("certificates", {"id": "BOTH", "language": "de", **both}),
        *(
            ("changes", change("R", f"2022-0{n}-01", id=f"PAPER-{n}", **cleared) | paper)
            for n, paper in enumerate(papers, 1)
        ),
        ("changes", change("T", "2024-07-01", "gauge-update", id="COMPOUND", set=COMPOUND)),
        ("corrections", correction),
    ]


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """The folder from which the released package is imported."""
    command = ["git", "archive", RELEASE, "service/pressure_scale"]
    found = shutil.which("git") and subprocess.run(
        command, cwd=HERE.parents[1], capture_output=True, check=False
    )
    if not found or found.returncode:
        pytest.skip(f"Release 0.1.0 is commit {RELEASE}, which this copy has no git history of.")
    folder = tmp_path_factory.mktemp("released")
    subprocess.run(["tar", "-x", "-C", folder], input=found.stdout, check=True)
    return folder / "service"


@pytest.fixture(scope="module")
def server(released, original, tmp_path_factory):
    folder = tmp_path_factory.mktemp("later")
    url = f"sqlite:///{folder / 'later.db'}"
    backups.move(original.app.state.lab.engine, url)
    with closing(open_laboratory(url)) as lab, api_for(lab) as api:
        # Its receiver is gone, so nothing may be sent to it.
        api.delete("/v1/webhooks/lims").raise_for_status()
        for route, body in _later_capabilities():
            api.write(route, body)
        old = "gauge,date,reference,a0 [mm2],U (k=2) [ppm],certificate\n"
        upload_table(api, "history", f"{old}LOW,2015-03-01,R,1000,90,2015/17\n").raise_for_status()
    with serving(folder, database_url=url) as server:
        yield server


def call(method, *arguments, **options):
    return method, arguments, options


def _reads(today):
    """Every list, every record in it, and each calculation."""
    calls = []
    kinds = ["gauge", "characterization", "calibration", "pressure_calibration", "mass_set"]
    for kind in (*kinds, "check", "comparison", "use", "change", "certificate", "recall"):
        ids = [one.id for one in getattr(today, f"list_{kind}s")()]
        calls += [call(f"list_{kind}s"), *(call(f"get_{kind}", id) for id in ids)]
    for case in today.list_recalls():
        calls += [call(f"list_recall_{part}", case.id) for part in ("items", "owners", "steps")]
    for id in ("R", "N", "LOW", "S"):
        at_a_pressure = ("uncertainty", "budget", "stability")
        calls += [call(f"get_{name}", id, P) for name in at_a_pressure]
        calls += [call("get_upstream", id), call("get_downstream", id)]
    lists = ("tokens", "audit", "events", "webhooks", "impacts", "due", "alarms", "loops")
    setting = {"mass_set": "MS-T", "temperature": 22, "air_density": 1.2, **story.BENCH.conditions}
    return [
        *calls,
        *(call(f"list_{name}") for name in lists),
        *map(call, ("get_caller", "get_laboratory", "get_thresholds", "verify")),
        *map(call, ("export_audit", "export_document")),
        call("get_upstream", "V"),
        call("get_audit_record", "changes", "COMPOUND"),
        call("list_deliveries", "lims"),
        call("list_mass_set_values", "MS-R"),
        call("get_mass_set_stability", "MS-R"),
        call("list_observations", "STATED-P"),
        call("get_pressure", "S", setting | {"pieces": ["3.2"]}),
        call("get_load", "S", setting | {"p": P}),
        call("evaluate_primary", {"a0_models": [1e-3, 1.00001e-3]}),
        call("get_certificate_pdf", "BOTH"),
        call("get_certificate_xml", "BOTH"),
        call("list_limiting_sources", "LOW", P),
        call("get_improvement", "S", "changes/STATED"),
        call("get_monte_carlo", "LOW", P, draws=1000),
        call("get_recall_notice", "R", story.OWNER),
        call("export_recall", "R"),
        call("get_change_set", "SET"),
        call("get_impact", "changes", "R"),
        call("get_covariance", ["R", "LOW"], P),
        *(call(f"get_{name}", "S", "P", P) for name in ("ratio", "ratio_stability")),
        call("get_control_chart", "S", "P", P),
        call("get_forecast", "S", P),
        call("get_check_blame", "RIVAL-K"),
        call("get_calibration_blame", "C-2021"),
        call("get_closure", "P", "S", "C"),
        call("get_template", "points"),
    ]


def _writes(server, folder):
    points = b"p [kPa],area [mm2]\n200,1000.001\n500,1000.003\n900,1000.002\n"
    gauges = "id,role,medium,low [kPa],high [kPa],t_ref [°C]\nL,customer,gas,100,1000,23\n"
    uploaded = calibration("NEW", "2024-09-01", id="UPLOADED", crossfloats=[{"reference": "R"}])
    crossfloats = calibration("NEW", "2024-10-01", "R")["crossfloats"]
    results = [{"name": name, "points": [{"p": P, "value": 1e-3, "u": 1e-9}]} for name in "AB"]
    readings = [transducers.reading(p, p % 7, bench=story.BENCH) for p in PRESSURES[1:5]]
    by_pressure = transducers.calibration(readings, story.BENCH, date="2024-08-01", mass_set="MS-T")
    return [
        call("add_gauge", gauge("NEW", "customer")),
        call("add_characterization", characterization("NEW")),
        call("add_calibration", calibration("NEW", "2024-01-01", "R")),
        call("add_certificate", {"calibration": "NEW-2024"}),
        call("fit_table", points),
        call("upload_calibration", points, uploaded),
        call("upload_gauges", gauges.encode()),
        call("add_check", {"gauge": "NEW", "date": "2024-10-01", "crossfloats": crossfloats}),
        call("add_comparison", {"reference": "A", "participants": results}),
        call("add_mass_set", bench.mass_set("MS-NEW")),
        call("add_mass_set_values", "MS-NEW", bench.mass_set("WEIGHED", date="2020-01-01")),
        call("add_pressure_calibration", by_pressure),
        call("add_use", {"gauge": "R", "date": "2024-10-01", "job": "Order 2", "pressures": [P]}),
        call("import_document", {"gauges": [gauge("IMPORTED")]}),
        call("add_change_set", {"changes": [change("R", "2024-11-01", shift=1e-7)]}, dry_run=True),
        call("add_change", change("R", "2024-12-01", id="FAR", shift="200 ppm")),
        call("amend_recall", "FAR", {"items": ["NEW-2024"]}),
        call("add_recall_step", "FAR", {"state": "accepted", "items": "all", "reason": "Small"}),
        call("close_recall", "FAR", {"reason": "Simulated"}),
        call("set_thresholds", {"recall": 1, "notify": 0.5, "u_growth": 0.2}),
        call("set_laboratory", {"name": "Renamed"}, dry_run=True),
        call("add_token", {"id": "bench", "name": "Bench", "role": "technician"}),
        call("revoke_token", "bench"),
        call("add_webhook", {"url": f"{server.url}/events"}, dry_run=True),
        call("backup", str(folder / "backup.db")),
    ]


@pytest.fixture(scope="module")
def today(server):
    with Client(server.url, server.token) as client:
        yield client


@pytest.fixture(scope="module")
def run(released, server, today):
    """The calls of a program on the released client, and what it printed."""
    calls = [*_reads(today), *_writes(server, released)]
    done = subprocess.run(
        [sys.executable, HERE / "released_program.py", server.url, server.token],
        input=pickle.dumps(calls),
        env=environment() | {"PYTHONPATH": str(released)},
        capture_output=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr.decode()
    printed = json.loads(done.stdout)
    assert Path(printed["file"]).is_relative_to(released)
    return calls, printed


@pytest.fixture
def seen(run):
    """What the released client made of the answer to a call."""
    calls, printed = run
    return lambda *asked: printed["outcomes"][calls.index(call(*asked))]["answer"]


def test_every_call_of_the_released_client_succeeds(run):
    calls, printed = run
    assert [one["failure"] for one in printed["outcomes"] if "failure" in one] == []
    assert set(printed["methods"]) - {method for method, _, _ in calls} == NOT_CALLED


def test_it_reads_no_uncertainty_as_smaller_than_it_is(seen):
    stated = [
        seen("get_laboratory")["capabilities"][0]["uncertainty"],
        seen("get_calibration", "LOW-2020")["components"][0],
        seen("get_calibration", "STATED-P")["crossfloats"][0]["stated_reference"]["uncertainty"],
        seen("get_check", "LINEAR")["components"][0],
        seen("get_pressure_calibration", "SERIES")["components"][0],
        seen("get_characterization", "R-2010")["uncertainty"],
        seen("get_change", "PAPER-1")["entry"]["uncertainty"],
    ]
    for one in stated:
        for p in (2 / 18e-6, *PRESSURES):
            terms = (one["c1"] / p, one["c2"], one["c3"] * (p - one["p_ave"]), one["c4"] * p)
            excess = math.hypot(*terms) / one["k"] / ((2 / p + 18e-6) / 2)
            assert 1 - 1e-9 <= excess <= math.sqrt(2), one


def test_it_reads_no_tolerance_or_range_as_wider_than_it_is(seen):
    tolerance = seen("get_pressure_calibration", "SERIES")["tolerance"]
    assert tolerance == {"absolute": 2.5, "of_reading": 25e-6, "of_span": 0}
    assert [seen("get_gauge", id)["range"] for id in ("V", "VACUUM")] == [[0, 1e6], [0, 0]]
    assert seen("get_laboratory")["capabilities"][0]["range"] == [1e-3, 8e5]
    assert seen("get_change", "COMPOUND")["entry"]["set"] == {"range": [0, 1e6], "name": "Compound"}


def test_it_is_warned_of_a_void_certificate(seen):
    assert "void" in " ".join(seen("get_certificate", "T-1")["warnings"]).lower()


def test_todays_client_reads_what_was_entered(today):
    assert {one.id: one.range for one in today.list_gauges()}["V"] == (-9.5e4, 1e6)
    assert today.get_change("COMPOUND").entry.set == COMPOUND
    tolerance = today.get_pressure_calibration("SERIES").tolerance
    assert tolerance.model_dump(include=set(GREATER)) == GREATER
    (capability,) = today.get_laboratory().capabilities
    assert capability.range == (0, 8e5)
    for stated in (
        capability.uncertainty,
        today.get_check("LINEAR").components[0],
        today.get_calibration("STATED-P").crossfloats[0].stated_reference.uncertainty,
    ):
        assert stated.model_dump(include=set(SUM)) == approx(SUM)


def test_only_a_narrowed_answer_repeats_what_was_entered(today):
    narrowed, whole = (json.loads(today.get_gauge(id).model_dump_json()) for id in "VS")
    assert narrowed["as_entered"] == {"range": [-9.5e4, 1e6]}
    assert "as_entered" not in whole
