import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import read_crossfloats, read_readings, template

LOADS = {
    "Ref. weights": "piston, 1, 010",
    "Ref. trim (mg)": "120",
    "t_ref_C": "22,5",
    "Test pieces": "piston+4",
    "Temperature (test) [K]": "295,75",
}
AIR = {"Air temp [°C]": "22", "p_air_bar": "1,0021", "humidity_pct": "45"}


def observation(columns):
    text = ";".join(columns) + "\n" + ";".join(columns.values())
    (crossfloat,) = read_crossfloats(text.encode()).crossfloats
    return crossfloat["observations"][0]


def test_a_row_becomes_an_observation_in_si():
    assert observation(LOADS | AIR | {"Δp [Pa]": "-0,3"}) == {
        "air": {"temperature": 22.0, "pressure": 100210.0, "humidity": 0.45},
        "dp": -0.3,
        "reference": {"pieces": ["piston", "1", "010"], "trim": 120e-6, "temperature": 22.5},
        "test": {"pieces": ["piston", "4"], "temperature": pytest.approx(22.6, abs=1e-12)},
    }


def test_a_stated_pressure_or_a_manometer_may_be_the_reference():
    test = {"test_pieces": "1", "test_temperature [°C]": "20", "test residual [Pa]": "0,5"}
    stated = {"reference_pressure [kPa]": "100", "u_reference_pressure [ppm]": "5"}
    assert observation(test | stated) == {
        "reference_pressure": {"value": 1e5, "u": pytest.approx(0.5)},
        "test": {"pieces": ["1"], "temperature": 20.0, "residual_pressure": 0.5},
    }
    manometer = {"manometer_column [mm]": "750", "manometer_temperature [°C]": "20"}
    assert observation(test | manometer)["manometer"] == {"column": 0.75, "temperature": 20.0}


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"test trimm [mg]": "5"}, "Row 1, column F .* no such column"),
        ({"test_trim": "5"}, "Row 1, column F .* unit is missing"),
        ({"Test pieces": ""}, "Row 2, column D .* pieces are missing"),
        ({"t_ref_C": ""}, "Row 2, column C .* is missing"),
        ({"air_temperature [°C]": "22"}, r'Row 2: .* Add the column "air_pressure \[hPa\]"'),
        (AIR | {"humidity_pct": "0,45"}, "Row 2, column H .* under 1 %"),
        ({"t air C": "22", "p air hPa": "1000", "humidity": "45"}, "column H .* unit is missing"),
        ({"test_residual_pressure [psig]": "1"}, "an absolute pressure"),
    ],
)
def test_an_observation_that_would_lose_a_correction_is_refused(columns, message):
    with pytest.raises(InvalidError, match=message):
        observation(LOADS | columns)


def test_a_column_is_skipped_on_request():
    assert observation(LOADS | {"# fall rate": "3", "Series": "1"}) == observation(LOADS)


def test_a_vented_transducer_has_a_reading_and_no_load():
    vented, loaded, *_ = read_readings(template("readings", "csv")).crossfloats[0]["observations"]
    assert vented == {"reading": 1.0}
    assert loaded == {
        "reading": 50586.0,
        "air_density": 1.18,
        "reference": {"pieces": ["piston", "1"], "temperature": 22.5},
    }


@pytest.mark.parametrize(
    ("cell", "pieces"), [("1 2  3", ["1", "2", "3"]), ("5 kg A + 5 kg B", ["5 kg A", "5 kg B"])]
)
def test_spaces_part_the_pieces_only_where_no_sign_does(cell, pieces):
    assert observation(LOADS | {"Test pieces": cell})["test"]["pieces"] == pieces
