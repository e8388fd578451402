"""One certificate for an instrument with two piston-cylinders.

P ─┬─ S ── LOW   (Acme, part of DWT 7)
   └─ Q ── HIGH  (Acme, part of DWT 7)
"""

import pytest
from pytest import approx

from tests.api.certificates.reading import dcc, printed
from tests.formats.certificates.examples import assert_valid
from tests.support.entries import calibration, change, characterization, gauge
from tests.support.pages import signed_in
from tests.support.recalls import withdrawal

BOTH = {"id": "K", "number": "26/1", "calibration": "LOW-2020", "together_with": ["HIGH-2020"]}


@pytest.fixture
def tester(api):
    parts = [gauge(id, "customer", owner="Acme", part_of="DWT 7") for id in ("LOW", "HIGH")]
    document = {
        "gauges": [gauge("P", "primary"), gauge("S"), gauge("Q"), *parts],
        "characterizations": [characterization("P")],
        "calibrations": [
            *(calibration(id, "2015-01-01", "P") for id in "SQ"),
            calibration("LOW", "2020-01-01", "S", ratio=0.5),
            calibration("HIGH", "2020-01-01", "Q", ratio=0.05),
        ],
    }
    api.write("imports", document)
    return api


def states(api):
    return [(one["number"], one["state"]) for one in api.read("certificates")["items"]]


def test_each_piston_has_its_own_results_and_both_have_the_same_files(tester):
    low = tester.write("certificates", BOTH)
    assert tester.write("certificates", BOTH) == low
    (high,) = tester.read("certificates", gauge="HIGH")["items"]
    assert (low["result"]["a0"], high["result"]["a0"]) == approx((5e-4, 5e-5), rel=1e-12)
    assert high["together_with"] == [
        {"id": "K", "gauge": "LOW", "calibration": "LOW-2020", "stage": None, "conformity": None}
    ]
    assert dcc(tester, high["id"]) == dcc(tester, "K")
    text = printed(tester, high["id"])
    for expected in ("DWT 7", "Results for LOW", "Results for HIGH", "(500.0000 ±", "(50.00000 ±"):
        assert expected in text
    assert_valid(dcc(tester, "K"))


def test_its_dcc_imports_one_piston_at_a_time(tester):
    tester.write("certificates", BOTH | {"language": "de", "unit": "psi"})
    tester.write("gauges", gauge("X"))

    def imported(**query):
        query |= {"gauge": "X", "dry_run": True}
        return tester.post("/v1/dcc/characterizations", content=dcc(tester, "K"), params=query)

    assert "name one as `item`" in imported().json()["detail"]
    for item, a0 in (("LOW", 5e-4), ("HIGH", 5e-5)):
        answer = imported(item=item).json()
        assert (answer["a0"], answer["t_ref"]) == (approx(a0, rel=1e-12), 23)


def test_a_recall_of_one_piston_puts_it_in_doubt_and_amends_it_whole(tester):
    tester.write("certificates", BOTH)
    tester.write("changes", change("Q", "2022-01-01", id="R", shift="40 ppm"))
    assert states(tester) == [("26/1", "in-doubt")] * 2
    tester.write("recalls/R/amendments", {"items": ["HIGH-2020"]})
    assert states(tester) == [("26/1", "replaced")] * 2 + [("26/1-A1", "valid")] * 2
    amended = {one["gauge"]: one["result"]["a0"] for one in tester.read("certificates")["items"]}
    assert amended == approx({"LOW": 5e-4, "HIGH": 5e-5 * 1.00004}, rel=1e-12)


def test_a_recall_of_both_pistons_gives_one_amendment(tester):
    tester.write("certificates", BOTH)
    tester.write("changes", change("P", "2022-01-01", id="R", shift="40 ppm"))
    tester.write("recalls/R/amendments", {"items": ["LOW-2020", "HIGH-2020"]})
    assert [number for number, _ in states(tester)] == ["26/1"] * 2 + ["26/1-A1"] * 2
    tester.write("certificates/K-A1/voiding", {"reason": "Simulated"})
    assert states(tester)[2:] == [("26/1-A1", "void")] * 2
    items = tester.read("recalls/R/items", owner="Acme")["items"]
    assert [one["needs_work"] for one in items] == [True, True]


def test_a_withdrawn_calibration_of_the_other_piston_is_replaced_on_the_page(tester):
    tester.write("certificates", BOTH)
    tester.write("changes", withdrawal("calibrations/HIGH-2020"))
    assert states(tester) == [("26/1", "in-doubt")] * 2
    assert "is withdrawn" in tester.refused("certificates", {"amends": "K", "reason": "Simulated"})
    tester.write("calibrations", calibration("HIGH", "2021-01-01", "Q", ratio=0.050001))
    form = signed_in(tester).open("/certificates/K/amendment")
    typed = {"reason": "Measured again", "together_with.1": "HIGH-2021"}
    page = form.press("Show what it states", typed).press("Issue it")
    assert "Results for HIGH, from HIGH-2021" in page.text
    assert states(tester)[2:] == [("26/1-A1", "valid")] * 2


def test_the_page_issues_it_and_amends_it(tester):
    form = signed_in(tester).open("/new/certificate", calibration="LOW-2020")
    typed = {"number": "26/1", "together_with": "HIGH-2020"}
    page = form.press("Show what it states", typed).press("Issue it")
    page.follow("Amend…").press("Show what it states", {"reason": "Simulated"}).press("Issue it")
    assert states(tester) == [("26/1", "replaced")] * 2 + [("26/1-A1", "valid")] * 2


def test_the_buyer_of_one_piston_sees_nothing_and_nothing_new_is_shared(tester):
    other = tester.write("certificates", BOTH)["together_with"][0]["id"]
    seller, buyer = (tester.as_role("customer", name) for name in ("Acme", "Buyer"))
    assert len(seller.read("certificates")["items"]) == 2
    tester.write("changes", change("HIGH", "2022-01-01", "gauge-update", set={"owner": "Buyer"}))
    assert [buyer.get(f"/v1/certificates/{id}.pdf").status_code for id in ("K", other)] == [404] * 2
    assert signed_in(tester, "customer", "Acme").open("/certificates/K").status == 200
    assert "different owners" in tester.refused("certificates", {"amends": "K", "reason": "Sold"})


@pytest.mark.parametrize(
    ("other", "cause"),
    [("S-2015", "same part_of"), ("LOW-2020", "on the certificate already"), ("X", "There is no")],
)
def test_only_the_parts_of_one_instrument_share_a_certificate(tester, other, cause):
    assert cause in tester.refused("certificates", BOTH | {"together_with": [other]})
    assert states(tester) == []
