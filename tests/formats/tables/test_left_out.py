"""Each row and column is read or is listed as left out, and no doubt is settled in silence."""

import datetime

import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import Choices, read_crossfloats, read_gauges, read_mass_set
from pressure_scale.formats.tables.dates import parse_date, proved_order

HEADER = "p [kPa],area [mm2]"
ROWS = ["100,84.0001", "200,84.0002", "300,84.0003"]
BODY = "\n".join(ROWS)
POINTS = [(1e5, 84.0001e-6), (2e5, 84.0002e-6), (3e5, 84.0003e-6)]
DENSITY = "density [kg/m3],u_density [kg/m3]"
LOADS = "reference_pieces,reference_temperature [°C],test_pieces,test_temperature [°C]"


def read(text, gauge=None, **choices):
    return read_crossfloats(text.encode(), choices=Choices(**choices), gauge=gauge)


def points(text, **choices):
    (crossfloat,) = read(text, **choices).crossfloats
    return [(one["p"], one["area"]) for one in crossfloat["points"] if "excluded" not in one]


def labelled(heading, *labels):
    """The three points once for each label."""
    return "\n".join([f"{heading},{HEADER}", *(f"{one},{row}" for one in labels for row in ROWS)])


def piece(columns, cells, basis=None, title=""):
    text = f"{title}piece,{columns},{DENSITY}\n1,{cells},8000,20"
    table = read_mass_set(text.encode(), basis=basis)
    return table.mass_set["pieces"][0]["mass"], table.mass_set.get("basis"), table.warnings


SAME = {
    "title with the same words": f"Pressure,Area\n0.3 MPa,84 mm2\n\n{HEADER}\n{BODY}",
    "names above symbols": f"Pressure,Effective area\np / kPa,A / mm²\n{BODY}",
    "header as a comment": "# p[kPa] area[mm2]\n" + BODY.replace(",", " "),
    "qualified headings": f"Gauge pressure (kPa),Effective area @ 23 °C / mm²\n{BODY}",
    "German": f"Druck in kPa,Wirksame Fläche in mm²\n{BODY}",
    "powers of ten": f"p,A\n[10³ Pa],x 10^-6 m2\n{BODY}",
    "one column of units": "p,Unit,area [mm2]\n1,bar,84.0001\n0.2,MPa,84.0002\n300,kPa,84.0003",
    "average among the rows": f"No.,{HEADER}\n1,{ROWS[0]}\nAvg,{ROWS[0]}\n2,{ROWS[1]}\n3,{ROWS[2]}",
    "mean in a note": f"{HEADER},note\n{BODY}\n200,84.0002,mean",
    "means alone": f"series,{HEADER}\n" + "\n".join(f"Mean,{row}" for row in ROWS),
    "results below": f"{HEADER}\n{BODY}\n\nA0,84.0000\nChecked by:,J. S.",
    "row made a comment": f"{HEADER}\n{BODY}\n# 400,85",
    "named series": f"{HEADER}\nSeries 1\n{ROWS[0]}\nSeries 2 (down)\n{ROWS[1]}\n{ROWS[2]}",
    "units on each page": f"p,A\nkPa,mm2\n{ROWS[0]}\np,A\nkPa,mm2\n{ROWS[1]}\n{ROWS[2]}",
    "abandoned row": f"{HEADER},excluded\n{BODY}\n400,leak,x",
    "no in other words": f"{HEADER},excluded\n{ROWS[0]},нет\n{ROWS[1]},OK\n{ROWS[2]},F\n4,5,T",
    "ticks": f"{HEADER},use\n" + "\n".join(f"{row},x" for row in ROWS) + "\n400,85,",
    "noes": f"{HEADER},valid\n{BODY}\n400,85,no",
    "up and down": f"p [kPa],A up [mm2],A down [mm2]\n{ROWS[0]},\n{ROWS[1]},\n300,,84.0003",
    "blocks": f"Run 1,,Run 2,\n{HEADER},{HEADER}\n{ROWS[0]},{ROWS[2]}\n{ROWS[1]},,",
}


