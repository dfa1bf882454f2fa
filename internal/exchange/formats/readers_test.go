package formats_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/formats"
	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/judge/compare"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// folder has each file's content by its path.
type folder map[string]string

func (f folder) with(changes folder) folder {
	changed := maps.Clone(f)
	maps.Copy(changed, changes)
	return changed
}

func (f folder) archive() archive.Archive {
	files := archive.Archive{Files: map[string][]byte{}}
	for name, content := range f {
		files.Files[name] = []byte(content)
	}
	return files
}

func (f folder) readAs(t *testing.T, format string) []problemfile.Result {
	t.Helper()
	name, results := formats.Read(f.archive(), toolchain.Languages())
	if name != format {
		t.Fatalf("recognised as %q, want %s", name, format)
	}
	return results
}

// problem wants one problem with no errors.
func (f folder) problem(t *testing.T, format string) problemfile.Result {
	t.Helper()
	results := f.readAs(t, format)
	if len(results) != 1 || len(results[0].Errors) > 0 {
		t.Fatalf("got %d problems, and the errors %q", len(results), results[0].Errors)
	}
	return results[0]
}

func equal[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func contains(t *testing.T, got any, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(fmt.Sprint(got), part) {
			t.Errorf("%q is not in %q", part, fmt.Sprint(got))
		}
	}
}

func testsIn(r problemfile.Result) (tests []string) {
	for _, test := range r.Tests {
		tests = append(tests, fmt.Sprintf("%s %s %s>%s", test.Use, test.Name, test.Input, test.Answer))
	}
	return tests
}

func filesIn(r problemfile.Result) folder {
	files := folder{}
	for _, file := range r.Files {
		files[file.Path] = string(file.Content)
	}
	return files
}

func TestEachJudgesDefaultComparison(t *testing.T) {
	const answer = "Yes 1\n2\n"
	flags := [][]string{
		fpsFile(fpsTest).problem(t, "FPS").Problem.Flags,
		hydroFolder.problem(t, "Hydro").Problem.Flags,
		dmojFolder.problem(t, "DMOJ").Problem.Flags,
	}
	for output, want := range map[string][3]bool{
		"Yes 1 \r\n2": {true, true, true}, "Yes 1\n2\n\n\n": {true, true, true}, "yes 1\n2\n": {}, "Yes 1 2\n": {},
		"Yes\n1\n2\n": {}, "Yes  1\n2\n": {2: true}, "\nYes 1\n\n2\n": {2: true}, "Yes 1\n 2\n": {2: true},
	} {
		var got [3]bool
		for i := range got {
			rules, err := compare.Parse(flags[i])
			got[i] = err == nil && rules.Difference(answer, output) == ""
		}
		if got != want {
			t.Errorf("%q is accepted by %v, want %v", output, got, want)
		}
	}
}

func TestAnExportKeepsWhatKattisHasNoWordFor(t *testing.T) {
	for _, original := range []problemfile.Result{
		hydroFolder.problem(t, "Hydro"), fpsFile(fpsTest+fpsChecker).problem(t, "FPS"),
	} {
		original.Tests[0].Flags = []string{"line_break_sensitive"}
		for _, format := range []kattis.Format{kattis.Legacy, kattis.Current} {
			written, _, err := kattis.Write(original.Package, format, toolchain.Languages())
			equal(t, err, nil)
			for name, content := range written.Files {
				if strings.HasSuffix(name, ".yaml") && strings.Contains(string(content), "inner_space") {
					t.Errorf("%s has a flag that other judges refuse", name)
				}
			}
			_, again := formats.Read(written, toolchain.Languages())
			equal(t, again[0].Problem.Flags, original.Problem.Flags)
			equal(t, again[0].Tests[0].Flags, original.Tests[0].Flags)
			equal(t, again[0].Problem.Checker.Hash(), original.Problem.Checker.Hash())
		}
	}
}

// checkResults holds that files are refused in words, or give problems that can be judged and stored.
func checkResults(t *testing.T, f folder) {
	_, results := formats.Read(f.archive(), toolchain.Languages())
	if len(results) == 0 {
		t.Fatal("there is neither a problem nor an error")
	}
	for _, r := range results {
		if len(r.Errors) > 0 {
			continue
		}
		p := r.Problem
		if _, err := compare.Parse(p.Flags); err != nil || p.Title == "" || len(r.Tests) == 0 ||
			p.Limits.CPUMillis < 0 || p.Limits.MemoryMiB < 0 || len(filesIn(r)) != len(r.Files) {
			t.Fatalf("got %+v, %v", r, err)
		}
		if p.StatementFormat == model.HTMLStatement && strings.Contains(string(problemfile.RenderStatement(p)), "<script") {
			t.Fatalf("a script got through: %q", p.Statement)
		}
	}
}
