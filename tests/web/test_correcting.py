"""Putting mistakes right through the pages.

P ── W ── K        W was calibrated in 2015, and again on DAY, 20 ppm larger, just before K
"""

import datetime
from contextlib import closing

import pytest
from pytest import approx

from pressure_scale.operations.administration import backups
from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.entries import PRESSURES, calibration, change, characterization, gauge
from tests.support.pages import signed_in

DAY, A0 = "2020-03-01", 1e-3
W, K = f"W-{DAY}", f"K-{DAY}"
WHY = {"why": "A slip"}


def table(ratio):
    return "p [Pa],ratio\n" + "".join(f"{p},{ratio}\n" for p in PRESSURES)


def upload(site, of, against, ratio, date=DAY):
    typed = {"gauge": of, "reference": against, "date": date, "model": "constant"}
    typed |= {"components.0.c2": "2 ppm", "components.0.k": "1"}
    page = site.open("/new/calibration").press("Show the fit", typed, table=table(ratio).encode())
    asked = page.html.xpath("//textarea[@name='write:reason']")
    return page.press("Save", {"write:reason": "Entered again"} if asked else None)


def withdraw(page):
    return (
        page.follow("Withdraw…").press("Try it").press("Commit the change", {"0.reason": "Wrong"})
    )


def preview(page, typed, **files):
    return page.follow("Correct…").press("Show what moves", typed | WHY, **files)


def correct(page, typed, **files):
    done = preview(page, typed, **files).press("Save the correction")
    assert "✓ Saved." in done.text, done.text
    return done


def area(api, id):
    return api.read(f"calibrations/{id}")["current"]["a0"]


def ppm_above(ppm):
    return approx(A0 * (1 + ppm * 1e-6), rel=1e-12)


def entry_of(api, origin):
    return api.read(f"audit/{origin}")["entry"] | {"id": None}


@pytest.fixture
def chain(api, site):
    gauges = [gauge("P", "primary"), gauge("W"), gauge("K", "customer", owner="Exmaple Ltd")]
    document = {"gauges": gauges, "characterizations": [characterization("P")]}
    api.write("imports", document | {"calibrations": [calibration("W", "2015-01-01", "P")]})
    upload(site, "W", "P", 1.00002)
    upload(site, "K", "W", 1)
    return site


def test_a_result_follows_a_value_that_is_withdrawn_and_uploaded_again(api, chain, tmp_path):
    withdraw(chain.open(f"/calibrations/{W}"))
    assert area(api, K) == ppm_above(0)
    for address in (f"/calibrations/{K}", "/gauges/K", "/gauges/W"):
        text = chain.open(address).text
        assert "fallen back" in text
        assert f"{W} was withdrawn, so this falls back on an older value of W: W-2015" in text
    assert chain.open("/calibrations").rows()[0][-1] == "▲ fallen back"

    page = upload(chain, "W", "P", 1.00002)
    assert (page.url.path, "✓ Saved." in page.text) == (f"/calibrations/{W}-r1", True)
    assert area(api, K) == ppm_above(20)
    assert not api.read(f"calibrations/{K}")["fallen_back"]
    assert "fall" not in chain.open("/gauges/K").text
    old = chain.open(f"/calibrations/{W}")
    assert old.follow("Go to the corrected record").url.path == page.url.path

    with closing(open_laboratory(f"sqlite:///{tmp_path / 'b.db'}")) as lab, api_for(lab) as other:
        other.write("imports", api.read("export"))
        assert area(other, K) == ppm_above(20)


def test_a_value_that_was_measured_again_after_its_reference_goes_last_and_says_so(api, chain):
    withdraw(chain.open(f"/calibrations/{W}"))
    api.write("characterizations", characterization("P", DAY, a0=A0 * (1 + 5e-6)))
    again = api.write("calibrations", calibration("W", DAY, "P"))
    assert again["current"]["a0"] == ppm_above(5)
    assert f"does not take the place of {W}" in " ".join(again["warnings"])
    assert api.read(f"calibrations/{K}")["fallen_back"]


