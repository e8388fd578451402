"""Versions of records and of their hashes, and an author's lasting id.

Rows that are there already get version 1, and nothing that their hashes cover is touched.
"""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    for table, name in (("records", "version"), ("revisions", "hash_version")):
        op.add_column(table, sa.Column(name, sa.Integer, nullable=False, server_default="1"))
    op.add_column("revisions", sa.Column("author_id", sa.String(100)))
