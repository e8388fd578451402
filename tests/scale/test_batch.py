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
from pressure_scale.scale.holdings import Settlement
from pressure_scale.scale.impact import impact, one_by_one
from pressure_scale.scale.last_known import WIDTH, LastKnown
from pressure_scale.scale.reach import Reach
from tests.oracle.random_scales import RandomScale


def assert_same_as_one_by_one(before, after):
    everything = [one for bundle in before.store.bundles.values() for one in bundle]
    batched = np.sort(impact(before, after).rows, order="seq")
    reach = Reach(before.afresh(), after.afresh())
    alone = np.sort(one_by_one(reach, everything, LastKnown(reach.after)), order="seq")
    for name in ("seq", "via", "depth", "status"):
        assert batched[name].tolist() == alone[name].tolist()
    np.testing.assert_allclose(batched["shift"], alone["shift"], rtol=1e-6, atol=1e-13)
    np.testing.assert_allclose(batched["ratio"], alone["ratio"], rtol=1e-5, atol=1e-7)
    np.testing.assert_allclose(batched["growth"], alone["growth"], rtol=1e-5, atol=1e-5)
    return len(batched)


def settle_some(state, generator):
    """As a step of a recall case that accepts a third of all calibrations."""
    scale = state.scale
    seqs = sorted(one.seq for bundle in scale.store.bundles.values() for one in bundle)
    items = np.array([seq for seq in seqs if generator.random() < 1 / 3], np.int64)
    settlement = Settlement(
        seq=state.seq,
        case="recalls/R",
        changes=len(scale.changed_subjects),
        items=items,
        standing=np.ones(len(items), bool),
        causes=(),
        recalibrations={},
        results=np.full((len(items), WIDTH), np.nan),
    )
    state.scale = scale.with_holdings(scale.holdings.settled(settlement))


@pytest.mark.parametrize("seed", range(6))
def test_a_batch_agrees_with_refitting_one_by_one(seed, monkeypatch):
    """Small batches, and dropped drafts in between, try the reuse of batches too."""
    monkeypatch.setattr(packing, "BATCH_SIZE", 2)
    random, state, compared = RandomScale(seed), State(CATALOG), 0
    generator = np.random.default_rng(seed)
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
        if seed % 2 and generator.random() < 0.2:
            settle_some(state, generator)
    assert compared > 10