def test_a_new_table_keeps_the_place_in_the_day_and_shows_what_moves(api, chain):
    typed = {"rows": "replace"}
    shown = preview(chain.open(f"/calibrations/{W}"), typed, table=table(1.00005).encode())
    moved = {row[0]: row[5] for row in shown.rows()}
    assert moved == {W: "+30.00", K: "+30.00"}
    assert area(api, K) == ppm_above(20)
    assert shown.press("Save the correction").url.path == f"/calibrations/{W}-r1"
    assert area(api, K) == ppm_above(50)
    assert "there already" in shown.press("Save the correction").text
    stale = shown.press("Show what moves again", {"note": "Other"})
    assert f"Correct calibrations/{W}-r1" in stale.text


def test_a_point_is_excluded_and_taken_back_in(api, chain):
    name = "crossfloats.0.points.2.excluded"
    page = correct(chain.open(f"/calibrations/{K}"), {name: "A leak"})
    assert api.read(f"calibrations/{K}-r1")["fit"]["n"] == len(PRESSURES) - 1
    correct(page, {name: ""})
    assert entry_of(api, f"calibrations/{K}-r2") == entry_of(api, f"calibrations/{K}")


@pytest.mark.parametrize(
    ("address", "date"),
    [(f"/calibrations/{W}", "2020-02-01"), ("/records/characterizations/P-2010", "2009-05-05")],
)
def test_correcting_a_date_reports_nothing_where_nothing_moves(api, chain, address, date):
    api.write("changes", change("P", "2021-01-01", shift=30e-6, u=4e-6))
    cases = api.read("recalls")["items"]
    shown = preview(chain.open(address), {"date": date})
    assert "result moves" in shown.text
    assert "✓ Saved." in shown.press("Save the correction").text
    assert api.read("recalls")["items"] == cases
    assert area(api, K) == approx(A0 * 1.00002 * 1.00003, rel=1e-12)


def test_a_larger_uncertainty_alone_is_reported(chain):
    shown = preview(chain.open("/records/characterizations/P-2010"), {"uncertainty.c2": "9 ppm"})
    assert shown.figures["▲ To notify"] == "3"


def test_a_certificates_uncertainty_is_corrected_into_another_form(api, chain):
    page = chain.open("/records/characterizations/P-2010")
    printed = {"uncertainty.c2": "", "uncertainty.k": "", "a0.U": "12 ppm", "a0.k": "2"}
    formula = {"uncertainty.formula": "8 ppm", "uncertainty.k": "2"}
    cleared = {"a0.U": "", "a0.k": "", "uncertainty.c2": "3 ppm", "uncertainty.k": "1"}
    for typed, u in ((formula, 4e-6), (printed, 6e-6), (cleared, 3e-6)):
        page = correct(page, typed)
        value = api.read("gauges/P")["current"]
        assert (value["a0"], value["uncertainty"]["c2"]) == (A0, approx(u))


def test_work_from_before_a_slip_was_entered_is_issued_from_the_right_value(api, chain):
    correct(chain.open("/records/characterizations/P-2010"), {"a0": "1000.1 mm2"})
    late = api.write("calibrations", calibration("K", "2021-01-01", "P"))
    assert (late["issued"]["a0"], late["impact"]) == (ppm_above(100), None)


def test_areas_keep_the_value_that_they_were_assumed_to_rest_on(api, chain):
    entry = calibration("K", "2021-01-01", "P")
    entry["crossfloats"][0]["points"] = [{"p": p, "area": A0} for p in PRESSURES]
    api.write("calibrations", entry)
    correct(chain.open("/records/characterizations/P-2010"), {"a0": "1000.1 mm2"})
    correct(chain.open("/calibrations/K-2021"), {"note": "Cleaned"})
    assert area(api, "K-2021-r1") == ppm_above(100)


def test_a_record_dated_ahead_is_withdrawn_or_corrected_today(api, chain):
    ahead = str(datetime.date.today() + datetime.timedelta(days=400))
    assert "✓ Saved." in withdraw(upload(chain, "K", "W", 1, ahead)).text
    correct(upload(chain, "K", "W", 1, ahead), {"date": "2022-01-01"})
    assert api.read("gauges/K", as_of=ahead)["defined_by"] == f"calibrations/K-{ahead}-r2"


