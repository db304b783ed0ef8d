# Each target installs what it needs on Debian; that takes root or sudo the first time.
HYPERCUBE_DEV ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/hypercube-planner-dev
BIN := $(HYPERCUBE_DEV)/venv/bin
ZIP := $(CURDIR)/dist/hypercube_planner-$(shell sed -n 's/^version=//p' metadata.txt).zip
export HYPERCUBE_DEV
export PYTHONDONTWRITEBYTECODE := 1
export QT_QPA_PLATFORM := offscreen

.PHONY: demo test lint test-system test-newer zip bench screenshots translations install

demo: zip
	$(BIN)/python tools/demo.py "$(ZIP)" build/demo

test: lint test-system test-newer

# mypy takes a package's name from its folder, so it gets a copy under the right one.
lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf build/typed && mkdir -p build/typed/hypercube_planner
	cp -r *.py engine plugin build/typed/hypercube_planner/
	cp tools/*.py benchmarks/*.py build/typed/
	cd build/typed && $(BIN)/mypy --config-file ../../pyproject.toml \
		--cache-dir $(HYPERCUBE_DEV)/mypy --explicit-package-bases hypercube_planner *.py

test-system: zip
	tools/install.sh spopt
	HYPERCUBE_ZIP="$(ZIP)" $(BIN)/python -m pytest -q

test-newer: zip
	tools/install.sh newer
	tools/in_newer_qgis.sh "$(ZIP)"

zip: install
	$(BIN)/python tools/build_zip.py dist

bench: install
	tools/install.sh spopt
	PYTHONPATH=tools $(BIN)/python benchmarks/run.py $(ONLY)

screenshots: zip
	$(BIN)/python tools/screenshots.py "$(ZIP)"

translations: install
	$(BIN)/python tools/translations.py

install:
	tools/install.sh system
