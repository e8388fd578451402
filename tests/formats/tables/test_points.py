import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import read_crossfloats

CLEAN = "p [kPa],area [mm2]\n500,83.97291\n1000,83.97299\n1500.5,83.97296\n"
POINTS = [
    {"p": 5e5, "area": 83.97291e-6},
    {"p": 1e6, "area": 83.97299e-6},
    {"p": 1.5005e6, "area": 83.97296e-6},
]
BODY = CLEAN.partition("\n")[2]
GERMAN = CLEAN.replace(",", ";").replace(".", ",")


def read(text, **options):
    return read_crossfloats(text.encode(), **options)


def points(text, **options):
    (crossfloat,) = read(text, **options).crossfloats
    return crossfloat["points"]


SAME = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": GERMAN,
    "thousands": GERMAN.replace("1000", "1.000").replace("1500", "1.500"),
    "spaced thousands": GERMAN.replace("1000", "1\u202f000"),
    "quoted decimal commas": 'p [kPa],area [mm2]\n500,"83,97291"\n1000,"83,97299"\n'
    '"1500,5","83,97296"',
    "aligned": CLEAN.replace(",", "    "),
    "spaces": GERMAN.replace(" [", "[").replace(";", " "),
    "upper case": CLEAN.upper(),
    "lower case": CLEAN.lower(),
    "Windows lines": CLEAN.replace("\n", "\r\n"),
    "old Mac lines": CLEAN.replace("\n", "\r"),
    "blank rows": "\n,\n" + CLEAN.replace("\n", "\n\n , \n"),
    "title": 'sep=,\n"PG13" against PG34; pressure, area\nDate,2024-02-01\n\n' + CLEAN,
    "comments": CLEAN + "# checked, and signed\n",
    "header twice": CLEAN.replace("1000,", "p [kPa],area [mm2]\n1000,"),
    "margin": "".join(f",{line},\n" for line in CLEAN.splitlines()),
    "row of units": "Pressure,Effective area\nkPa,[mm²]\n" + BODY,
    "units twice": "p [kPa],area [mm2]\n(kPa),mm²\n" + BODY,
    "units in cells": "p,area\n5 bar,83.97291 mm2\n1 MPa,0.8397299 cm²\n1500.5kPa,8.397296e-5 m2",
}


@pytest.mark.parametrize("name", SAME)
def test_a_table_as_people_save_it_gives_the_clean_points(name):
    table = read(SAME[name])
    assert table.crossfloats == [{"points": POINTS}]
    assert table.warnings == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_the_encoding_does_not_matter(encoding):
    data = CLEAN.replace("mm2", "mm²").encode(encoding)
    assert read_crossfloats(data).crossfloats == [{"points": POINTS}]


@pytest.mark.parametrize(
    "header",
    [
        "p_kPa,area_mm2",
        "Pressure (kPa),Effective Area (mm^2)",
        "p / kPa,A(p) / mm²",
        "p/kPa,A_eff/mm2",
        "pressure in kPa,area in mm2",
        '"p, kPa","A, mm2"',
        "Pressure (nominal) [kPa],Ap [mm2]",
        "p / (10³ Pa),A / (10⁻⁶ m²)",
        "p_test [kPa],A_test [1e-6 m2]",
    ],
)
def test_a_heading_may_carry_its_unit_in_any_usual_way(header):
    assert points(f"{header}\n{BODY}") == POINTS


def test_pressures_in_capitals_are_megapascals():
    assert points("P [MPA],AREA [MM2]\n50,1.961069") == [{"p": 5e7, "area": 1.961069e-6}]