def test_a_mass_set_is_corrected_withdrawn_and_entered_again(api, site):
    def add():
        typed = {"id": "M", "date": DAY, "basis": "true-mass"}
        pieces = b"piece,mass [g],u_mass [mg],density [kg/m3],u_density [kg/m3]\n"
        pieces += b"a,1000,1,7920,20\nb,500,1,7920,20\n"
        return (
            site.open("/new/mass-set").press("Show the pieces", typed, table=pieces).press("Save")
        )

    def masses():
        return {one["id"]: one["true_mass"] for one in api.read("mass-sets/M")["current"]["pieces"]}

    page = correct(
        add(), {"pieces.0.mass.value": "1000.1 g", "pieces.1.dropped": "yes", "name": "Old"}
    )
    assert (masses(), api.read("mass-sets/M")["name"]) == ({"a": approx(1.0001)}, "Old")
    withdraw(page)
    assert "withdrawn" in site.open("/mass-sets/M").html.find(".//h1").text_content()
    assert "✓ Saved." in add().text
    assert masses() == {"a": 1, "b": 0.5}


def test_a_technician_corrects_their_own_upload_where_no_other_result_moves(api, chain):
    bench = signed_in(api, "technician")
    assert "Correct…" not in bench.open(f"/calibrations/{K}").text
    assert bench.open(f"/correct/calibrations/{K}").status == 403
    own = upload(bench, "W", "P", 1.00003, "2021-01-01")
    own = correct(own, {"rows": "replace"}, table=table(1.00004).encode())
    upload(bench, "K", "W", 1, "2021-02-01")
    refused = preview(own, {"rows": "replace"}, table=table(1.00005).encode())
    assert "would also move calibrations/K-2021-02-01, so it needs a manager" in refused.text
    correct(own, {"note": "Cleaned"})
    assert area(api, "K-2021-02-01") == ppm_above(40)
    sent = {"record": "changes/" + api.read("changes")["items"][0]["id"], "reason": "x", "set": {}}
    assert "manager" in api.as_role("technician").refused("corrections", sent, 403)


def edit(site, id, typed):
    return site.open(f"/gauges/{id}").follow("Correct…").press("Save", typed | {"reason": "Seen"})


def test_a_corrected_owner_keeps_the_certificates_and_a_buyer_learns_nothing(api, chain):
    def certificates(owner):
        return [one["id"] for one in api.as_role("customer", owner).read("certificates")["items"]]

    api.write("certificates", {"id": "C1", "calibration": K})
    assert "owner_change" in edit(chain, "K", {"owner": "Example Ltd"}).faults
    edit(chain, "K", {"owner": "Example Ltd", "owner_change": "correction"})
    assert certificates("Example Ltd") == ["C1"]
    update = chain.open(f"/changes/{api.read('changes')['items'][-1]['id']}")
    assert "Withdraw…" not in update.text
    assert update.follow("Correct…").url.path == "/gauges/K/update"

    edit(chain, "K", {"owner": "Buyer", "owner_change": "sale"})
    edit(chain, "K", {"owner": "Buyer Inc", "owner_change": "correction"})
    buyer = api.as_role("customer", "Buyer Inc")
    paths = api.get("/openapi.json").json()["paths"]
    read = 0
    for revision in range(1, api.read("audit", limit=1)["items"][0]["revision"] + 1):
        assert buyer.read("gauges", search="Ltd", revision=revision)["items"] == []
        for path in (path for path, methods in paths.items() if "get" in methods):
            id = "C1" if "certificates" in path else K if "calibrations" in path else "K"
            answer = buyer.get(path.replace("{id}", id), params={"revision": revision})
            assert b"ple Ltd" not in answer.content, (path, revision)
            read += answer.status_code == 200 and b"Buyer Inc" in answer.content
    assert read >= 10
    assert api.read("gauges/K", revision=1)["owner"] == "Exmaple Ltd"


def test_filling_an_owner_in_is_no_sale(api, chain):
    api.write("certificates", {"id": "C1", "calibration": W})
    edit(chain, "W", {"owner": "Example Ltd"})
    assert api.as_role("customer", "Example Ltd").read("certificates/C1")["id"] == "C1"


@pytest.fixture
def story(original, tmp_path):
    url = f"sqlite:///{tmp_path / 'story.db'}"
    backups.move(original.app.state.lab.engine, url)
    with closing(open_laboratory(url)) as lab, api_for(lab) as api:
        yield api


