"""Freeze this release's interfaces and data: python -m tests.promises.freeze

It writes releases/VERSION. Once a version is released, its folder never changes.
"""

import argparse
import gzip
import json
import shutil
import tempfile
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.promises import interfaces
from tests.promises.answers import all_answers
from tests.support import story
from tests.support.api import api_for

RELEASES = Path(__file__).with_name("releases")


def frozen_files():
    with tempfile.TemporaryDirectory() as folder:
        database = Path(folder) / "laboratory.db"
        with closing(open_laboratory(f"sqlite:///{database}")) as lab, api_for(lab) as api:
            story.tell(api, lab)
            assert not story.kinds_lacking(api), "Add these kinds to tests/support/story.py."
            document = api.get("/v1/export?format=yaml").content
            described = {
                "openapi.json": api.app.openapi(),
                "client.json": interfaces.client(),
                "terminal.json": interfaces.terminal(),
                "writes.json": story.writes(),
                "answers.json": all_answers(api),
            }
        files = {"laboratory.db.gz": gzip.compress(database.read_bytes()), "scale.yaml": document}
    # Nobody edits these, and they are long.
    return files | {
        f"{name}.gz": gzip.compress(json.dumps(data, indent=1).encode(), mtime=0)
        for name, data in described.items()
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replace", action="store_true", help="for a version not yet released")
    folder = RELEASES / version("pressure-scale")
    if not parser.parse_args().replace and folder.exists():
        parser.error(f"{folder.name} is frozen already. Raise the version, or give --replace.")
    files = frozen_files()
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
        print(f"{folder.name}/{name}: {len(content):,} bytes")


if __name__ == "__main__":
    main()
