package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge/sandbox"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/judge/toolchain/toolchaintest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func wantLines(t *testing.T, printed string, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		if !regexp.MustCompile("(?m)^" + pattern).MatchString(printed) {
			t.Errorf("no line matches %q in:\n%s", pattern, printed)
		}
	}
}

func TestDoctorFailsOnlyIfTheServerWouldNotStart(t *testing.T) {
	toolchaintest.Need(t, "python")
	t.Parallel()
	file := filepath.Join(t.TempDir(), "a file")
	apptest.OK(t, os.WriteFile(file, nil, 0o600))
	for want, c := range []struct{ data, finding string }{
		{apptest.New(t).DataDir, `ok +data +The database in .* opens`},
		{file, `FAULT +data .*\n +Give --data a folder`},
	} {
		var printed strings.Builder
		if got := run([]string{"doctor", "--data", c.data}, &console{out: &printed, err: &printed}); got != want {
			t.Errorf("doctor ended with %d, want %d", got, want)
		}
		wantLines(t, printed.String(), c.finding, `ok +sandbox .*seccomp`, `(ok|warn) +limits `, `ok +Python +3\.\d+`)
	}
}

func TestDoctorCreatesNoDataFolder(t *testing.T) {
	toolchaintest.Need(t, "python")
	here := t.TempDir()
	t.Chdir(here)
	for _, args := range []string{"doctor", "doctor --data .", "doctor --data not/made/yet"} {
		var printed strings.Builder
		if status := run(strings.Fields(args), &console{out: &printed, err: &printed}); status != 0 {
			t.Errorf("%s ended with %d", args, status)
		}
		wantLines(t, printed.String(), `ok +data +There is no database in .* yet`, `ok +sandbox `, `ok +Python `)
		wantEmpty(t, here, args)
	}
}

func TestDoctorFindsThatADataFolderCannotBeCreated(t *testing.T) {
	link := filepath.Join(t.TempDir(), "link")
	apptest.OK(t, os.Symlink("absent", link))
	var findings doctorReport
	doctorCmd{dataFlag: dataFlag{filepath.Join(link, "data")}}.examineData(&findings)
	wantLines(t, findings.String(), `FAULT +data +cannot write in .*link: .*\n +Give --data a folder`)
}

func TestDoctorSaysWhatIsMissingAndWhatToDo(t *testing.T) {
	var findings doctorReport
	findings.describe(toolchain.Report{
		Weak: &sandbox.Unavailable{Why: "No cgroup.", Fix: "Delegate one."},
		Languages: []toolchain.LanguageReport{
			{Language: model.Language{Name: "Java"}, Why: "No javac.", Fix: "Install a JDK."},
		},
	})
	wantLines(t, findings.String(), `warn +limits +No cgroup.*--weak-sandbox.\n +Delegate one`,
		`warn +Java +Not available. No javac.\n +Install a JDK`)
	if findings.failed {
		t.Error("a warning counts as a failure")
	}
}

func TestDoctorWarnsOfGradesThatHaveWaitedLong(t *testing.T) {
	a := apptest.New(t)
	a.UnsentScores(t)
	db := apptest.OpenSQL(t, filepath.Join(a.DataDir, store.FileName))
	for wait, want := range map[time.Duration]bool{0: false, time.Hour: true} {
		db.Do("UPDATE lms_scores SET waiting_since = ? WHERE state = 'waiting'", time.Now().Add(-wait))
		var findings doctorReport
		doctorCmd{dataFlag: dataFlag{a.DataDir}}.examineData(&findings)
		if warned := strings.Contains(findings.String(), "Grades have waited"); warned != want || findings.failed {
			t.Errorf("after a wait of %v, doctor said:\n%s", wait, findings.String())
		}
	}
}