def test_a_transducers_verdict_keeps_its_span_until_it_is_corrected(story):
    """Its tolerance is 0.001 % of the span, so ten times the span allows ten times the error."""
    site, route = signed_in(story, "manager"), "pressure-calibrations/T-2019"
    typed = {"tolerance.absolute": "", "tolerance.of_reading": "", "tolerance.of_span": "0.001 %"}
    page = correct(site.open(f"/{route}"), typed)
    before, id = story.read(f"{route}-r1"), story.read(route)["gauge"]
    low, high = story.read(f"gauges/{id}")["range"]
    said = edit(site, id, {"range.1": f"{low + 10 * (high - low)} Pa"})
    assert "keep the old span" in said.text
    assert story.read(f"{route}-r1") == before
    assert {row[0]: row[-1] for row in preview(page, {}).rows()}[
        "T-2019-r1"
    ] == "✕ recall withdrawn"
    correct(page, {})
    limits = [
        one["current"]["points"][0]["tolerance"] for one in (before, story.read(f"{route}-r2"))
    ]
    assert limits == approx([1e-5 * (high - low), 1e-4 * (high - low)], rel=1e-6)


def test_every_kind_of_record_is_corrected_and_keeps_all_that_was_not_edited(story):
    site, done = signed_in(story, "manager"), set()
    cases = len(story.read("recalls")["items"])
    for one in story.read("audit", limit=1000)["items"]:
        origin = f"{one['kind']}/{one['id']}"
        form = site.open(f"/correct/{origin}")
        before = entry_of(story, origin)
        shape = (one["kind"], before.get("kind"), *sorted(before.get("crossfloats", [{}])[0]))
        if form.status == 409 or one["kind"] == "gauges" or shape in done:
            continue
        done.add(shape)
        name = next(
            (name for name in ("note", "source") if form.html.xpath(f"//*[@name='{name}']")), ""
        )
        typed = {name: "Edited"} if name else {"date": "2024-06-01"}
        shown = form.press("Show what moves", typed | WHY)
        assert shown.status == 200, (origin, shown.text[:600])
        assert "✓ Saved." in shown.press("Save the correction").text, origin
        changes = story.read("changes", limit=1000)["items"]
        heir = next(one["replacement"] for one in changes[::-1] if one["kind"] == "withdrawal")
        after = entry_of(story, heir)
        assert {key: after.get(key) for key in before | typed} == before | typed, origin
    assert len(story.read("recalls")["items"]) == cases
    assert {shape[0] for shape in done} == {
        *("characterizations", "calibrations", "pressure-calibrations", "checks", "comparisons"),
        *("uses", "mass-sets", "mass-set-values", "changes"),
    }


def test_an_edit_of_the_bench_changes_that_field_alone(story):
    site, before = signed_in(story, "manager"), entry_of(story, "calibrations/S-2012")
    typed = {"gravity.u": "3 ppm", "u_temperature": "0.07 K"}
    form = correct(site.open("/calibrations/S-2012"), typed).follow("Correct…")
    assert {name: form.value(name) for name in typed} == typed
    after = entry_of(story, "calibrations/S-2012-r1")
    for old, new in zip(before.pop("crossfloats"), after.pop("crossfloats"), strict=True):
        g = old["gravity"]["value"]
        edited = {"gravity": {"value": g, "u": approx(3e-6 * g)}, "u_temperature": {"u": 0.07}}
        assert new == old | edited
    assert after == before


def test_the_route_takes_fields_or_a_whole_entry_and_can_be_repeated(api, chain):
    sent = {"id": "X", "record": f"calibrations/{W}", "reason": "A slip"}
    assert "either" in api.refused("corrections", sent)
    assert api.refused("corrections", sent | {"set": {"date": "soon"}}).startswith("set")
    assert "must be about W" in api.refused("corrections", sent | {"set": {"gauge": "K"}})
    sent["replacement"] = calibration("W", DAY, "P", ratio=1.00001)
    answers = [api.post("/v1/corrections", json=sent) for _ in range(2)]
    assert [one.status_code for one in answers] == [201, 200]
    assert answers[1].json()["replacement"] == "calibrations/W-2020"
    assert area(api, K) == ppm_above(10)