def test_the_measured_pressure_is_taken_before_the_nominal():
    assert points("p_nominal_kPa,p_kPa,ratio\n60,60.004,0.5") == [{"p": 60004.0, "ratio": 0.5}]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p,area [mm2]\n1,2", r'Row 1, column A \("p"\): The unit is missing'),
        ("p [kPa],area [kg]\n1,2", "Row 1, column B .* a unit of mass, not of area"),
        ("p [kPa],ratio\nbar,\n1,2", "Row 2, column A .* not the heading's"),
        ("p [inH2O],ratio\n1,2", "Row 1, column A .* depends on its temperature"),
        ('p [kPa],ratio\n500,0.25\n"1,500",0.25', 'Row 3, column A .*"1,500" is ambiguous'),
        ("p [kPa];ratio\n500;0,25\n1.500;0,25", 'Row 3, column A .*"1.500" is ambiguous'),
        ("p [kPa],area [mm2]\n500,83,97", "Row 2: The row has 3 cells.*semicolons"),
        ("p [kPa],area [mm2],excluded\n500,83,97", "Row 2, column C"),
        ("title\n\np [kPa],ratio\n\n500,", "Row 5, column B .* is missing"),
        ("p [kPa],ratio\n500,NaN", "Row 2, column B .* is not a number"),
        ("p [kPa],ratio\n#N/A,0.25\n1,2", "Row 2, column A .* is not a number"),
        ("p [kPa],ratio\n500,-1", "Row 2, column B .* greater than zero"),
        ("p [kPa],ratio,u_rel\n500,0.25,2", "Row 2, column C .* unit is missing"),
        ("p [kPa],ratio,U_rel [ppm]\n500,0.25,2", "column C .* needs its coverage factor"),
        ('p [kPa],ratio,note\n1,2,"a\n3,4,b\n5,6,c', "Row 2: A quotation mark"),
        ("p [kPa],ratio,pressure [bar]\n1,2,3", "column C .* both give p"),
        ("p [kPa],size [mm2]\n1,2", r'Row 1: .* also needs "area \[mm2\]"'),
        ("Test pressure (kPa),Area when cold (mm2)\n1,2", r'also needs "area .* "Area when cold'),
        ("p,ratio\n5 psig,1\n6 psia,1", "Row 3, .* a table each"),
        ("1,2\n3,4", "No header was found"),
        ("p [kPa],ratio\n", "no values"),
        ("", "empty"),
    ],
)
def test_what_cannot_be_read_rightly_is_refused_with_its_place(text, message):
    with pytest.raises(InvalidError, match=message):
        read(text)


@pytest.mark.parametrize(("decimal", "p"), [(",", 1.5e3), (".", 1.5e6)])
def test_a_stated_decimal_mark_settles_an_ambiguous_number(decimal, p):
    assert points("p [kPa]\tratio\n1,500\t2", decimal=decimal)[0]["p"] == p


def test_three_decimals_follow_the_mark_that_other_cells_prove():
    assert points("p [MPa]\tratio\n1,500\t0,25")[0]["p"] == 1.5e6


@pytest.mark.parametrize(
    "columns",
    ["u_rel\n@2e-6", "u_rel [ppm]\n@2", "u [mm2]\n@0.0002", "U (k=2) [ppm]\n@4", "U [ppm],k\n@4,2"],
)
def test_a_points_uncertainty_becomes_relative_and_standard(columns):
    (point,) = points("p [kPa],area [mm2]," + columns.replace("@", "1,100,"))
    assert point["u_rel"] == pytest.approx(2e-6, rel=1e-12)


def test_an_excluded_point_keeps_its_reason():
    found = points("p [Pa],ratio,excluded\n1,2,Piston stuck\n1,2,no\n1,2,\n1,2,x")
    reasons = [point.get("excluded") for point in found]
    assert reasons == ["Piston stuck", None, None, "Marked as excluded in the table"]


def test_rows_are_grouped_by_their_reference():
    table = read("reference,p [psia],ratio\nA,1,2\nB,1,3\n\nA,2,2")
    assert [(c["reference"], c["mode"], len(c["points"])) for c in table.crossfloats] == [
        ("A", "absolute", 2),
        ("B", "absolute", 1),
    ]
    assert table.rows == [[2, 5], [3]]


def test_whatever_is_left_unread_is_told():
    table = read("series,p [kPa],ratio,wieght\n1,1,2,3\nMean,,2\nSigned by the operator")
    assert table.warnings == [
        'Row 3, "Mean", is not read.',
        'Row 4, "Signed by the operator", is not read.',
        'Not read: column D ("wieght").',
    ]


@pytest.mark.parametrize(
    ("encoding", "words"), [("cp1251", "Протокол"), ("gbk", "压力校准"), ("cp874", "ผลการสอบเทียบ")]
)
def test_another_code_page_matters_only_in_a_cell_that_is_read(encoding, words):
    noted = CLEAN.replace("]\n", "],note\n").replace("291\n", f"291,{words}\n")
    table = read_crossfloats(f"{words}\n\n{noted}".encode(encoding))
    assert table.crossfloats == [{"points": POINTS}]
    for text, place in (
        (noted.replace("note", "excluded"), "Row 2, column C"),
        (CLEAN.replace("p [", f"p {words} ["), "Line 1"),
        (noted.replace("note", words), "Line 1"),
    ):
        with pytest.raises(InvalidError, match=f"{place}.* Save it as UTF-8"):
            read_crossfloats(text.encode(encoding))
