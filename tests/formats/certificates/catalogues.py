"""The sentences of certificates, and their catalogues. `make translations` runs this module.

It gives each catalogue an empty entry for every new sentence, and drops those that are gone.
Entries are sorted and carry no line numbers or dates, so that changes merge in git.
"""

import ast
import io
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

import pressure_scale
from pressure_scale.formats.certificates.language import TRANSLATED

PACKAGE = Path(pressure_scale.__file__).parent
HEADER = """\
# The wording of certificates, translated by a language model. See docs/certificates.md.
msgid ""
msgstr ""
"Language: {language}\\n"
"Content-Type: text/plain; charset=utf-8\\n"

"""


def calls(*names):
    """Each call of one of these functions, in the modules that word certificates."""
    for path in sorted(PACKAGE.rglob("*.py")):
        source = path.read_text("utf-8")
        if path.parent.name == "certificates" or "certificates.language" in source:
            for node in ast.walk(ast.parse(source)):
                if isinstance(node, ast.Call) and getattr(node.func, "id", None) in names:
                    yield f"{path.name}:{node.lineno}", node


def sentences():
    first = (call.args[0] for _, call in calls("say", "phrase"))
    return {one.value for one in first if isinstance(one, ast.Constant)}


def path_of(language):
    return PACKAGE / "formats/certificates/translations" / f"{language}.po"


def translations(language):
    with path_of(language).open("rb") as file:
        return {message.id: message.string for message in read_po(file) if message.id}


def written(language, translated):
    catalogue = Catalog()
    for sentence, translation in translated.items():
        catalogue.add(sentence, translation).flags.clear()
    file = io.BytesIO()
    write_po(file, catalogue, width=0, omit_header=True, sort_output=True)
    return HEADER.format(language=language) + file.getvalue().decode().rstrip() + "\n"


if __name__ == "__main__":
    needed = sentences()
    for language in TRANSLATED:
        known = translations(language)
        entries = {sentence: known.get(sentence, "") for sentence in needed}
        path_of(language).write_text(written(language, entries), "utf-8")
        print(f"{path_of(language).name}: {list(entries.values()).count('')} to translate")
