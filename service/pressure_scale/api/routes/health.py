"""Routes that need no token."""

from fastapi import APIRouter

router = APIRouter(tags=["Operation"], generate_unique_id_function=lambda route: route.name)


@router.get("/healthz")
async def get_health() -> dict[str, str]:
    """Answers for as long as the process runs."""
    return {"status": "ok"}
