VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
PKG ?= ./...
LINT = go tool -modfile=.ci/tools/go.mod golangci-lint

EDITOR_BUNDLE = web/static/vendor/editor.js
MATH_BUNDLE = web/static/vendor/math.js
BUNDLE = npx esbuild $< --bundle --minify --format=esm --loader:.css=text --log-level=warning --outfile=$@
# nomsgpack leaves out a part of Gin that is not used, and that would take 6 MB.
COMPILE = CGO_ENABLED=1 go build -trimpath -tags nomsgpack -ldflags "-s -X main.stamp=$(VERSION)"
RELEASE = kmpjudge-$(subst /,-,$(VERSION))-$(shell go env GOOS)-$(shell go env GOARCH)

.PHONY: build editor bundles dist run test lint format bench

build: editor
	$(COMPILE) -o bin/kmpjudge ./cmd/kmpjudge

# Only the code editor and typeset maths need npm. Without it, programs are typed in a plain text box, and maths shows as TeX.
editor:
	@if ! command -v npm >/dev/null || ! $(MAKE) -s bundles; then \
		echo "Building without the code editor and typeset maths, which need Node.js and npm."; fi

bundles: $(EDITOR_BUNDLE) $(MATH_BUNDLE)

$(EDITOR_BUNDLE): web/editor/codemirror.js web/editor/marks.js node_modules/.package-lock.json
	$(BUNDLE)

$(MATH_BUNDLE): web/editor/temml.js node_modules/.package-lock.json
	$(BUNDLE)

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund --ignore-scripts --loglevel=error

# Unlike build, this does not go on without the bundles.
dist:
	@command -v npm >/dev/null && $(MAKE) -s bundles || \
		{ echo "No archive was made: it must hold the code editor and typeset maths, which need Node.js and npm." >&2; exit 1; }
	rm -rf dist/$(RELEASE)
	mkdir -p dist/$(RELEASE)/deploy
	$(COMPILE) -o dist/$(RELEASE)/kmpjudge ./cmd/kmpjudge
	cp -R README.md docs dist/$(RELEASE)
	cp deploy/*.service deploy/*.apparmor dist/$(RELEASE)/deploy
	deploy/notices.sh >dist/$(RELEASE)/THIRD-PARTY.txt
	chmod -R a+rX,go-w dist/$(RELEASE)
	tar -C dist --owner=0 --group=0 --numeric-owner -czf dist/$(RELEASE).tar.gz $(RELEASE)
	rm -r dist/$(RELEASE)
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) $(RELEASE).tar.gz >$(RELEASE).tar.gz.sha256
	@echo "Wrote dist/$(RELEASE).tar.gz"

# make run ARGS="--addr 0.0.0.0:8080"
run: build
	@exec bin/kmpjudge serve $(ARGS)

test: editor
	go test $(TESTFLAGS) $(PKG)

lint:
	go vet $(PKG)
	$(LINT) run --allow-serial-runners $(PKG)

format:
	$(LINT) fmt

bench:
	go test -run '^$$' -bench . -benchtime 1x -timeout 30m $(PKG)
