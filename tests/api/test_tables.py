import numpy as np
import pytest

from pressure_scale.formats.spreadsheets import write_rows
from tests.support.entries import characterization, gauge
from tests.support.uploads import upload

P = np.tile(np.linspace(1e5, 1e6, 6), 3)
SCATTER = np.random.default_rng(3).normal(0, 1e-6, len(P))
RATIOS = 0.25 * (1 + 4e-12 * P + SCATTER)
ENTRY = {"id": "S-1", "gauge": "S", "reference": "P", "date": "2021-03-02", "model": "linear"}
SERIALS = {"A": "C-101", "B": "c 101", "C": "unknown", "D": "unknown"}


def table(format="csv", **columns):
    header = [{"p": "p [Pa]", "area": "area [m2]"}.get(name, name) for name in columns]
    rows = zip(*(np.asarray(column).tolist() for column in columns.values()), strict=True)
    return write_rows(header, rows, format)


def fit(api, data, **form):
    return api.post("/v1/fits", files={"file": data}, data=form)


@pytest.fixture
def scale(api):
    """P and Q are primaries, and S is not calibrated yet."""
    gauges = [gauge("P", "primary", calibration_interval=240), gauge("Q", "primary"), gauge("S")]
    values = [characterization("P"), characterization("Q", a0=5e-4)]
    api.write("imports", {"gauges": gauges, "characterizations": values})
    return api


def test_an_upload_is_the_same_record_as_its_json(scale):
    uploaded = upload(scale, table(p=P, ratio=RATIOS), ENTRY)
    assert uploaded.status_code == 201, uploaded.text
    points = [{"p": p, "ratio": ratio} for p, ratio in zip(P, RATIOS, strict=True)]
    entry = {name: given for name, given in ENTRY.items() if name != "reference"}
    entry["crossfloats"] = [{"reference": "P", "points": points}]
    again = scale.post("/v1/calibrations", json=entry)
    assert again.status_code == 200
    assert again.json()["issued"] == uploaded.json()["issued"]


def test_a_dry_run_of_a_workbook_stores_nothing(scale):
    answer = upload(scale, table("xlsx", p=P, ratio=RATIOS), ENTRY, params={"dry_run": True})
    assert answer.status_code == 200
    assert answer.json()["issued"]["a0"] == pytest.approx(
        np.polyfit(P, RATIOS, 1)[1] * 1e-3, rel=1e-12, abs=0
    )
    assert scale.read("calibrations")["items"] == []


def test_a_dry_run_sent_as_a_form_field_is_refused_and_not_stored(scale):
    assert upload(scale, table(p=P, ratio=RATIOS), ENTRY, dry_run="true").status_code == 422
    assert scale.read("calibrations")["items"] == []


def test_refusals_and_warnings_name_the_tables_rows(scale):
    p, ratios = P.copy(), RATIOS.copy()
    p[12], ratios[7] = 17e6, ratios[7] * (1 + 40e-6)
    detail = upload(scale, table(p=p, ratio=RATIOS), ENTRY).json()["detail"]
    assert detail.startswith("Row 14, p: 17 MPa is outside S's range")
    unread, outlier = upload(scale, table(p=P, ratio=ratios, extra=P), ENTRY).json()["warnings"]
    assert unread == 'Not read: column C ("extra").'
    assert outlier.startswith("Row 9 at 280 kPa is an outlier")


def test_rows_go_to_the_crossfloat_of_their_reference(scale):
    references = ["P"] * 9 + ["Q"] * 9
    ratios = np.where(np.arange(18) < 9, 0.25, 0.5)
    data = table(p=P, ratio=ratios, reference=references, date=["1 Mar 2021", "2.3.2021"] * 9)
    entry = {
        "gauge": "S",
        "model": "constant",
        "crossfloats": [{"reference": "Q", "mode": "absolute"}],
    }
    answer = upload(scale, data, entry).json()
    found = [(one["reference"], one["mode"], len(one["points"])) for one in answer["crossfloats"]]
    assert found == [("Q", "absolute", 9), ("P", "gauge", 9)]
    assert (answer["date"], answer["issued"]["a0"]) == ("2021-03-02", pytest.approx(2.5e-4))


@pytest.mark.parametrize(
    ("data", "fields", "message"),
    [
        (b"p [psia],ratio\n20,1", {"mode": "gauge"}, 'says "gauge", and the table "absolute"'),
        (b"p [kPa],ratio,reference\n200,1,Q", {}, 'says "P", and the table "Q"'),
        (b"p [kPa],ratio\n200,1", {"modle": "linear"}, "modle: There is no such field"),
        (b"p [kPa],ratio\n200,1", {"crossfloats": "P"}, "crossfloats: This must be a list"),
    ],
)
def test_an_entry_that_does_not_go_with_its_table_is_refused(scale, data, fields, message):
    answer = upload(scale, data, ENTRY | fields)
    assert answer.status_code == 422
    assert message in answer.json()["detail"]


def test_a_check_is_uploaded_as_a_calibration_is(scale):
    data = b"p [kPa];ratio;u_rel [ppm]\n200;0,500001;1\n"
    answer = upload(scale, data, {"gauge": "Q", "reference": "P", "date": "2022-01-05"}, "checks")
    (point,) = answer.json()["points"]
    assert (point["deviation"], point["u"]) == pytest.approx((2e-6, 51**0.5 * 1e-6), rel=1e-5)


