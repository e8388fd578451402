"""What users have said that the columns under a header are."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "remembered_columns",
        sa.Column("header", sa.String(64), nullable=False),
        sa.Column("letter", sa.String(2), nullable=False),
        sa.Column("heading", sa.Text, nullable=False),
        sa.Column("setting", sa.Text, nullable=False),
        sa.Column("time", sa.String(32), nullable=False),
        sa.Column("author", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("header", "letter", name="pk_remembered_columns"),
    )
