import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import read_mass_set

HEADER = "piece,mass [g],u_mass [mg],density [kg/m3],u_density [kg/m3]"
ROW = "1,200.001,0.4,7800,45"


def read(text):
    return read_mass_set(text.encode()).mass_set


def dated(*dates):
    return read(HEADER + ",date\n" + "\n".join(f'{n}{ROW},"{d}"' for n, d in enumerate(dates)))


def test_a_certificates_table_becomes_a_mass_set():
    text = (
        "Set;Weight;Nominal;Conventional mass / g;U (k=2) / mg;Volume / cm³;u(V) [%];"
        "Always loaded\n"
        "MS-1;piston;200 g;200,0012;0,8;25;0,2;yes\n"
        ";010;1 kg;999,9987;2;125;0,2;\n"
        "Total;;;1199,9999;;;;\n"
    )
    assert read(text) == {
        "id": "MS-1",
        "basis": "conventional",
        "pieces": [
            {
                "id": "piston",
                "mass": {"value": 0.2000012, "u": 4e-7},
                "volume": {"value": 25e-6, "u": pytest.approx(5e-8, rel=1e-12)},
                "always_loaded": True,
            },
            {
                "id": "010",
                "mass": {"value": 0.9999987, "u": 1e-6},
                "volume": {"value": 125e-6, "u": pytest.approx(25e-8, rel=1e-12)},
            },
        ],
    }


@pytest.mark.parametrize("case", [str.upper, str.title, str.lower])
def test_letter_case_does_not_change_a_mass_set(case):
    assert read(f"{case(HEADER)}\n{ROW}") == read(f"{HEADER}\n{ROW}")


@pytest.mark.parametrize(
    "date",
    [
        *("2024-02-13", "2024/2/13", "20240213", "2024-02-13T08:00:00Z", "13.02.2024", "13.2.24"),
        *("13/02/2024", "2/13/2024 8:00 AM", "13-Feb-24", "Tuesday, February 13th, 2024"),
    ],
)
def test_dates_are_read_in_any_unambiguous_spelling(date):
    assert dated(date)["date"] == "2024-02-13"


@pytest.mark.parametrize(("other", "date"), [("13/01/2024", "02-03"), ("01/13/2024", "03-02")])
def test_another_row_may_tell_the_order_of_day_and_month(other, date):
    assert dated(other, "03/02/2024")["date"] == f"2024-{date}"


@pytest.mark.parametrize(
    ("date", "message"),
    [
        ("03/02/2024", "Row 2, column F .* Write 2024-02-03 or 2024-03-02"),
        ("45335", "not a date"),
        ("31.02.2024", "not a date"),
    ],
)
def test_a_doubtful_date_is_refused(date, message):
    with pytest.raises(InvalidError, match=message):
        dated(date)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEADER}\n{ROW}\n{ROW}", "Row 3, column A .* listed twice"),
        ("Piece,Mass [g],U [mg]\n1,2,3", "column C .* needs its coverage factor"),
        ("piece,mass [g],u [mg]\n1,2,3", r'Add the column "density \[kg/m3\]"'),
        (f"{HEADER},correction [mg]\n{ROW},3", "column F .* no such column"),
        (f"{HEADER},set\n{ROW},A\n2{ROW},B", "Row 3, column F .* each set a table"),
        (f"{HEADER},k\n{ROW},2", "Write U in the headings"),
        (f"{HEADER},always_loaded\n{ROW},maybe", "Write yes or no"),
    ],
)
def test_a_doubtful_mass_set_is_refused_with_its_place(text, message):
    with pytest.raises(InvalidError, match=message):
        read(text)
