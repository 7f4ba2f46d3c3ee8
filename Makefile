PYTHON ?= python3
BIN := .venv/bin
DEMO := build/demo
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lint bench docs clean

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-%: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@

demo: export TUNNELCHECK_PASSPHRASE := throwaway
demo: .venv/installed
	rm -rf $(DEMO)
	$(BIN)/tunnelcheck new wijkertunnel $(DEMO)
	$(BIN)/tunnelcheck keygen --name Author -o $(DEMO)/author.p12
	$(BIN)/tunnelcheck report $(DEMO)/project.yaml -o $(DEMO)/wijkertunnel.pdf --key $(DEMO)/author.p12
	$(BIN)/tunnelcheck verify $(DEMO)/wijkertunnel.pdf --trust $(DEMO)/author.pem

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

test: lint
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --quiet --numprocesses auto --dist loadfile

bench: .venv/installed-bench
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m tests.benchmarks

docs: .venv/installed-dev
	$(BIN)/python -m tests.generated_docs

clean:
	rm -rf .venv build
