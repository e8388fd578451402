"""Alembic's entry point. `pressure_scale.store.database.migrate` hands over the connection."""

from alembic import context

from pressure_scale.store.tables import metadata

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata,
    render_as_batch=True,
    transactional_ddl=True,
)
with context.begin_transaction():
    context.run_migrations()
