"""A preview shows its table as it was read, and takes corrections to that."""

from pytest import approx

HEADING = {"gauge": "B", "reference": "A", "date": "2020-01-01", "model": "constant"}
TABLE = b"Title\nx [kPa];<b>Wert</b>\n100;0,5\n300;0,5\n500;0,50003\nMean;0,53\n"
SET = {"read:meaning:A": "p", "read:meaning:B": "ratio"}


def shown(three, table=TABLE):
    return three.open("/new/calibration").press("Show the fit", HEADING, table=table)


def test_a_refused_table_is_set_right_on_the_page_and_then_remembered(api, three):
    page = shown(three)
    assert (page.status, "B <b>Wert</b>" in page.text) == (422, True)
    page = page.press("Read it again", SET)
    assert (page.status, page.value("read:unit:A")) == (200, "kPa")
    assert "Left out. It is above the header." in page.text
    assert "Left out. It sums up other rows." in page.text
    page = page.press("Read it again", {"read:row:5": "skip"})
    assert page.value("read:skip_rows") == "5"
    page.press("Save")
    assert api.read("calibrations/B-2020-01-01")["issued"]["a0"] == approx(5e-4, rel=1e-12)
    assert "Remembered." in shown(three).text


def test_a_change_that_was_not_shown_is_not_saved(api, three):
    page = shown(three).press("Read it again", SET).press("Save", {"read:row:5": "skip"})
    assert "no longer the one that was shown" in page.text
    assert api.get("/v1/calibrations/B-2020-01-01").status_code == 404


def test_settings_outlast_a_fault_elsewhere_and_an_edit_but_not_another_header(three):
    page = shown(three).press("Read it again", SET | {"read:skip_rows": "5"})
    page = page.press("Show the fit", {"date": ""}).press("Show the fit", HEADING)
    assert (page.value("read:meaning:B"), page.value("read:skip_rows")) == ("ratio", "5")
    page = page.press("Show the fit", table=TABLE.replace(b"0,50003", b"0,5"))
    assert (page.value("read:meaning:B"), page.value("read:skip_rows")) == ("ratio", "")
    assert "rows to skip and to read are cleared" in page.text
    page = page.press("Show the fit", table=b"ratio;p [kPa]\n0,5;100\n0,5;300")
    assert (page.status, page.value("read:meaning:B")) == (200, "p")


def test_all_the_faults_of_a_table_are_listed(three):
    rows = "".join(f"{n}00;half\n" for n in range(1, 9))
    page = shown(three, f"p [kPa];ratio\n{rows}".encode())
    assert page.text.count("is not a number") == 8


def test_a_point_of_a_series_side_by_side_is_excluded_alone(api, three):
    page = shown(three, b"p [kPa];ratio 1;ratio 2\n100;0,5;0,5\n300;0,5;0,500001\n")
    page.press("Show the fit again", {"excluded:3.2": "Draught"}).press("Save")
    points = api.read("calibrations/B-2020-01-01")["fit"]["points"]
    assert [point["excluded"] for point in points] == [None, None, None, "Draught"]
