"""A manager's whole path, in pages alone."""

from pytest import approx

from tests.support.entries import gauge

GAUGE = {"medium": "gas", "range.0": "100 kPa", "range.1": "1 MPa", "t_ref": "20 °C"}


def table(ratio, u=""):
    rows = (f"{p},{ratio!r},{u}" for p in range(100, 1001, 100))
    return "\n".join(["p [kPa],ratio,u_rel [ppm]", *rows]).encode()


def upload(site, what, gauge, reference, date, data, **typed):
    typed |= {"gauge": gauge, "reference": reference, "date": date}
    button = "Show the fit" if what == "calibration" else "Show the result"
    return site.open(f"/new/{what}").press(button, typed, table=data).press("Save")


def test_from_an_empty_laboratory_to_a_closed_recall(api, site):
    """P (5 ppm) ─┬─ A ── C      2 ppm links. A then steps by 30 ppm, before it calibrates C.
    └─ B
    """
    assert "The scale is empty" in site.open("/").text
    for id, role in {"P": "primary", "A": "secondary", "B": "secondary", "C": "customer"}.items():
        owner = "Example Ltd" if id == "C" else ""
        page = (
            site.open("/").follow("add them one by one") if id == "P" else site.open("/new/gauge")
        )
        assert "Saved" in page.press("Save", GAUGE | {"id": id, "role": role, "owner": owner}).text
    value = {"date": "2020-01-01", "a0": "10 cm2", "uncertainty.c2": "10 ppm", "uncertainty.k": "2"}
    page = site.open("/gauges/P").follow("Add a characterization")
    page.press("Show the value", value).press("Save")
    link = {"components.0.c2": "2 ppm", "components.0.k": "1", "model": "constant"}
    upload(site, "calibration", "A", "P", "2021-01-01", table(0.5), **link)
    upload(site, "calibration", "B", "P", "2021-01-01", table(0.25), **link)
    page = upload(site, "calibration", "C", "A", "2022-06-01", table(0.2), **link)
    looked_up = site.open("/gauges/C").press("Look up", {"p": "5 bar"}).figures
    assert float(looked_up["Effective area"]) == 100
    assert looked_up["Standard uncertainty"] == f"{(25 + 4 + 4) ** 0.5:.2f}"

    page = page.follow("Issue a certificate").follow("Enter the laboratory's details")
    page = page.press("Save", {"name": "Simulated Laboratory", "country": "DE"})
    page = page.press("Show what it states", {"id": "2022-1"}).press("Issue it")
    assert "/v1/certificates/2022-1.pdf" in page.links

    upload(site, "check", "A", "B", "2022-01-01", table(2.0, 1))
    upload(site, "check", "B", "P", "2022-05-01", table(0.25, 1))
    upload(site, "check", "A", "B", "2022-05-01", table(2 * (1 + 30e-6), 1))
    front = site.open("/")
    assert front.figures["Failed checks"] == "1"
    before = api.read("gauges/C")
    tried = front.follow("A-2022-05-01-B").follow("Try this drift")
    assert tried.value("0.gauge") == "A"
    assert float(tried.value("0.shift").removesuffix("ppm")) == approx(30, abs=0.5)
    assert tried.figures["✕ To recall"] == "1"
    assert api.read("gauges/C") == before

    case = tried.press("Commit the change", {"0.reason": "Dropped"}).follow("Open its recall case")
    assert api.read("gauges/C")["current"]["a0"] == approx(1e-4 * (1 + 30e-6), rel=5e-7, abs=0)
    assert site.open("/").figures["Open recall cases"] == "1"
    notice = case.follow("Owners and notices").follow("Read the notice")
    assert "C-2022-06-01" in notice.text
    case = notice.press("I have sent it: mark their items as notified").follow("Items")
    assert case.figures["Notified"] == "1"
    case = case.press("Take the step", {"step": "amend", "items": "listed"})
    assert "Closed by A manager" in case.press("Close the case", {"closing": "Done"}).text
    assert api.read("certificates/2022-1")["amended_by"] == "2022-1-A1"
    figures = site.open("/").figures
    assert (figures["Open recall cases"], figures["Failed checks"]) == ("0", "0")