@pytest.mark.parametrize("name", SAME)
def test_a_table_gives_its_points_and_an_account_of_every_row(name):
    assert points(SAME[name]) == POINTS
    table = read(SAME[name]).table.found.as_read()
    headers = 2 if name == "blocks" else 1
    assert table.rows_read + table.rows_left_out == len(SAME[name].split("\n")) - headers - (
        SAME[name].count("\n\n")
    )
    assert all(bool(column.meaning) != bool(column.left_out) for column in table.columns)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (labelled("Gauge", "G1", "G2"), r'several gauges: "G1" \(rows 2-4\), "G2" \(rows 5-7\)'),
        (labelled("Kolben", "G1", "G2"), "column A .* parts the rows into"),
        (labelled("", "101", "102"), "column A: This column parts the rows"),
        (f"DUT,{HEADER}\nG1,{ROWS[0]}\n,{ROWS[1]}\nG2,{ROWS[0]}\n,{ROWS[1]}", "several gauges"),
        (labelled("Date", "2020-01-10", "2021-01-10"), "several dates.* .rows 2-4"),
        (labelled("Time", "13.01.2020 10:00", "13.01.2021 10:00"), "several dates"),
        (f"{HEADER}\n{BODY}\nPG14\n{HEADER}\n{BODY}", 'Row 5: "PG14" stands among the rows'),
        (f"{HEADER}\n{BODY}\n# Gauge PG14\n{BODY}", "Row 5: .* another gauge or day"),
        (f"{HEADER}\n{BODY}\n\np [bar],area [mm2]\n{BODY}", "Row 6: Another table starts"),
        ("p [kPa],A 1 [mm2],A 2 [mm2]\n100,84,84.0084\n200,84,84.0084", "100 ppm apart"),
        ("p 1 [kPa],A 1 [mm2],A 2 [mm2]\n100,84,84", 'series "2" also needs "p'),
        (f"G1,,G2,\n{HEADER},{HEADER}\n{ROWS[0]},{ROWS[0]}", "both give p"),
        (f"No,{HEADER}\n1,1,2\n2,1,2\nKeskiarvo,1,2\n3,1,2", "Row 4, .* a mean or a total"),
        (f"{HEADER},excluded\n{ROWS[0]},nr", '"nr" may mean yes or no'),
        ("p [kPa],unit,area [mm2]\n1,bar,84", 'Row 2, .* says "bar", which is not the heading'),
        ("Absolute pressure [psig],area [mm2]\n1,84", "says absolute mode, and the unit gauge"),
        (f"p [Mbar],area [mm2]\n{BODY}", "Row 1, column A .* means mega"),
        (f"{LOADS},test trim: see note [mg]\n1,20,1,20,5", "column E .* no such column"),
        (f"{LOADS},nominal head [mm]\n1,20,1,20,5", "column E .* no such column"),
    ],
)
def test_what_has_two_readings_is_refused_with_its_cause(text, message):
    with pytest.raises(InvalidError, match=message):
        read(text)


def test_of_several_gauges_the_wanted_one_is_read_and_the_others_are_listed():
    table = read(labelled("Gauge", "G1", "G2"), gauge="G2")
    assert table.rows == [[5, 6, 7]]
    assert table.warnings == ['Only the rows of "G2" are read, and not "G1" (rows 2-4).']
    assert table.table.found.as_read().rows[0].left_out == 'It is of the gauge "G1".'


@pytest.mark.parametrize(
    "text",
    [
        labelled("Sense", "CW", "CCW"),
        labelled("Series", "1", "2"),
        labelled("t piston", "20.1", "20.2"),
        labelled("Date", "2020-01-10", "2020-01-13"),
    ],
)
def test_series_of_one_calibration_are_fitted_together(text):
    assert points(text) == POINTS * 2


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        (f"Давление,Площадь\n{BODY}", {"columns": {"давление": "p [kPa]", "B": "area [mm2]"}}),
        (f"Lab,X\n\nx [kPa],y [mm2]\n{BODY}", {"columns": {"A": "p", "column b": "area"}}),
        (f"p [Mbar],area\n{BODY}", {"columns": {"p [Mbar]": "[kPa]", "area": "[mm2]"}}),
        (BODY, {"columns": {"A": "p [kPa]", "B": "area [mm2]"}, "header_row": 0}),
        (f"p [bar],{HEADER}\n" + "\n".join(f"9,{row}" for row in ROWS), {"columns": {"A": "skip"}}),
        (labelled("Date", "2020-01-10", "2021-01-10"), {"skip_rows": {2, 3, 4}}),
        (f"{HEADER}\n{ROWS[0]}\n# {ROWS[1]}\n{ROWS[2]}", {"read_rows": {3}}),
        (f"p [bar],ratio\n1,2\n3,4\n\n{HEADER}\n{BODY}", {"header_row": 5}),
        (f"{HEADER}\n{BODY}\n\np [bar],ratio\n1,2\n3,4", {"header_row": 1}),
    ],
)
def test_the_user_can_say_how_to_read_a_table(text, choices):
    assert points(text, **choices) == POINTS


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"columns": {"p": "size"}}, '"size" is no column .* one of .*area'),
        ({"columns": {"Z": "skip"}}, '"Z": This is none of the table\'s columns'),
        ({"columns": {"A": "skip"}}, 'more than one column. Write it like "column B"'),
        ({"skip_rows": {9}}, "skip_rows: The table has none of these rows"),
        ({"header_row": 9}, "No header was found"),
    ],
)
def test_a_choice_that_fits_nothing_is_refused(choices, message):
    with pytest.raises(InvalidError, match=message):
        read(f"p,A\nkPa,mm2\n{BODY}", **choices)


