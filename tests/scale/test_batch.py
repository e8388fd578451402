"""Batches give what refitting each calibration on its own gives."""

import numpy as np
import pytest

from pressure_scale.errors import RefusalError
from pressure_scale.journal.access import Caller
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.state import State
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.documents.exchange import document_kinds
from pressure_scale.scale import packing
from pressure_scale.scale.impact import impact, one_by_one
from pressure_scale.scale.reach import Reach
from tests.oracle.random_scales import RandomScale


def assert_same_as_one_by_one(before, after):
    everything = [one for bundle in before.store.bundles.values() for one in bundle]
    batched = np.sort(impact(before, after).rows, order="seq")
    alone = np.sort(one_by_one(Reach(before.afresh(), after.afresh()), everything), order="seq")
    for name in ("seq", "via", "depth", "status"):
        assert batched[name].tolist() == alone[name].tolist()
    np.testing.assert_allclose(batched["shift"], alone["shift"], rtol=1e-6, atol=1e-13)
    np.testing.assert_allclose(batched["ratio"], alone["ratio"], rtol=1e-5, atol=1e-7)
    np.testing.assert_allclose(batched["growth"], alone["growth"], rtol=1e-5, atol=1e-5)
    return len(batched)


@pytest.mark.parametrize("seed", range(6))
def test_a_batch_agrees_with_refitting_one_by_one(seed, monkeypatch):
    """Small batches, and dropped drafts in between, try the reuse of batches too."""
    monkeypatch.setattr(packing, "BATCH_SIZE", 2)
    random, state, compared = RandomScale(seed), State(CATALOG), 0
    for name, entry in random.writes(40):
        kind, draft = document_kinds()[name], Draft(CATALOG, state, Caller("test", "admin"), True)
        try:
            draft.add(kind, kind.adapter.validate_python(entry))
        except RefusalError:
            continue
        compared += assert_same_as_one_by_one(state.scale, draft.scale)
        if name in ("calibrations", "changes") and random.chance(0.15):
            continue
        random.oracle.write(name, entry)
        state = draft.state
    assert compared > 10
