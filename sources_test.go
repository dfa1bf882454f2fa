package kmpjudge

import (
	"io/fs"
	"os/exec"
	"strings"
	"testing"
	"testing/fstest"
)

func TestEveryFileThatAWorkerJudgesWithIsInTheFingerprint(t *testing.T) {
	const files = `{{if and .Module .Module.Main}}{{$p := .ImportPath}}
		{{range .GoFiles}} {{$p}}/{{.}}{{end}} {{range .CgoFiles}} {{$p}}/{{.}}{{end}}
		{{range .EmbedFiles}} {{$p}}/{{.}}{{end}}{{end}}`
	listed, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", files, "./internal/judge/cluster").Output()
	if err != nil || !strings.Contains(string(listed), "internal/task/task.go") {
		t.Fatalf("go list: %v\n%s", err, listed)
	}
	for path := range strings.FieldsSeq(string(listed)) {
		path = strings.TrimPrefix(path, "kmpjudge/")
		if _, err := fs.Stat(sources, path); err != nil && path != "sources.go" {
			t.Errorf("%s is not embedded in sources.go", path)
		}
	}
}

func TestTheFingerprintChangesWithAllButTests(t *testing.T) {
	base := fstest.MapFS{"task/rule.go": {Data: []byte("a")}}
	for path, changes := range map[string]bool{
		"task/rule.go": true, "task/new.go": true, "kit/launch.py": true,
		"task/rule_test.go": false, "task/testdata/input": false,
	} {
		edited := fstest.MapFS{"task/rule.go": base["task/rule.go"]}
		edited[path] = &fstest.MapFile{Data: []byte("b")}
		if got := fingerprint(edited) != fingerprint(base); got != changes {
			t.Errorf("writing %s changes the fingerprint: %t", path, got)
		}
	}
}

func BenchmarkFingerprint(b *testing.B) {
	for b.Loop() {
		fingerprint(sources)
	}
}
