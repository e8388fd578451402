import unicodedata

import pytest

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import read_gauges

HEADER = (
    "Gauge;Role;Medium;p min [MPa];p max [MPa];t ref [°C];Owner;Date;A0 [mm2];b1 [/MPa];c2 [ppm];k"
)
ROWS = "\nP1;Primary;Gas;0,1;7;23;Müller;13.01.2020;49,02;2,5e-6;6;2\nS1;secondary;gas;1;17;20\n"


@pytest.mark.parametrize("case", [str, str.upper, str.lower])
def test_a_row_is_a_gauge_and_its_area_a_characterization(case):
    table = read_gauges(unicodedata.normalize("NFD", case(HEADER) + ROWS).encode())
    primary = {"id": "P1", "role": "primary", "range": [1e5, 7e6], "t_ref": 23, "owner": "Müller"}
    secondary = {"id": "S1", "role": "secondary", "range": [1e6, 17e6], "t_ref": 20}
    assert table.document["gauges"] == [one | {"medium": "gas"} for one in (primary, secondary)]
    assert table.document["characterizations"] == [
        {
            "id": "P1-2020-01-13",
            "gauge": "P1",
            "date": "2020-01-13",
            "a0": 49.02e-6,
            "b1": 2.5e-12,
            "uncertainty": {"c2": 6e-6, "k": 2},
        }
    ]


def test_a_stated_uncertainty_has_no_default_coverage_factor():
    with pytest.raises(InvalidError, match=r"Row 2, column L .* is missing"):
        read_gauges((HEADER + ROWS.replace(";6;2", ";6;")).encode())
