"""Certificates' numbers: from the laboratory's pattern, and none used twice."""

import datetime
from concurrent.futures import ThreadPoolExecutor

import pytest

from pressure_scale.schemas.numbering import next_in_pattern
from tests.api.certificates.reading import dcc, printed
from tests.support.entries import change

YEAR = datetime.date.today().year


@pytest.fixture
def numbering(small):
    small.write("laboratory", {"name": "Simulated", "number_pattern": "{year}/{nnn}"})
    return small


def issue(api, **fields):
    return api.write("certificates", {"calibration": "C-2020", **fields})


def old_calibration(number, date="2016-01-01"):
    reported = {"a0": 2.5e-4, "uncertainty": {"c2": 30e-6, "k": 2}, "certificate": number}
    entry = {"id": f"C-{date[:4]}", "gauge": "C", "date": date, "model": "constant"}
    return entry | {"crossfloats": [{"reference": "S", "range": [1e5, 1e6]}], "reported": reported}


@pytest.mark.parametrize(
    ("pattern", "used", "expected"),
    [
        ("{year}/{nnn}", ["2025/118"], "2026/001"),
        ("{year}/{nnn}", ["2026/017", "2026/003", "2026/040-A1"], "2026/018"),
        ("P.{nn}({yy}-{month})", ["p.99(26-03)", "PX300(26-03)"], "P.100(26-03)"),
    ],
)
def test_a_pattern_counts_on_from_the_highest_number_that_fits(pattern, used, expected):
    assert next_in_pattern(pattern, datetime.date(2026, 3, 1), used) == expected


@pytest.mark.parametrize("pattern", ["{year}", "{n}{n}", "{day}-{n}", "{{n}}", "{n}{", "{n:%Y}"])
def test_a_pattern_without_one_clear_counter_is_refused(api, pattern):
    assert "{nnn}" in api.refused("laboratory", {"name": "S", "number_pattern": pattern})


def test_any_text_is_a_number_and_the_files_bear_it(small):
    answer = issue(small, id="K", number='2026/017 "Ä"')
    assert small.read("certificates", number='2026/017"ä"')["items"] == [answer]
    assert 'No. 2026/017 "Ä"' in printed(small, "K")
    assert '>2026/017 "Ä"</dcc:uniqueIdentifier>' in dcc(small, "K").decode()
    saved = small.get("/v1/certificates/K.pdf").headers["content-disposition"]
    assert saved == 'attachment; filename="2026-017-.pdf"'
    assert issue(small, id="L")["number"] == "L"


def test_no_number_comes_back_after_a_voiding_or_an_amendment(numbering):
    numbering.write("certificates", {"calibration": "C-2020"}, dry_run=True)
    assert issue(numbering, id="K")["number"] == issue(numbering, id="K")["number"] == f"{YEAR}/001"
    numbering.write("certificates/K/voiding", {"reason": "Simulated"})
    assert issue(numbering, id="L")["number"] == f"{YEAR}/002"
    for count in (1, 2):
        assert issue(numbering, reason="Simulated")["number"] == f"{YEAR}/002-A{count}"
    for used in (f"{YEAR}/001", f" {YEAR} / 002-a1"):
        entry = {"calibration": "S-2015", "number": used}
        assert "is used already, for C" in numbering.refused("certificates", entry, 409)


def test_an_id_may_not_repeat_a_printed_number(small):
    issue(small, id="K", number="17")
    assert "used already" in small.refused("certificates", {"id": 17, "calibration": "C-2020"}, 409)


def test_old_certificates_keep_their_numbers(numbering):
    numbering.write("calibrations", old_calibration(f"{YEAR}/041"))
    entry = {"calibration": "C-2020", "number": f"{YEAR}/041"}
    assert "calibrations/C-2016" in numbering.refused("certificates", entry, 409)
    assert issue(numbering)["number"] == f"{YEAR}/042"
    assert issue(numbering, calibration="C-2016", reason="Moved")["number"] == f"{YEAR}/041-A1"
    late = old_calibration(f"{YEAR}/042", "2017-01-01")
    assert "was issued here" in numbering.refused("calibrations", late, 409)


def test_writers_at_the_same_time_get_different_numbers(numbering):
    with ThreadPoolExecutor(4) as pool:
        numbers = [*pool.map(lambda _: issue(numbering)["number"], range(4))]
    assert sorted(numbers) == [f"{YEAR}/00{count}" for count in (1, 2, 3, 4)]


def test_a_recall_names_certificates_by_their_numbers(numbering):
    issue(numbering, id="K")
    numbering.write("changes", change("P", "2022-01-01", id="R", shift="30 ppm"))
    numbering.write("recalls/R/amendments", {"items": ["C-2020"]})
    notice = numbering.read("recalls/R/notice", owner="Example Ltd")["text"]
    assert f"Certificate: {YEAR}/001\n" in notice
    assert f"Amendment:   {YEAR}/001-A1" in notice
    table = numbering.get("/v1/recalls/R/export", params={"format": "csv"}).text
    assert f"{YEAR}/001-A1" in table
    assert "K-A1" not in table
