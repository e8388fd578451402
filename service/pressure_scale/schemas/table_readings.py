"""How a table was read: what each column means, and what was left out."""

from typing import Literal

from pydantic import Field

from pressure_scale.schemas.base import Answer

SKIP = "skip"
"""In `columns`: leave the column out."""
AUTO = "auto"
"""In `columns`: go by the column's heading, and forget what was set before."""
SetBy = Literal["heading", "request", "remembered"]


class ColumnAsRead(Answer):
    column: str = Field(description="Its letter, as in a spreadsheet.")
    heading: str
    meaning: str | None = Field(description="null if it is left out.")
    unit: str | None = Field(description="null if it needs none, or each cell has its own.")
    k: float | None = Field(description="The coverage factor that an uncertainty is divided by.")
    remark: str | None = Field(description='What else was read, such as "absolute mode".')
    left_out: str | None = Field(description="The reason, if it is not read.")
    set_by: SetBy
    setting: str | None = Field(description="What `columns` said of it, now or earlier.")


class RowAsRead(Answer):
    row: int
    cells: dict[str, str] = Field(description="By the column's letter, without the blank ones.")
    left_out: str | None = Field(description="The reason, if it is not read.")


class TableAsRead(Answer):
    kind: str = Field(description="What its rows are, such as points or pieces.")
    sheet: str | None
    other_sheets: list[str] = Field(description="They are not read.")
    header_row: int
    columns: list[ColumnAsRead]
    rows_read: int
    rows_left_out: int
    rows: list[RowAsRead] = Field(
        description="The first 50 that are read, and up to 1,000 that are left out."
    )
    meanings: list[str] = Field(description="What `columns` can set a column to.")
