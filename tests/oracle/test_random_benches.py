"""Random changes of every kind to raw observations, their mass sets, and logged uses.

Each report is held against asking for every result before and after, from no cache.
RANDOM_BENCHES=100 tries more of them.

P ── S ── C, each calibrated three times, with uses of all three
"""

import os
from contextlib import closing
from random import Random
from typing import NamedTuple

import numpy as np
import pytest

from pressure_scale.journal.kinds import calibration_of
from pressure_scale.metrology.curves import basis
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.bench import Bench, C, P, S, laboratory, mass_set
from tests.support.recalls import use

SETS = ("MS-R", "MS-T", "MS-C")
CHANGES = 14


class RandomBench:
    def __init__(self, seed):
        self.random = Random(seed)
        self.entries = {}

    def day(self, first=2011, last=2019):
        return f"{self.random.randint(first, last)}-0{self.random.randint(2, 4)}-01"

    def small(self):
        return self.random.choice((-1, 1)) * self.random.uniform(2e-6, 3e-5)

    def weighing(self, id, date):
        entry = mass_set(id, date=date)
        for piece in entry["pieces"]:
            piece["mass"]["value"] *= 1 + self.small()
        return entry

    def calibration(self, gauge, date, id):
        reference, test = (P, S) if gauge == "S" else (S, C)
        sets = self.random.sample(SETS, 2)
        entry = Bench().calibration(reference, test, date, sets=sets) | {"id": id}
        entry["crossfloats"][0]["observations"][0]["dp"] = self.random.uniform(-0.3, 0.3)
        return entry

    def document(self):
        dates = {"S": ["2010-06-01", self.day(), self.day()], "C": [self.day() for _ in "123"]}
        document = laboratory() | {
            "calibrations": [
                self.calibration(gauge, date, f"{gauge}{number}")
                for gauge, days in dates.items()
                for number, date in enumerate(days)
            ],
            "mass_set_values": [
                self.weighing(f"{id}-again", self.day()) | {"mass_set": id} for id in SETS[:2]
            ],
            "uses": [use(f"U{id}", id, self.day(2020, 2021)) for id in "PSC"],
            "thresholds": [{"recall": 1.5, "notify": 0.2, "u_growth": 0.1}],
        }
        for name in ("mass_sets", "calibrations", "mass_set_values", "uses"):
            self.entries |= {f"{name.replace('_', '-')}/{e['id']}": e for e in document[name]}
        return document

    def replacement(self, origin, id):
        kind, old = origin.partition("/")[0], self.entries[origin]
        if kind == "calibrations":
            return self.calibration(old["gauge"], old["date"], id)
        if kind in ("mass-sets", "mass-set-values"):
            return self.weighing(id, old["date"]) | {"mass_set": old.get("mass_set", old["id"])}
        return old | {"id": id, "shift": self.small()} if "shift" in old else None

    def change(self, number):
        random, id = self.random, f"X{number}"
        entry = {"id": id, "date": f"2022-01-{number + 1:02}", "reason": "Simulated"}
        kind = random.choices(("mass", "withdrawal", "shift", "status", "owner"), (4, 6, 1, 1, 1))[
            0
        ]
        if kind == "mass":
            piece = {"id": random.choice(("0.1", "1.6", "12.8", "25.6")), "shift": self.small()}
            entry |= {"kind": "mass-correction", "mass_set": random.choice(SETS)}
            entry |= random.choice(({"shift": self.small()}, {"pieces": [piece]}))
            return entry | random.choice(({}, {"since": self.day(2010)}))
        if kind == "withdrawal":
            origin = random.choice([*self.entries, *[*self.entries][-3:] * 3])
            heir = self.replacement(origin, f"{id}-r") if random.random() < 0.6 else None
            return entry | {"kind": "withdrawal", "record": origin, "replacement": heir}
        return (
            entry
            | {
                "shift": {"kind": "recharacterization", "gauge": "P", "shift": self.small()},
                "status": {"kind": "status", "gauge": "C", "status": "retired"},
                "owner": {"kind": "gauge-update", "gauge": "C", "set": {"owner": id}},
            }[kind]
        )

    def took(self, summary):
        self.entries[f"changes/{summary['id']}"] = summary["entry"]
        if summary["replacement"]:
            self.entries[summary["replacement"]] = summary["entry"]["replacement"]


class Result(NamedTuple):
    withdrawn: bool
    numbers: list | None


def results(lab):
    """By calibration and use: its areas and uncertainties over its range."""
    state = lab.snapshot().state
    scale, found = state.scale.afresh(), {}
    for record in map(state.by_seq, range(1, state.seq + 1)):
        if event := calibration_of(scale, record):
            p, value = np.linspace(event.low, event.high, 5), scale.current(event)
            numbers = value and [*basis(p) @ value.curve, *value.sources.u(p)]
            withdrawn = record.origin in scale.history(event.subject).withdrawals
            found[record.id] = Result(withdrawn, numbers)
    return found


def served(api):
    def without_revision(route):
        return [item | {"revision": 0} for item in api.read(route)["items"]]

    routes = ("gauges", "calibrations", "uses", "mass-sets", "changes")
    cases = [(case["id"], case["summary"]) for case in api.read("recalls")["items"]]
    return [*map(without_revision, routes), cases, api.read("thresholds")["notify"]]


@pytest.mark.parametrize("seed", range(int(os.environ.get("RANDOM_BENCHES", 3))))
def test_a_report_lists_all_that_moved_and_nothing_else_and_a_rebuild_agrees(
    api, lab, database_url, tmp_path, seed
):
    bench = RandomBench(seed)
    api.write("imports", bench.document())
    after, listed_in_all = results(lab), 0
    for number in range(0, 2 * CHANGES, 2):
        changes = [bench.change(number), bench.change(number + 1)]
        together = bench.random.random() < 0.2
        route, body = ("change-sets", {"changes": changes}) if together else ("changes", changes[0])
        response = api.post(f"/v1/{route}", json=body)
        before, after = after, results(lab)
        if not response.is_success:
            assert response.status_code in (409, 422)
            assert after == before
            continue
        answer = response.json()
        for summary in answer.get("changes", [answer]):
            bench.took(summary)
        listed = {item["calibration"] for item in answer["items"]} & before.keys()
        # A record that stays withdrawn, or without a result, has had its report.
        gone = {id for id in before if before[id].withdrawn and after[id].withdrawn}
        lost = {id for id in before if not (before[id].numbers or after[id].numbers)}
        moved = {id for id in before if before[id] != after[id]} - gone - lost
        assert listed == moved, body
        assert (answer["recall_case"] is None) == (
            answer["summary"]["none"] == len(answer["items"])
        )
        listed_in_all += len(listed)
    assert listed_in_all

    assert api.read("verification")["faults"] == []
    for url in (database_url, f"sqlite:///{tmp_path / 'imported.db'}"):
        with closing(open_laboratory(url)) as other_lab, api_for(other_lab) as other:
            if url != database_url:
                other.write("imports", api.read("export"))
            assert served(other) == served(api)
