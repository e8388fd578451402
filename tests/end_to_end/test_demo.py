"""What `make run` starts."""

import json
import re
import shutil
import subprocess

import pytest

from tests.support.server import serving


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
def test_the_demo_prints_the_scale_and_a_curl_line_that_works(tmp_path):
    with serving(tmp_path, "--demo", admin_token=None) as server:
        printed = server.log.read_text()
        line = re.search(r"curl .*", printed)[0]
        answer = subprocess.run(line, shell=True, capture_output=True, check=True).stdout
    assert len(set(re.findall(r"\bPG\d+\b", printed))) == 13
    assert json.loads(answer)["points"][0]["p"] == 5e6
