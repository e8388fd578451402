"""The journal of records, and tokens."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _revision_column() -> sa.Column[int]:
    key = sa.ForeignKey("revisions.revision")
    return sa.Column("revision", sa.Integer, key, nullable=False, index=True)


def upgrade() -> None:
    head = op.create_table(
        "head",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("hash", sa.String(64), nullable=False),
        sa.Column("access_version", sa.BigInteger, nullable=False),
    )
    op.bulk_insert(head, [{"id": 1, "revision": 0, "hash": "", "access_version": 0}])
    op.create_table(
        "revisions",
        sa.Column("revision", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("time", sa.String(32), nullable=False),
        sa.Column("author", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("last_seq", sa.Integer, nullable=False),
        sa.Column("hash", sa.String(64), nullable=False),
    )
    op.create_table(
        "records",
        sa.Column("seq", sa.Integer, primary_key=True, autoincrement=False),
        _revision_column(),
        sa.Column("kind", sa.String(40), nullable=False),
        sa.Column("id", sa.String(100), nullable=False),
        sa.Column("date", sa.Date),
        sa.Column("subject", sa.String(200)),
        sa.Column("slot", sa.Integer, nullable=False),
        sa.Column("known", sa.Date),
        sa.Column("entry", sa.Text, nullable=False),
        sa.Column("derived", sa.Text, nullable=False),
        sa.Column("cache", sa.LargeBinary),
        sa.UniqueConstraint("kind", "id"),
    )
    op.create_table(
        "reports",
        sa.Column(
            "seq", sa.Integer, sa.ForeignKey("records.seq"), primary_key=True, autoincrement=False
        ),
        _revision_column(),
        sa.Column("summary", sa.Text, nullable=False),
        sa.Column("items", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "files",
        sa.Column("name", sa.String(250), primary_key=True),
        _revision_column(),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "tokens",
        sa.Column("hash", sa.String(64), primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("role", sa.String(20), nullable=False),
        sa.Column("owner", sa.Text),
        sa.Column("created", sa.String(32), nullable=False),
    )
