"""Views of the journal for reporting tools, as docs/sql.md describes them.

A view is never out of step and costs a write nothing. These read rows of both versions, and so
repeat the few defaults of version 1 that they need. Each joins two tables or more, which also
makes PostgreSQL refuse to write through it.
"""

from alembic import op

revision = "0003"
down_revision = "0002"

RECORDS = "records r JOIN revisions v ON v.revision = r.revision"
WRITTEN = "r.revision AS revision, v.time AS recorded_at, v.author AS recorded_by"


def _is_sqlite() -> bool:
    return op.get_bind().dialect.name == "sqlite"


def _text(column: str, *path: str | int) -> str:
    if _is_sqlite():
        steps = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
        return f"json_extract({column}, '${steps}')"
    return f"(CAST({column} AS json) #>> '{{{','.join(map(str, path))}}}')"


def _number(column: str, *path: str | int) -> str:
    return f"CAST({_text(column, *path)} AS DOUBLE PRECISION)"


def _length(column: str, name: str) -> str:
    if _is_sqlite():
        return f"json_array_length({column}, '$.{name}')"
    return f"json_array_length({column} -> '{name}')"


def _withdrawn() -> str:
    """A withdrawal that is undone takes its replacement along. An undoing is never undone."""
    target, replacement = _text("w.entry", "record"), _text("w.derived", "replacement")
    withdrawals = f"FROM records w WHERE w.kind = 'changes' AND {target} IS NOT NULL"
    undone = f"'changes/' || w.id IN (SELECT {target} {withdrawals})"
    out = f"SELECT CASE WHEN {undone} THEN COALESCE({replacement}, '') ELSE {target} END"
    return f"r.kind || '/' || r.id IN ({out} {withdrawals}) AS withdrawn"


def _gauges() -> str:
    fields = f"COALESCE({_text('u.derived', 'details')}, r.entry)"
    names: tuple[str, ...] = ("role", "owner", "serial", "name", "medium")
    names += ("manufacturer", "model", "asset_number", "site", "part_of")
    return f"""
        SELECT r.id AS id, {", ".join(f"{_text(fields, name)} AS {name}" for name in names)},
            COALESCE({_text(fields, "instrument")}, 'piston-gauge') AS instrument,
            {_number(fields, "range", 0)} AS range_low, {_number(fields, "range", 1)} AS range_high,
            {_number(fields, "t_ref")} AS t_ref, {_withdrawn()}, {WRITTEN}
        FROM {RECORDS}
        LEFT JOIN (
            SELECT subject, MAX(seq) AS seq FROM records
            WHERE kind = 'changes' AND {_text("entry", "kind")} = 'gauge-update' GROUP BY subject
        ) newest ON newest.subject = r.id
        LEFT JOIN records u ON u.seq = newest.seq
        WHERE r.kind = 'gauges'"""


def _calibrations() -> str:
    inverse, a0, linear, square = (
        f"CASE WHEN r.version = 1 THEN {_number('r.derived', 'issued', index)} "
        f"ELSE {_number('r.derived', 'issued', 'curve', name)} END"
        for index, name in enumerate(("inverse", "a0", "linear", "square"))
    )
    return f"""
        SELECT r.id AS id, r.subject AS gauge, r.date AS date, {a0} AS a0, {linear} / {a0} AS b1,
            {square} / {a0} AS b2, 0.0 - {inverse} AS tare, {_text("r.derived", "model")} AS model,
            {_withdrawn()}, {WRITTEN}
        FROM {RECORDS} WHERE r.kind = 'calibrations'"""


def _crossfloats() -> str:
    each = "json_each(r.entry, '$.crossfloats') c"
    if not _is_sqlite():
        each = (
            "LATERAL (SELECT value, ordinality - 1 AS key FROM json_array_elements("
            "CAST(r.entry AS json) -> 'crossfloats') WITH ORDINALITY) c"
        )
    counts = (
        f"CASE WHEN {_text('c.value', name)} IS NOT NULL THEN {_length('c.value', name)} END"
        for name in ("points", "observations")
    )
    return f"""
        SELECT r.id AS calibration, c.key AS number, r.subject AS gauge, r.date AS date,
            {_text("c.value", "reference")} AS reference,
            COALESCE({_text("c.value", "mode")}, 'gauge') AS mode,
            COALESCE({_text("c.value", "transfers")}, 'area') AS transfers,
            COALESCE({", ".join(counts)}, 0) AS points, {_withdrawn()}
        FROM {RECORDS}, {each} WHERE r.kind = 'calibrations'"""


def _certificates() -> str:
    first, replacing = (_text("r.derived", "calibrations", index) for index in (0, 1))
    return f"""
        SELECT r.id AS id, r.subject AS gauge, c.kind AS kind, c.id AS calibration,
            COALESCE({_text("r.derived", "number")}, r.id) AS number,
            {_text("r.derived", "issued")} AS issued,
            {_text("r.derived", "authorized_by")} AS authorized_by,
            {_number("r.derived", "result", "a0")} AS a0,
            {_number("r.derived", "result", "b1")} AS b1, {_number("r.derived", "k")} AS k,
            {_text("r.entry", "reason")} AS reason, {_text("r.derived", "amends")} AS amends,
            later.id AS amended_by, voiding.seq IS NOT NULL AS void,
            {_text("voiding.entry", "reason")} AS void_reason, {WRITTEN}
        FROM {RECORDS}
        LEFT JOIN records c ON c.seq = CAST(COALESCE({replacing}, {first}) AS INTEGER)
        LEFT JOIN (
            SELECT MIN(id) AS id, {_text("derived", "amends")} AS amends FROM records
            WHERE kind = 'certificates' GROUP BY 2
        ) later ON later.amends = r.id
        LEFT JOIN records voiding ON voiding.kind = 'certificate-voidings'
            AND voiding.subject = r.subject AND {_text("voiding.entry", "certificate")} = r.id
        WHERE r.kind = 'certificates'"""


def _changes() -> str:
    return f"""
        SELECT r.id AS id, {_text("r.entry", "kind")} AS kind, g.id AS gauge, r.date AS date,
            {_text("r.entry", "reason")} AS reason, {_number("r.entry", "shift")} AS shift,
            {_text("r.entry", "mass_set")} AS mass_set, {_text("r.entry", "record")} AS record,
            {_text("r.derived", "replacement")} AS replacement, {_withdrawn()}, {WRITTEN}
        FROM {RECORDS} LEFT JOIN records g ON g.kind = 'gauges' AND g.id = r.subject
        WHERE r.kind = 'changes'"""


def upgrade() -> None:
    for query in (_gauges, _calibrations, _crossfloats, _certificates, _changes):
        op.execute(f"CREATE VIEW {query.__name__.lstrip('_')} AS {query()}")
