import asyncio
from contextlib import closing

import pytest

from pressure_scale.store.database import is_sqlite
from pressure_scale.store.heads import head_reader
from tests.support.entries import gauge


def test_the_quick_reading_is_the_head_after_each_write_and_after_a_break(api, lab):
    async def read_on(reader):
        for number in range(3):
            api.write("gauges", gauge(f"G{number}"))
            heads = await asyncio.gather(*(reader.read() for _ in range(5)))
            assert heads == [lab.snapshot().head] * 5
        if is_sqlite(lab.engine):
            return
        cancelled = asyncio.create_task(reader.read())
        with lab.engine.begin() as connection:
            connection.exec_driver_sql("LOCK TABLE head")
            await asyncio.sleep(0.01)
            cancelled.cancel()
            with pytest.raises(asyncio.CancelledError):
                await cancelled
        api.write("gauges", gauge("N"))
        assert await reader.read() == lab.snapshot().head

    with closing(head_reader(lab.engine)) as reader:
        asyncio.run(read_on(reader))
