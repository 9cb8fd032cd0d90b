# A thin front for CMake and the scripts. Plain `make` only builds; every other target first
# installs what it lacks.

PROFILE ?= quick
OUT ?= results/latest
EXPERIMENTS ?= stock
CMAKE_ARGS ?=
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)

CONFIGURE = cmake --preset release $(CMAKE_ARGS) --log-level=WARNING >/dev/null
BUILD = cmake --build --preset release --parallel $(JOBS)
RUN = build/stringlab run --profile $(PROFILE)

.NOTPARALLEL:
.PHONY: build program corpora test test-sanitize test-package test-cluster lint fuzz experiments \
        bench regress baseline reference docs clean

build:
	@$(CONFIGURE)
	@$(BUILD) --target stringlab_program

program:
	@scripts/setup build
	@$(MAKE) --no-print-directory build

corpora:
	@scripts/corpora

test: corpora
	@scripts/setup build report test
	@$(CONFIGURE)
	@$(BUILD)
	ctest --preset release --parallel $(JOBS)

test-sanitize: corpora
	@scripts/setup build report test clang
	@cmake --preset sanitize $(CMAKE_ARGS) --log-level=WARNING >/dev/null
	@cmake --build --preset sanitize --parallel $(JOBS)
	ctest --preset sanitize --parallel $(JOBS)

test-package: program
	@scripts/setup report package
	tests/package/check

test-cluster: program
	@scripts/setup cluster
	tests/cluster/run

lint:
	@scripts/setup build report clang lint
	@$(CONFIGURE)
	scripts/lint

fuzz:
	@scripts/setup build clang
	tests/fuzz/run $(or $(SECONDS_EACH),60)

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

regress: program
	@scripts/regress $(if $(BASE),--base '$(BASE)') $(if $(FAIL),--fail)

baseline: program
	@scripts/regress --record

docs: program
	@scripts/setup report
	@scripts/docs

clean:
	rm -rf build build-*
