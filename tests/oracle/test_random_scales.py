"""Random histories, written through the API, against the independent evaluation on GTC.

RANDOM_SCALES=300 tries more of them.
"""

import copy
import os
from contextlib import closing
from datetime import timedelta
from itertools import pairwise

import pytest

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.oracle.comparison import check_gauge, check_impact, check_ratio, check_result
from tests.oracle.history import ImpossibleError, NoValueError, PlaceTakenError
from tests.oracle.random_scales import DAYS, START, RandomScale
from tests.support.api import api_for

SEEDS = range(int(os.environ.get("RANDOM_SCALES", 6)))
WRITES = 24
END = START + timedelta(days=DAYS)


def impact_of(part, answer):
    return answer if part == "changes" else answer.get("impact")


def write_all(api, scale):
    """Yields after each write that both have taken, with the oracle as it was before."""
    oracle = scale.oracle
    for part, entry in scale.writes(WRITES):
        before = copy.copy(oracle)
        try:
            oracle.write(part, entry)
        except NoValueError:
            api.refused(part, entry)
        except PlaceTakenError:
            assert "has taken the place" in api.refused(part, entry)
        except ImpossibleError:
            assert "cycle" in api.refused(part, entry)
        else:
            yield part, entry, before


def every_answer(api, oracle):
    calibrations = {id: api.read(f"calibrations/{id}") for id in oracle.issued}
    results = {id: (answer["issued"], answer["current"]) for id, answer in calibrations.items()}
    return results, {gauge["id"]: gauge["current"] for gauge in api.read("gauges")["items"]}


@pytest.mark.parametrize("seed", SEEDS)
def test_every_value_and_every_report_agrees_with_gtc(api, seed):
    scale = RandomScale(seed)
    oracle, random, revisions = scale.oracle, scale.random, {}
    for part, entry, before in write_all(api, scale):
        answer = api.write(part, entry)
        check_impact(impact_of(part, answer), oracle, before)
        revisions[answer["revision"]] = copy.copy(oracle)

    for id, issued in oracle.issued.items():
        answer = api.read(f"calibrations/{id}")
        check_result(answer["issued"], issued, oracle.gauges[answer["gauge"]])
        check_result(answer["current"], oracle.current[id], oracle.gauges[answer["gauge"]])
    for gauge in oracle.gauges:
        day = START + timedelta(days=random.randrange(DAYS))
        check_gauge(api, oracle, gauge, END, "gauge")
        check_gauge(api, oracle, gauge, day, random.choice(("gauge", "absolute")))
        revision = random.choice(list(revisions)[-WRITES // 2 :])
        check_gauge(api, revisions[revision], gauge, day, "gauge", revision=revision)
    for of, to in pairwise(gauge for gauge in oracle.gauges if scale.has_value(gauge, END)):
        check_ratio(api, oracle, of, to, random.uniform(3e5, 2e6))


@pytest.mark.parametrize("seed", [1000 + seed for seed in SEEDS[::2]])
def test_the_state_is_that_of_a_full_rebuild_whatever_was_tried_on_the_way(
    api, database_url, tmp_path, seed
):
    """Each write is first tried as a dry run, and as part of an import that is refused."""
    scale = RandomScale(seed)
    for part, entry, _ in write_all(api, scale):
        stored = api.read("export")
        tried = api.write(part, entry, dry_run=True)
        orphan = {"id": "orphan", "gauge": "unknown", "date": END.isoformat(), "a0": 1e-4}
        orphan["uncertainty"] = {"c2": 1e-6, "k": 1}
        document = {"characterizations": [orphan]}
        document.setdefault(part, []).append(entry)
        assert "unknown" in api.refused("imports", document)
        assert api.read("export") == stored
        written = api.write(part, entry)
        assert written["revision"] == tried["revision"] + 1
        assert written | {"revision": 0} == tried | {"revision": 0}

    served = every_answer(api, scale.oracle)
    assert api.read("verification")["faults"] == []
    for url in (database_url, f"sqlite:///{tmp_path / 'imported.db'}"):
        with closing(open_laboratory(url)) as lab, api_for(lab) as other:
            if url != database_url:
                other.write("imports", api.read("export"))
            assert every_answer(other, scale.oracle) == served
