# A thin front for CMake and the scripts. Plain `make` only builds; every other target first
# installs what it lacks.

PROFILE ?= quick
OUT ?= results/latest
EXPERIMENTS ?= stock
FUZZ_SECONDS ?= 60
CMAKE_ARGS ?=
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)

CONFIGURE = scripts/configure --preset release $(CMAKE_ARGS)
CONFIGURE_SANITIZE = scripts/configure --preset sanitize $(CMAKE_ARGS)
BUILD = cmake --build --preset release --parallel $(JOBS)
RUN = build/stringlab run --profile $(PROFILE)

.NOTPARALLEL:
.PHONY: build program corpora test test-sanitize test-package test-cluster test-arm test-newer \
        lint fuzz experiments bench bench-harness bench-maps bench-search regress baseline \
        reference docs test-docs clean

build:
	@$(CONFIGURE)
	@$(BUILD) --target stringlab_program

program:
	@scripts/setup build
	@$(MAKE) --no-print-directory build

corpora:
	@scripts/corpora

test: corpora
	@scripts/setup build report test $(if $(CI),browser latex clang)
	@$(CONFIGURE)
	@$(BUILD)
	ctest --preset release --parallel $(JOBS)

test-sanitize: corpora
	@scripts/setup build report test clang $(if $(CI),browser latex)
	@$(CONFIGURE_SANITIZE)
	@cmake --build --preset sanitize --parallel $(JOBS)
	ctest --preset sanitize --parallel $(JOBS)

test-package: program
	@scripts/setup report package
	tests/package/check

test-cluster: program
	@scripts/setup cluster
	tests/cluster/run

test-arm: program
	@scripts/setup arm
	@$(BUILD) --target arm_write_cases
	tests/arm/run $(JOBS)

test-newer:
	@scripts/setup newer
	tests/newer/run

lint:
	@scripts/setup build report clang lint
	@scripts/configure --preset lint $(CMAKE_ARGS)
	scripts/lint

fuzz:
	@scripts/setup build clang
	@$(CONFIGURE_SANITIZE)
	@cmake --build --preset sanitize --parallel $(JOBS) --target fuzz_parsers fuzz_readers
	tests/fuzz/run $(FUZZ_SECONDS)

# The report is written whatever fails before it.
experiments: corpora
	@scripts/setup build report
	@$(MAKE) --no-print-directory build
	@status=0; \
	$(RUN) --out $(OUT) $(if $(RESUME),--resume) $(EXPERIMENTS) || status=$$?; \
	[ $$status -le 1 ] || exit $$status; \
	verdicts=$$(build/stringlab claims --brief --out $(OUT)) || status=$$?; \
	page=$$(scripts/report $(OUT)) || status=$$?; \
	printf '\n%s\n\n%s\n' "$$verdicts" "$$page"; \
	exit $$status

bench: corpora
	@scripts/setup build report
	@$(MAKE) --no-print-directory build
	$(RUN) --out results/bench $(if $(RESUME),--resume) bench
	@scripts/report results/bench

bench-harness: program corpora
	@$(BUILD) --target stringlab_benchmarks
	@build/stringlab generate --corpus ecoli >build/ecoli.txt
	build/stringlab_benchmarks build/ecoli.txt

MAPS = fastest-where mismatch-map
bench-maps: program
	for run in 1 2 3 4 5; do $(RUN) --out build/maps/$$run $(MAPS) >/dev/null || exit; done
	experiments/bench/maps build/maps/*

bench-search: program corpora
	@scripts/setup search-peers
	experiments/bench/search

regress: program
	@scripts/regress $(if $(BASE),--base '$(BASE)') $(if $(FAIL),--fail)

baseline: program
	@scripts/regress --record

reference: program corpora
	@scripts/setup report
	scripts/reference
	@scripts/python -B scripts/docs

docs: program corpora
	@scripts/setup report
	@scripts/python -B scripts/docs

test-docs: program corpora
	@scripts/setup report
	scripts/python -B scripts/docs --check

clean:
	rm -rf build build-*
