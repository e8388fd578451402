"""`python -m pressure_scale`, for where scripts are not on the path."""

from pressure_scale.cli.main import main

main()
