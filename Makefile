PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
INSTALLED_DEV := .venv/installed-dev
# uv is much quicker, and pip is always there.
PIP := $(if $(shell command -v uv),uv pip install --quiet --python $(BIN)/python,$(BIN)/python -m pip install --quiet)

# Without cached bytecode every start of the service compiles its libraries anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: screenshots run install test lint bench

run: $(INSTALLED)
	$(BIN)/pressure-scale serve --demo $(ARGS)

install: $(INSTALLED_DEV)

test: $(INSTALLED_DEV)
	$(BIN)/pytest -q -n 3 --dist worksteal $(ARGS)

lint: $(INSTALLED_DEV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(INSTALLED_DEV)
	$(BIN)/python -m benchmarks.speed $(ARGS)

screenshots: $(INSTALLED_DEV)
	$(BIN)/python -m docs.screenshots

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml | $(BIN)/python
	$(PIP) -e .
	touch $@

$(INSTALLED_DEV): pyproject.toml | $(BIN)/python
	$(PIP) -e ".[dev]"
	touch $@ $(INSTALLED)
