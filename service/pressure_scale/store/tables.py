"""The tables, as the migrations make them. No row of the journal is ever updated."""

from sqlalchemy import (
    BigInteger,
    Column,
    Date,
    ForeignKey,
    Integer,
    LargeBinary,
    MetaData,
    String,
    Table,
    Text,
    UniqueConstraint,
)

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
    }
)

# One row. Writers lock it to take turns, and readers see from it whether they are up to date.
head = Table(
    "head",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("revision", Integer, nullable=False),
    Column("hash", String(64), nullable=False),
    Column("access_version", BigInteger, nullable=False),
)

# Times are ISO 8601 text in UTC, which every database gives back to the letter for hashing.
revisions = Table(
    "revisions",
    metadata,
    Column("revision", Integer, primary_key=True, autoincrement=False),
    Column("time", String(32), nullable=False),
    Column("author", Text, nullable=False),
    Column("reason", Text),
    Column("last_seq", Integer, nullable=False),
    Column("hash", String(64), nullable=False),
    Column("hash_version", Integer, nullable=False, server_default="1"),
    Column("author_id", String(100)),
)

records = Table(
    "records",
    metadata,
    Column("seq", Integer, primary_key=True, autoincrement=False),
    Column("revision", ForeignKey("revisions.revision"), nullable=False, index=True),
    Column("kind", String(40), nullable=False),
    Column("id", String(100), nullable=False),
    Column("date", Date),
    Column("subject", String(200)),
    Column("slot", Integer, nullable=False),
    Column("known", Date),
    Column("entry", Text, nullable=False),
    Column("derived", Text, nullable=False),
    Column("cache", LargeBinary),
    Column("version", Integer, nullable=False, server_default="1"),
    UniqueConstraint("kind", "id"),
)

reports = Table(
    "reports",
    metadata,
    Column("seq", ForeignKey("records.seq"), primary_key=True, autoincrement=False),
    Column("revision", ForeignKey("revisions.revision"), nullable=False, index=True),
    Column("summary", Text, nullable=False),
    Column("items", LargeBinary, nullable=False),
)

files = Table(
    "files",
    metadata,
    Column("name", String(250), primary_key=True),
    Column("revision", ForeignKey("revisions.revision"), nullable=False, index=True),
    Column("content", LargeBinary, nullable=False),
)

# The tables below are no part of the journal, and writing to them makes no revision.
tokens = Table(
    "tokens",
    metadata,
    Column("id", String(100), primary_key=True),
    Column("hash", String(64), nullable=False, unique=True),
    Column("name", Text, nullable=False),
    Column("role", String(20), nullable=False),
    Column("owner", Text),
    Column("expires", String(32)),
    Column("created", String(32), nullable=False),
    Column("created_by", Text, nullable=False),
    Column("reason", Text),
    Column("revoked", String(32)),
    Column("revoked_by", Text),
    Column("revoked_reason", Text),
)

sessions = Table(
    "sessions",
    metadata,
    Column("hash", String(64), primary_key=True),
    Column("token", ForeignKey("tokens.id", ondelete="CASCADE"), nullable=False),
    Column("kind", String(20), nullable=False),
    Column("expires", String(32), nullable=False),
)

failed_sign_ins = Table(
    "failed_sign_ins",
    metadata,
    Column("address", String(100), nullable=False, index=True),
    Column("time", String(32), nullable=False),
)

webhooks = Table(
    "webhooks",
    metadata,
    Column("id", String(100), primary_key=True),
    Column("url", Text, nullable=False),
    Column("kinds", Text),
    Column("secret", Text, nullable=False),
    Column("created", String(32), nullable=False),
    Column("created_by", Text, nullable=False),
    Column("reason", Text),
    Column("removed", String(32)),
    Column("removed_by", Text),
    Column("removed_reason", Text),
)

outbox = Table(
    "outbox",
    metadata,
    Column("webhook", ForeignKey("webhooks.id"), primary_key=True),
    Column("seq", ForeignKey("records.seq"), primary_key=True, autoincrement=False),
    Column("attempts", Integer, nullable=False),
    Column("due", String(32), index=True),
    Column("delivered", String(32)),
    Column("error", Text),
)

# `header` is a digest of a table's kind and all its headings.
remembered_columns = Table(
    "remembered_columns",
    metadata,
    Column("header", String(64), primary_key=True),
    Column("letter", String(2), primary_key=True),
    Column("heading", Text, nullable=False),
    Column("setting", Text, nullable=False),
    Column("time", String(32), nullable=False),
    Column("author", Text, nullable=False),
)