def test_a_recalibration_that_disagrees_offers_its_drift(three):
    page = upload(three, "calibration", "A", "P", "2020-01-01", table(1 + 30e-6), model="constant")
    tried = page.follow("Try this drift")
    typed = [tried.value(f"0.{name}") for name in ("gauge", "shift", "since")]
    assert (tried.status, typed) == (200, ["A", "30.000 ppm", "2015-01-01"])


def test_editing_a_value_keeps_its_uncertainty(api, site):
    api.write("gauges", gauge("G", piston_volume={"value": "0.3 cm3", "U": "0.02 cm3", "k": 2}))
    site.open("/gauges/G/update").press(
        "Save", {"piston_volume.value": "0.4 cm3", "reason": "Typo"}
    )
    volume = api.read("gauges/G")["piston_volume"]
    assert (volume["value"], volume["U"], volume["k"]) == approx((4e-7, 2e-8, 2), rel=1e-9, abs=0)


def test_a_change_is_not_committed_on_a_report_that_has_grown_stale(api, three):
    tried = three.open("/what-if").press("Try it", {"0.gauge": "P", "0.shift": "20 ppm"})
    upload(three, "calibration", "B", "A", "2016-01-01", table(1.0))
    again = tried.press("Commit the change", {"0.reason": "New dimensions"})
    assert again.status == 409
    assert api.read("changes")["items"] == []
    assert [page.figures["Calibrations reached"] for page in (tried, again)] == ["3", "4"]
    assert "New dimensions" in again.press("Commit the change").text
    assert len(api.read("changes")["items"]) == 1


def test_several_changes_are_tried_and_committed_as_one(api, three):
    page = three.open("/what-if").press("Add another change", {"0.gauge": "P", "0.shift": "3 ppm"})
    page = page.press("Try it", {"1.gauge": "Q", "1.shift": "20 ppm"})
    assert list(page.faults) == ["1.gauge"]
    page = page.press("Try it", {"1.gauge": "A"})
    assert [row[5] for row in page.rows()] == ["+23.00", "+3.00", "+3.00"]
    page = page.press(
        "Commit the changes", {"0.reason": "First", "1.reason": "Second", "1.id": "X"}
    )
    assert page.follow("Open its recall case").figures["Open"] == "1"
    assert "It moved no result" not in three.open("/changes/X").text


def test_withdrawing_a_root_shows_what_loses_its_trace(three):
    page = three.open("/gauges/P").follow("P-2010").follow("Withdraw…").press("Try it")
    assert "3 untraceable" in page.text
    page.press("Commit the change", {"0.reason": "Of another gauge"})
    assert "Its chain has lost its root" in three.open("/gauges/A").text


def test_editing_a_gauge_changes_only_what_was_typed_over(api, three):
    three.open("/gauges/A/update").press("Save", {"tolerance": "12 ppm", "reason": "Agreed"})
    three.open("/gauges/A/status").press("Save", {"status": "retired", "reason": "Worn"})
    update, _ = api.read("changes")["items"]
    assert update["entry"]["set"] == {"tolerance": approx(12e-6)}
    assert "retired" in three.open("/gauges", search="A").rows()[0][-1]


def test_settings_come_back_as_they_were_saved(api, site):
    terms = {
        "range.0": "1 bar",
        "range.1": "7 MPa",
        "uncertainty.c2": "9 ppm",
        "uncertainty.k": "2",
    }
    typed = {f"capabilities.0.{name}": text for name, text in terms.items()}
    page = site.open("/settings").press("Save", {"name": "Simulated", **typed})
    first = api.read("laboratory")["capabilities"]
    page.press("Save", {"phone": "1"})
    assert api.read("laboratory")["capabilities"] == first
    assert first[0]["range"] == [1e5, 7e6]
    site.open("/settings/thresholds").press("Save", {"notify": "0.5"})
    held = api.read("thresholds")
    assert (held["recall"], held["notify"], held["u_growth"]) == approx((1, 0.5, 0.1))
