"""The tables, as the migrations make them. Only `head` and `tokens` are ever updated."""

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

tokens = Table(
    "tokens",
    metadata,
    Column("hash", String(64), primary_key=True),
    Column("name", Text, nullable=False),
    Column("role", String(20), nullable=False),
    Column("owner", Text),
    Column("created", String(32), nullable=False),
)
