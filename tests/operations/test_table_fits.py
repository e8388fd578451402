import contextlib
import json

from hypothesis import given, settings
from hypothesis import strategies as st

from pressure_scale.errors import RefusalError
from pressure_scale.operations.calibrating.table_fits import fit_table
from pressure_scale.schemas.tables import TableFitOptions

numbers = st.sampled_from([1.0, 2.0, 3.0, 4.0, 1e5, 1e-20, 1e20]) | st.floats(1e-9, 1e9)
options = st.builds(
    TableFitOptions,
    model=st.sampled_from(["constant", "linear", "quadratic", "auto"]),
    tare=st.sampled_from(["none", "fit", "uncertainty"]),
    weighted=st.booleans(),
    b1=st.sampled_from([None, None, 4e-12]),
)


@settings(max_examples=200)
@given(st.lists(st.tuples(numbers, numbers, numbers), min_size=1, max_size=12), options)
def test_any_points_give_a_finite_fit_or_a_refusal(points, options):
    rows = [",".join(map(repr, point)) for point in points]
    data = "\n".join(["p [Pa],area [m2],u_rel [ppm]", *rows]).encode()
    with contextlib.suppress(RefusalError):
        assert json.dumps(fit_table(data, options).model_dump(), allow_nan=False)
