PYTHON ?= $(shell python3.11 -c '' 2>/dev/null && echo python3.11 || echo python3)
BIN := .venv/bin
PIP := $(BIN)/python -m pip install -qq --disable-pip-version-check
# Many tests wait for a process, so three keep two cores busy.
PYTEST := $(BIN)/pytest --numprocesses 3 --dist worksteal

# A setting that does not load counts as a token, so that `parasolka run` explains it.
HAS_NO_TOKEN := $(BIN)/python 2>/dev/null -c \
	'from bot.settings import load_settings; raise SystemExit(bool(load_settings().bot_token))'

.PHONY: run test test-quick test-postgres lint catalogues benchmark

# The bot on Telegram if a token is set, in the environment or in .env; otherwise the demo.
run: .venv/runtime.installed
	@if $(HAS_NO_TOKEN); then exec $(BIN)/parasolka demo; else exec $(BIN)/parasolka run; fi

test: .venv/dev.installed
	$(PYTEST)

test-quick: .venv/dev.installed
	$(PYTEST) -m "not slow"

test-postgres: .venv/dev.installed
	$(PYTEST) --postgres

lint: .venv/dev.installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

# Brings locales/uk/*.po up to date with the strings in the code.
catalogues: .venv/runtime.installed
	$(BIN)/python -m locales.sync

benchmark: .venv/dev.installed
	$(BIN)/python -m benchmarks.throughput

.venv/runtime.installed: requirements/runtime.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "Parasolka needs Python 3.11 or later: make PYTHON=/path/to/python" >&2; exit 1; }
	@echo "Installing Parasolka into .venv; the first time takes about a minute."
	@$(PYTHON) -m venv .venv
	@$(PIP) --requirement requirements/runtime.txt
	@$(PIP) --no-deps --editable .
	@touch $@

.venv/dev.installed: requirements/dev.txt .venv/runtime.installed
	@echo "Installing the test tools into .venv."
	@$(PIP) --requirement requirements/dev.txt
	@touch $@