@pytest.mark.parametrize(
    "header", ["Absolute pressure [kPa]", "p abs / kPa", "Nominal pressure (absolute) [kPa]"]
)
def test_a_heading_states_the_mode(header):
    assert read(f"{header},area [mm2]\n{BODY}").crossfloats[0]["mode"] == "absolute"


def test_all_faults_come_at_once_by_row():
    with pytest.raises(InvalidError) as refused:
        read(f"{HEADER}\n1x0,8..4\n{ROWS[1]}\n300,\n400,1e9\n1,2,3")
    places = [", ".join(fault.place)[:15] for fault in refused.value.faults]
    assert places == [
        *("Row 2, column A", "Row 2, column B", "Row 4, column B", "Row 5, area", "Row 6")
    ]


def test_a_column_that_gives_way_to_another_is_listed():
    table = read(f"nominal p [kPa],{HEADER},ratio\n1,2,3,4").table.found.as_read()
    assert [column.left_out for column in table.columns] == [
        '"p [kPa]" is read in its place.',
        None,
        '"ratio" is read in its place.',
        None,
    ]


def test_a_trim_that_was_merged_before_saving_as_csv_is_told():
    (warning,) = read(f"{LOADS},test_trim [mg]\n1,20,1,20,5\n1,20,1,20,\n2,20,2,20,").warnings
    assert "read as none: row 3." in warning


@pytest.mark.parametrize(
    ("columns", "cells", "basis", "mass", "stated"),
    [
        ("Value [g],True mass [g]", "1000,1000.004", None, 1.000004, "true-mass"),
        (
            "True mass [g],Conventional mass [g]",
            "1000.004,1000.001",
            "conventional",
            1.000001,
            "conventional",
        ),
        ("Mass [g],Conventional mass [g]", "1000.004,1000.001", "true-mass", 1.000004, None),
        ("Nominal value,Deviation [mg]", "1 kg,-0.3", None, 0.9999997, None),
        ("Nominal [kg],True mass correction [mg]", "1,+4", None, 1.000004, "true-mass"),
        ("Conventional mass", "1 kg - 0.3 mg", None, 0.9999997, "conventional"),
    ],
)
def test_the_mass_comes_from_the_column_of_the_basis(columns, cells, basis, mass, stated):
    found, read_basis, _ = piece(f"{columns},u [mg]", f"{cells},1", basis)
    assert (found["value"], read_basis) == (mass, stated)


@pytest.mark.parametrize(
    ("title", "heading", "u", "told"),
    [
        ("Uncertainties are for k = 2\n\n", "Uncertainty [mg]", 1e-6, "read with k = 2"),
        (',,"Expanded, k=2"\n', "Uncertainty [mg]", 1e-6, ""),
        ("", "Uncertainty [mg]", 2e-6, "read as a standard uncertainty"),
        ("", "Standard uncertainty [mg]", 2e-6, ""),
    ],
)
def test_a_coverage_factor_counts_wherever_the_table_states_it(title, heading, u, told):
    mass, _, warnings = piece(f"mass [g],{heading}", "1000,+/- 2", title=title)
    assert mass["u"] == u
    assert told in warnings[0] if told else not warnings


def test_an_uncertainty_that_a_title_calls_expanded_needs_its_k():
    with pytest.raises(InvalidError, match="needs its coverage factor"):
        piece("mass [g],Uncertainty [mg]", "1000,2", title="Expanded uncertainties\n\n")


def test_an_owner_or_an_id_is_never_taken_for_a_summary():
    text = "id,role,medium,low,high,t_ref,owner,kind\n" + "\n".join(
        f"{id},customer,gas,1 bar,9 bar,20 C,Total,{kind}"
        for id, kind in [("MAX", "a"), ("SD-1", "b"), ("G", "average")]
    )
    assert len(read_gauges(text.encode()).document["gauges"]) == 3


@pytest.mark.parametrize("text", ["24-04-13", "24/04/13"])
def test_a_date_whose_year_may_come_first_is_refused(text):
    with pytest.raises(InvalidError, match="Write 2013-04-24 or 2024-04-13"):
        parse_date(text)
    assert parse_date(text, "ymd") == datetime.date(2024, 4, 13)
    assert proved_order([text, "98-04-13"]) == "ymd"


def test_a_heading_may_state_the_order_of_its_dates():
    table = read(labelled("Date (MM/DD/YYYY)", "03/02/2024")).table
    assert table.dates() == [datetime.date(2024, 3, 2)]


def test_a_column_that_is_set_keeps_what_its_heading_says():
    table = read(f"x abs [kPa],y at 23 °C [mm2]\n{BODY}", columns={"A": "p", "B": "area"})
    assert table.crossfloats[0]["mode"] == "absolute"
    assert table.table.headings["area"].temperature == 23


def test_an_empty_row_among_the_values_is_told():
    table = read(f"No,{HEADER}\n1,{ROWS[0]}\n2,,\n3,{ROWS[2]}\n4,,")
    assert table.warnings == ["Row 3 holds no values, and is not read."]
