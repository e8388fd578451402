"""The examples in a page of the manual, and how they are run.

- A `python` block runs, in one namespace for the page. A `text` block right after it is what it
  prints.
- In a `console` block each `$ ` line runs in bash and must succeed. The lines under it are what
  it prints.
- A block with `title="NAME"` is written to that file. Other blocks, `sh` too, are only shown.

Printed lines must appear in their order. Spaces collapse, and `...` stands for anything.
"""

import contextlib
import io
import re
import subprocess
import textwrap
from dataclasses import dataclass
from pathlib import Path

_FENCE = re.compile(r"^( *)```(\w*)([^\n`]*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)


@dataclass
class Example:
    kind: str
    line: int
    source: str
    expected: str = ""
    file: str | None = None


def examples(page):
    found, python_ends = [], None
    for fence in _FENCE.finditer(page):
        language, body = fence[2], textwrap.dedent(fence[4])
        line = page.count("\n", 0, fence.start()) + 2
        follows_python = python_ends is not None and not page[python_ends : fence.start()].strip()
        python_ends = None
        if title := re.search(r'title="([^"]+)"', fence[3]):
            found.append(Example("file", line, body, file=title[1]))
        elif language == "python":
            found.append(Example("python", line, body))
            python_ends = fence.end()
        elif language == "text" and follows_python:
            found[-1].expected = body
        elif language == "console":
            found += _commands(body, line)
    return found


def _commands(body, first_line):
    commands, continued = [], False
    for line, text in enumerate(body.splitlines(), first_line):
        if continued:
            commands[-1].source += "\n" + text
        elif text.startswith("$ "):
            commands.append(Example("console", line, text[2:]))
        else:
            assert commands, f"line {line}: a console block starts with `$ `; else use `sh`"
            commands[-1].expected += text + "\n"
            continue
        continued = text.endswith("\\")
    return commands


def first_missing(expected, printed):
    """The first expected line that was not printed in its turn."""
    rest = " ".join(printed.split())
    for line in expected.splitlines():
        for part in line.split("..."):
            text = " ".join(part.split())
            if text not in rest:
                return line
            rest = rest[rest.index(text) + len(text) :]
    return None


def run(name, page):
    """Run a page's examples in the working directory, with the process's environment."""
    namespace = {"__name__": "__main__"}
    for example in examples(page):
        place = f"{name}:{example.line}"
        if example.kind == "file":
            Path(example.file).write_text(example.source, encoding="utf-8")
            continue
        if example.kind == "python":
            code = compile("\n" * (example.line - 1) + example.source, name, "exec")
            with contextlib.redirect_stdout(io.StringIO()) as output:
                exec(code, namespace)
            printed = output.getvalue()
        else:
            done = subprocess.run(
                ["bash", "-o", "pipefail", "-c", example.source],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                timeout=120,
            )
            printed = done.stdout
            assert done.returncode == 0, f"{place}: `{example.source}` failed:\n{printed}"
        missing = first_missing(example.expected, printed)
        assert missing is None, f"{place} does not print\n{missing}\nIt prints:\n{printed}"
