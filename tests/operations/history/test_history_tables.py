"""Old calibrations from one table.

P (5 ppm) ── S (U = 26 ppm) ── C (U = 170 ppm)      13² = 5² + 12², and 85² = 13² + 84²
"""

import pytest

from tests.support.entries import calibration, change
from tests.support.pages import signed_in
from tests.support.uploads import upload_table

HEADER = "gauge,date,reference,a0 [mm2],b1 [/MPa],U (k=2) [ppm],certificate\n"
OF_S = "S,2015-03-01,P,49.02,4e-6,26,2015/017\n"
OF_C = "C,2016-04-01,S,9.8,,170,2016/003\n"
SHEET = HEADER + OF_C + OF_S


def taken(api, table, status=201, **params):
    response = upload_table(api, "history", table, **params)
    assert response.status_code == status, response.text
    return response.json()


def faults(api, table, status=422):
    revision = api.read("verification")["revision"]
    found = taken(api, table, status)["errors"]
    assert api.read("verification")["revision"] == revision
    return [(one["row"], f"{one['place']}: {one['detail']}") for one in found]


def test_a_dry_run_shows_what_the_rows_make_in_any_order(inventory):
    shown = taken(inventory, SHEET, 200, dry_run=True)
    assert inventory.read("calibrations")["items"] == []
    assert shown["created"] == {"calibrations": 2}
    c, s = shown["calibrations"]
    assert (c["row"], c["id"], c["certificate"]) == (2, "C-2016-04-01", "2016/003")
    assert c["range"] == s["range"] == [2e5, 1e6]
    assert (s["a0"], s["b1"]) == pytest.approx((49.02e-6, 4e-12), rel=1e-9, abs=0)
    assert (s["U_own"], c["U_own"]) == pytest.approx((24e-6, 168e-6), rel=1e-9)
    assert taken(inventory, SHEET)["calibrations"] == shown["calibrations"]
    assert taken(inventory, SHEET, 200)["unchanged"] == {"calibrations": 2}
    assert inventory.read("verification")["ok"]


def test_a_later_change_recalls_the_certificates_by_name(inventory):
    taken(inventory, SHEET)
    inventory.write("changes", change("P", "2024-01-01", id="K", shift="200 ppm"))
    items = inventory.read("recalls/K/items")["items"]
    assert [one["certificates"] for one in items] == [["2015/017"], ["2016/003"]]
    assert [one["ratio"] for one in items] == pytest.approx([200 / 26, 200 / 170], rel=1e-6)


@pytest.mark.parametrize(
    ("headings", "cells", "u"),
    [
        ("U [ppm],k", "39,3", 13e-6),
        ("u [ppm]", "13", 13e-6),
        ("U (k=2) [mm2]", "0.0013", 13e-6),
        ("U (k=2) [%]", "±0.0026", 13e-6),
        ("U (k=2) [ppm]", "2.6e+1", 13e-6),
        ("U (k=2)", "4 Pa + 18 ppm", 13e-6),
        ("U (k=2) [ppm],U(b1) (k=2) [/MPa]", "24,20e-6", 13e-6),
    ],
)
def test_u_is_read_as_certificates_print_it(inventory, headings, cells, u):
    """Each is 13 ppm at 500 kPa, the middle of the stated range."""
    header = f"Gauge,Date,Standard,A0 [mm2],low [bar],high [bar],{headings}\n"
    [made] = taken(inventory, f"{header}C,2015-03-01,P,50,1,9,{cells}\n")["calibrations"]
    assert made["U"] == pytest.approx(2 * u, rel=1e-9)


def test_the_references_value_that_was_used_is_taken_out(inventory):
    header = "Asset no.,date,reference,a0 [mm2],U (k=2) [ppm],reference a0 [mm2]\n"
    answer = taken(inventory, header + "DL 04/117,2015-03-01,P,50,26,999.99\n")
    assert answer["warnings"] == []
    assert inventory.read("gauges/C")["current"]["a0"] == pytest.approx(50e-6 / 0.99999, rel=1e-12)


def test_each_of_two_references_serves_where_it_can(inventory):
    taken(inventory, HEADER + OF_S + "C,2016-04-01,P + S,9.8,,170,\n")
    crossfloats = inventory.read("calibrations/C-2016-04-01")["crossfloats"]
    assert {one["reference"]: one["range"] for one in crossfloats} == {
        "P": [1e5, 1e6],
        "S": [2e5, 1e6],
    }