def test_a_template_downloads_and_fits(api):
    download = api.get("/v1/templates/points", params={"format": "xlsx"})
    assert download.headers["content-disposition"] == 'attachment; filename="points.xlsx"'
    assert fit(api, download.content).json()["n"] == 6


def test_a_weighted_fit_agrees_with_numpy(api):
    areas, u_rel = RATIOS * 1e-3, np.linspace(0.5e-6, 2e-6, len(P))
    answer = fit(api, table(p=P, area=areas, u_rel=u_rel), model="linear", weighted=True).json()
    weights = 1 / (u_rel * answer["a0"])
    (slope, a0), covariance = np.polyfit(P, areas, 1, w=weights, cov="unscaled")
    chi2 = (((areas - a0 - slope * P) * weights) ** 2).sum()
    found = [answer["a0"], answer["b1"], answer["u_a0"], answer["fit"]["chi2"]]
    assert found == pytest.approx([a0, slope / a0, covariance[1, 1] ** 0.5, chi2], rel=1e-7, abs=0)


def test_a_tare_is_fitted_or_counted_as_a_source(api):
    data = table(p=P, area=1e-4 - 2e-5 / P)
    fitted = fit(api, data, model="constant", tare="fit").json()
    assert [fitted["a0"], fitted["tare"]] == pytest.approx([1e-4, 2e-5], rel=1e-8, abs=0)
    counted = fit(api, data, model="constant", tare="uncertainty").json()
    assert counted["tare"] == 0
    assert counted["uncertainty"]["c1"] == pytest.approx(2e-5 / 1e-4 / 3**0.5, rel=1e-4)


def test_an_excluded_row_stays_in_the_answer_and_out_of_the_fit(api):
    areas = np.full(len(P), 1e-4)
    areas[3] *= 1 + 50e-6
    answer = fit(api, table(p=P, area=areas), exclude=[5]).json()
    assert (answer["model"], answer["n"], answer["warnings"][1:]) == ("constant", 17, [])
    assert answer["fit"]["points"][3]["residual"] == pytest.approx(50e-6)


@pytest.mark.parametrize(
    ("data", "form", "message"),
    [
        (b"p [kPa],ratio\n1,1\n2,1", {}, "needs a column of areas"),
        (b"p [kPa],area [mm2]\n1,1\n2,1", {"model": "linear"}, "too few points"),
        (b"p [kPa],area [mm2]\n1,1\n2,1", {"exclude": [2, 3]}, "too few points"),
        (b"p [kPa],area [mm2]\n1,1\n2,1", {"exclude": [9]}, "Row 9 of the table holds no point"),
        (b"p [kPa],area [mm2]\n1,1\n2,1", {"weighted": True}, "Row 2: A weighted fit needs"),
        (b"p [kPa],area [mm2]\n1,1\n2,1", {"u_b1": 1e-12}, "goes with a given b1"),
    ],
)
def test_a_table_that_cannot_be_fitted_is_refused(api, data, form, message):
    answer = fit(api, data, **form)
    assert answer.status_code == 422
    assert message.lower() in answer.json()["detail"].lower()


def test_every_pressure_out_of_range_is_listed_with_its_row(scale):
    answer = upload(scale, b"p [MPa],ratio\n17,1\n0.5,1\n18,1", ENTRY).json()
    assert [fault["row"] for fault in answer["errors"]] == [2, 4]
    assert answer["table"]["rows_read"] == 3


def test_the_table_is_in_the_answer_to_an_upload_alone(scale):
    answer = upload(scale, table(p=P, ratio=RATIOS), ENTRY).json()
    columns = [(one["meaning"], one["unit"]) for one in answer["table"]["columns"]]
    assert columns == [("p", "Pa"), ("ratio", None)]
    assert "table" not in scale.read("calibrations/S-1")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"gauge,p [kPa],ratio\nQ,200,1", 'gauge: The entry says "S", and the table "Q"'),
        (b"p [kPa],Area at 35 C [mm2]\n200,84", "areas are at 35 °C, and S's reference temp"),
    ],
)
def test_a_table_of_another_gauge_or_temperature_is_refused(scale, data, message):
    assert message in upload(scale, data, ENTRY).json()["detail"]


def test_a_title_that_says_absolute_mode_is_not_passed_over(scale):
    data = b"Crossfloat in absolute mode\n" + table(p=P, ratio=RATIOS).removeprefix(b"\xef\xbb\xbf")
    assert "not recorded in absolute mode" in upload(scale, data, ENTRY).json()["warnings"][0]


def test_two_gauges_with_one_serial_number_are_told(api):
    rows = [f"{id},customer,gas,1 bar,9 bar,20 C,{serial}" for id, serial in SERIALS.items()]
    data = "\n".join(["id,role,medium,low,high,t_ref,serial", *rows]).encode()
    (warning,) = api.post("/v1/uploads/gauges", files={"file": data}).json()["warnings"]
    assert warning.startswith('Row 3 (B): The serial number "c 101" is that of A too.')
    update = {"kind": "gauge-update", "date": "2021-01-01", "reason": "Misread"}
    api.write("changes", update | {"gauge": "A", "set": {"serial": "C-7"}})
    taken = api.write("changes", update | {"gauge": "C", "set": {"serial": "C7"}})
    assert "that of A too" in taken["warnings"][0]
    assert "that of B too" in api.write("gauges", gauge("E") | {"serial": "C101"})["warnings"][0]
