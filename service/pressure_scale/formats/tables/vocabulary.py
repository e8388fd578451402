"""The words of tables that are not the names of columns: synonyms, labels, and yes and no."""

import re
import unicodedata


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


_SYNONYMS = {
    word: meaning
    for meaning, others in {
        "reference": "ref standard std referenz référence referencia",
        "test": "dut uut prüfling",
        "temperature": "t temp temperatur température temperatura",
        "pressure": "p druck pression presión",
        "area": "a ap ae aeff fläche querschnitt querschnittsfläche aire área",
        "mass": "masse masa",
        "density": "rho ρ dichte densidad",
        "date": "datum fecha",
        "pieces": "weights masses load",
        "u": "uncertainty unc uncert unsicherheit messunsicherheit incertitude incertidumbre",
        "rel": "relative",
        "absolute": "abs",
        "gauge": "gage",
        "nominal": "nom nennwert",
        "conventional": "conv",
        "correction": "corr deviation error",
        "unit": "units einheit unité unidad",
        "": "of in the effective eff expanded erweiterte effektive wirksame efectiva",
    }.items()
    for word in others.split()
}
NOTES = _set(
    "note notes comment comments remark remarks description bemerkung bemerkungen kommentar "
    "remarque remarques observaciones notas"
)
LABELS = _set(
    "series serie run cycle number no nr n point index step row time direction rotation operator"
)
"""Of columns that number the rows, or that tell how they were measured."""
NOMINALS = _set("nominal pressure area mass value pieces force size test reference gauge")
"""Of nominal values that no result rests on."""
DIRECTIONS = _set(
    "up down rising falling increasing decreasing ascending descending cw ccw auf ab ↑ ↓ + -"
)
BLANK = _set("- – — n/a na null none") | {""}
YES = _set("yes y true t x 1 ja j wahr oui vrai sí si sim verdadero vero tak да 是 ✓ ✔ ☑")
NO = _set(
    "no n false f 0 nein falsch non faux falso não nee onwaar nej nei ei nie ne nem hayır нет ложь "
    "否 いいえ ☐"
)
KEPT = _set("ok okay good keep kept use used valid include included") | {"not excluded"}
"""What a column of exclusions says of a row that is not excluded."""

_SUMMARIES = (
    r"(?:sub|grand )?total|sum|summe|mean|average|avg|ave|median|mittel(?:wert)?|moyenne|"
    r"promedio|media|média|st(?:d|andard)?\.? ?dev(?:iation)?|s\.?d"
)
SUMMARY = re.compile(rf"(?:{_SUMMARIES})\.?(?: (?:value|mass|area))?:?", re.IGNORECASE)
SUMMARY_WORD = re.compile(
    rf"\b(?:{_SUMMARIES})\b|^(?:min|max)(?:imum)?\W*$|^[Ø⌀Σ]|x̄", re.IGNORECASE
)
SECTION = re.compile(
    rf"(?:(?:series|serie|run|cycle|page|seite)\W*[0-9]+(?: ?(?:of|/) ?[0-9]+)?|\W"
    rf"|{'|'.join(sorted(word for word in DIRECTIONS if word.isalpha()))}|pressure|continued)+",
    re.IGNORECASE,
)
"""A line between the rows that begins no other gauge and no other day."""
OTHER_SUBJECT = re.compile(
    r"\W*(?:(?:test )?gauge|dut|uut|serial|s/n|date)\b|\W*[0-9]{4}-[0-9]{2}-[0-9]{2}", re.IGNORECASE
)


def words(name: str) -> tuple[str, ...]:
    """A name without its case, punctuation, synonyms and order of words."""
    name = unicodedata.normalize("NFC", name).casefold().replace("₀", "0")
    name = re.sub(r"(?:standard|std)[\W_]+unc", "unc", name)
    found = (_SYNONYMS.get(word, word) for word in re.findall(r"[^\W_]+|[%‰°℃℉*×]", name))
    return tuple(sorted(filter(None, found)))
