"""The journal of records, access and webhooks."""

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
    _access()
    _webhooks()


def _access() -> None:
    op.create_table(
        "tokens",
        sa.Column("id", sa.String(100), primary_key=True),
        sa.Column("hash", sa.String(64), nullable=False, unique=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("role", sa.String(20), nullable=False),
        sa.Column("owner", sa.Text),
        sa.Column("expires", sa.String(32)),
        sa.Column("created", sa.String(32), nullable=False),
        sa.Column("created_by", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("revoked", sa.String(32)),
        sa.Column("revoked_by", sa.Text),
        sa.Column("revoked_reason", sa.Text),
    )
    op.create_table(
        "sessions",
        sa.Column("hash", sa.String(64), primary_key=True),
        sa.Column(
            "token", sa.String(100), sa.ForeignKey("tokens.id", ondelete="CASCADE"), nullable=False
        ),
        sa.Column("kind", sa.String(20), nullable=False),
        sa.Column("expires", sa.String(32), nullable=False),
    )
    op.create_table(
        "failed_sign_ins",
        sa.Column("address", sa.String(100), nullable=False, index=True),
        sa.Column("time", sa.String(32), nullable=False),
    )


def _webhooks() -> None:
    op.create_table(
        "webhooks",
        sa.Column("id", sa.String(100), primary_key=True),
        sa.Column("url", sa.Text, nullable=False),
        sa.Column("kinds", sa.Text),
        sa.Column("secret", sa.Text, nullable=False),
        sa.Column("created", sa.String(32), nullable=False),
        sa.Column("created_by", sa.Text, nullable=False),
        sa.Column("reason", sa.Text),
        sa.Column("removed", sa.String(32)),
        sa.Column("removed_by", sa.Text),
        sa.Column("removed_reason", sa.Text),
    )
    op.create_table(
        "outbox",
        sa.Column("webhook", sa.String(100), sa.ForeignKey("webhooks.id"), primary_key=True),
        sa.Column(
            "seq", sa.Integer, sa.ForeignKey("records.seq"), primary_key=True, autoincrement=False
        ),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("due", sa.String(32), index=True),
        sa.Column("delivered", sa.String(32)),
        sa.Column("error", sa.Text),
    )
