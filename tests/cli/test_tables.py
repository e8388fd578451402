import json

import pytest

from tests.support.server import run

TABLE = "Messung 7\n\nP (MPA);Area (mm²)\n1;8,400008\n2;8,400016\n3;8,400024\n4;8,400032\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "points.csv").write_text(TABLE, encoding="cp1252")
    return tmp_path


def test_fit_needs_no_service_and_draws(folder):
    done = run("fit", "points.csv", "--model", "linear", "--json", "--plot", "fit.svg", cwd=folder)
    answer = json.loads(done.stdout)
    found = [answer[name] for name in ("a0", "b1", "b2", "n")]
    assert found == pytest.approx([8.4e-6, 8e-12 / 8.4, 0, 4], rel=1e-8, abs=0)
    assert sorted(file.name for file in folder.iterdir()) == ["fit.svg", "points.csv"]


def test_output_in_a_narrow_code_page_does_not_stop_a_command(folder, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    done = run("fit", "points.csv", "--model", "linear", cwd=folder)
    assert "A0 = 8.40000000 mm" in done.stdout, done.stderr


def test_fit_names_the_cell_that_it_cannot_read(folder):
    (folder / "points.csv").write_text(TABLE.replace("3;", "3.000;"), encoding="utf-16")
    done = run("fit", "points.csv", cwd=folder)
    assert done.returncode == 1
    assert done.stderr.startswith('Error: Row 6, column A ("P (MPA)"): "3.000" is ambiguous')


def test_a_template_is_uploaded_as_a_calibration(nist, database_url, tmp_path):
    assert run("template", "points", "new.xlsx", cwd=tmp_path).returncode == 0
    nist.write(
        "gauges",
        {"id": "C1", "role": "customer", "medium": "gas", "t_ref": 23, "range": [1e5, 6e5]},
    )
    (tmp_path / "entry.yaml").write_text("reference: PG34\nmodel: linear\ndate: 2021-03-02")
    options = ["--entry", "entry.yaml", "--gauge", "C1", "--model", "constant", "--id", "C1-2021"]
    done = run(
        "upload", "calibration", "new.xlsx", *options, cwd=tmp_path, database_url=database_url
    )
    assert "C1-2021 is recorded" in done.stdout, done.stderr
    mean = (83.97291 + 83.97299 + 83.97296 + 83.97304 + 83.97303 + 83.97312) / 6
    assert nist.read("gauges/C1")["current"]["a0"] == pytest.approx(mean * 1e-6, rel=1e-12, abs=0)


def test_fit_takes_what_a_column_is_and_shows_what_it_read(folder):
    (folder / "odd.csv").write_text("p [MPa];y;U (k=2)\n1;8,4;2\n2;8,4;2\n3;9;2\n")
    columns = ["--column", "y=area [mm2]", "--column", "U (k=2)=u_rel (k=2) [ppm]"]
    done = run("fit", "odd.csv", *columns, "--skip-rows", "4", cwd=folder)
    assert 'Column C, "U (k=2)": u_rel in ppm, k = 2' in done.stdout, done.stderr
    assert "Row 4: left out. It is skipped on request." in done.stdout
