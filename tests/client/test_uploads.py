import pytest

from pressure_scale.client import InvalidError

WEIGHTS = b"Nr;Wert [g];u [mg];density [kg/m3];u_density [kg/m3]\n1;1000;1;8000;20\n2;?;1;8000;20"
ENTRY = {"id": "W", "date": "2024-01-10", "basis": "true-mass"}


def test_a_refused_table_comes_back_as_it_was_read_and_can_be_set_right(client):
    columns = {"Nr": "piece", "B": "mass"}
    with pytest.raises(InvalidError) as refused:
        client.upload_mass_set(WEIGHTS, ENTRY, columns=columns, dry_run=True)
    assert [fault.row for fault in refused.value.errors] == [3]
    assert refused.value.table.columns[1].unit == "g"
    answer = client.upload_mass_set(WEIGHTS, ENTRY, columns=columns, skip_rows="3", dry_run=True)
    assert (answer.pieces[0].mass.value, answer.table.rows_left_out) == (1, 1)