def test_all_faults_come_at_once_by_row(inventory):
    rows = [
        "C,2009-01-01,P,9.8,,30,\n",
        "C,2011-01-01,P,big,,30,\n",
        "X,2012-01-01,P,9.8,,30,\n",
        "C,2013-01-01,P,9.8,,,\n",
        "D,2013-01-01,P,9.8,,30,\n",
        "C,2014-01-01,,9.8,,30,\n",
        "C,2015-01-01,P,9.8,,30,\n",
        "C,2015-01-01,P,9.9,,30,\n",
        "C,2017-01-01,P,9.8,,0,\n",
    ]
    found = dict(faults(inventory, HEADER + "".join(rows)))
    causes = {
        2: "Row 2, reference: P has no value",
        3: 'column D ("a0 [mm2]")',
        4: 'No gauge has the id or asset number "X"',
        5: "uncertainty that the certificate printed is missing",
        6: "no pressure in common",
        7: "add it as a characterization",
        9: "Row 8 has C on 2015-01-01 too",
        10: "Row 10, uncertainty: It is 0",
    }
    assert list(found) == list(causes)
    for row, cause in causes.items():
        assert cause in found[row]


def test_a_row_is_not_blamed_for_the_fault_of_its_references_row(inventory):
    assert [row for row, _ in faults(inventory, SHEET.replace("49.02", "?"))] == [3]


def test_an_area_at_another_temperature_is_refused(inventory):
    [(_, fault)] = faults(inventory, HEADER.replace("a0 [", "a0 at 20 °C [") + OF_S)
    assert "S's reference temperature is 23 °C" in fault


def test_a_result_is_not_taken_twice_and_a_withdrawn_one_can_be_put_right(inventory):
    inventory.write("calibrations", calibration("C", "2016-04-01", "P", ratio=0.0098))
    [(_, fault)] = faults(inventory, SHEET, 409)
    assert "another result of this date on record, C-2016" in fault

    taken(inventory, HEADER + OF_S.replace("49.02", "49.20"))
    wrong = {"kind": "withdrawal", "record": "calibrations/S-2015-03-01", "date": "2024-01-01"}
    inventory.write("changes", wrong | {"reason": "Mistyped"})
    assert taken(inventory, HEADER + OF_S)["calibrations"][0]["id"] == "S-2015-03-01-2"
    assert taken(inventory, HEADER + OF_S, 200)["unchanged"] == {"calibrations": 1}


def test_a_slip_of_the_pen_and_too_small_a_u_are_warned_of(inventory):
    rows = ["C,2015-01-01,P,9.8012,,30,\n", "C,2016-01-01,P,9.8021,,30,\n", OF_S.replace("26", "8")]
    warnings = " ".join(taken(inventory, HEADER + "".join(rows))["warnings"])
    assert "Row 3: This recalibration disagrees with C-2015-01-01" in warnings
    assert "Row 4: Nothing is left of the printed U" in warnings
    assert "Rows 2-4: Each result is taken to rest on" in warnings


def test_the_templates_fit_each_other(api):
    for kind in ("gauges", "history"):
        table = api.get(f"/v1/templates/{kind}", params={"format": "xlsx"}).content
        assert upload_table(api, kind, table).status_code == 201


def test_the_page_saves_only_what_it_has_shown(inventory):
    site = signed_in(inventory, "technician")
    shown = site.open("/new/history").press("Show the calibrations", table=SHEET.encode())
    assert shown.rows()[1][-3:] == ["26.00", "24.00", "2015/017"]
    inventory.write("changes", change("P", "2012-01-01", shift=0, u="12 ppm"))
    again = shown.press("Save")
    assert "no longer the one that was shown" in again.text
    assert inventory.read("calibrations")["items"] == []
    assert len(again.press("Save").rows()) == 2
    assert again.press("Save").url.path == "/calibrations"
    assert len(inventory.read("calibrations")["items"]) == 2


def test_the_page_asks_why_where_old_results_move_later_ones(inventory):
    taken(inventory, SHEET)
    site = signed_in(inventory, "technician")
    between = HEADER + "S,2016-01-01,P,49.03,4e-6,26,2016/001\n"
    shown = site.open("/new/history").press("Show the calibrations", table=between.encode())
    asked = shown.press("Save")
    assert "Answer the question below" in asked.text
    assert len(asked.press("Save", {"write:reason": "Found in the archive"}).rows()) == 3
