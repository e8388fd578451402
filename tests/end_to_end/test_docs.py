"""The examples of the README and of the manual run, each page on its own copy of the demo."""

import os
import shutil
import sys
from pathlib import Path

import pytest

from pressure_scale.journal.access import Caller
from pressure_scale.journal.context import Writing
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.operations.documents.exchange import load_demo
from tests.end_to_end.doc_examples import examples, run
from tests.support.server import serving

ROOT = Path(__file__).parents[2]
TEXTS = {
    str(path.relative_to(ROOT)): path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}
PAGES = [name for name, text in TEXTS.items() if any(e.kind != "file" for e in examples(text))]
WITHOUT_A_SERVICE = ["README.md", "docs/tutorial.md"]

pytestmark = pytest.mark.skipif(not shutil.which("bash"), reason="the examples are for bash")


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    lab = open_laboratory(f"sqlite:///{folder / 'demo.db'}")
    load_demo(Writing(lab, Caller("demo", "admin")))
    lab.close()
    return folder


@pytest.fixture
def work(tmp_path, monkeypatch):
    """An empty folder, with the command on the path."""
    folder = tmp_path / "work"
    folder.mkdir()
    monkeypatch.chdir(folder)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    for name in [name for name in os.environ if name.startswith("PRESSURE_SCALE")]:
        monkeypatch.delenv(name)


@pytest.mark.parametrize("name", WITHOUT_A_SERVICE)
def test_a_new_user_needs_no_service(name, work):
    run(name, TEXTS[name])


@pytest.mark.parametrize("name", [name for name in PAGES if name not in WITHOUT_A_SERVICE])
def test_the_examples_of_a_page_do_what_it_says(name, demo, work, tmp_path, monkeypatch):
    service = shutil.copytree(demo, tmp_path / "service")
    database = f"sqlite:///{service / 'demo.db'}"
    with serving(service, database_url=database) as server:
        monkeypatch.setenv("PRESSURE_SCALE_URL", server.url)
        monkeypatch.setenv("PRESSURE_SCALE_TOKEN", server.token)
        monkeypatch.setenv("PRESSURE_SCALE_DATABASE_URL", database)
        run(name, TEXTS[name])


@pytest.mark.parametrize(
    "page",
    [
        "```python\nprint(1 + 1)\n```\n\n```text\n3\n```",
        "```console\n$ echo one; \\\n  echo two\ntwo\none\n```",
        "```console\n$ false | cat\n```",
    ],
)
def test_an_example_that_is_wrong_fails(page):
    with pytest.raises(AssertionError, match=r"page\.md:2"):
        run("page.md", page)
