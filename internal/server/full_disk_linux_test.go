package server_test

import (
	"errors"
	"log/slog"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server"
	"kmpjudge/internal/store"
)

// smallDisk runs the test again, in a mount namespace of its own where all temporary folders are on a tmpfs.
// There it returns a way to fill that disk. In the first run it returns nil, once the second has passed.
func smallDisk(t *testing.T) (fill func() (free func())) {
	const variable = "TEST_SMALL_DISK"
	const howToAllow = "allow unprivileged user namespaces"
	disk := os.Getenv(variable)
	if disk == "" {
		t.Parallel()
		disk = t.TempDir()
		again := exec.CommandContext(t.Context(), apptest.Must(os.Executable())(t),
			"-test.run=^"+t.Name()+"$", "-test.v", "-test.timeout=3m")
		again.Env = append(os.Environ(), variable+"="+disk, "TMPDIR="+disk, "GOTMPDIR="+disk)
		again.SysProcAttr = &syscall.SysProcAttr{
			Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNS,
			UidMappings: []syscall.SysProcIDMap{{HostID: os.Geteuid(), Size: 1}},
			GidMappings: []syscall.SysProcIDMap{{HostID: os.Getegid(), Size: 1}},
		}
		switch output, err := again.CombinedOutput(); {
		case again.Process == nil, strings.Contains(string(output), "--- SKIP"):
			apptest.Missing(t, "a mount namespace", howToAllow)
		case err != nil || !strings.Contains(string(output), "--- PASS"):
			t.Fatalf("%v\n%s", err, output)
		}
		return nil
	}
	if err := syscall.Mount("tmpfs", disk, "tmpfs", 0, "size=8m"); err != nil {
		apptest.Missing(t, "a tmpfs", howToAllow)
	}
	return func() func() {
		ballast := filepath.Join(disk, "ballast")
		if err := os.WriteFile(ballast, make([]byte, 8<<20), 0o600); !errors.Is(err, syscall.ENOSPC) {
			t.Fatalf("filling the disk: %v", err)
		}
		return func() { apptest.OK(t, os.Remove(ballast)) }
	}
}

func TestAFullDiskLosesNothingTyped(t *testing.T) {
	fill := smallDisk(t)
	if fill == nil {
		return
	}
	s, ctx := newSite(t), t.Context()
	cy := s.Member(t, "cy", model.Instructor)
	s.Problem(t, cy, apptest.TableDraft("table", "ABAB"))
	s.Problem(t, cy, apptest.SumDatasetDraft("sum"))
	apptest.Must(s.Authoring.CreateTopic(ctx, cy, authoring.TopicDraft{Title: "Borders", Published: true}))(t)
	answering := func(attempt model.Attempt) string {
		return "/attempts/" + strconv.FormatInt(attempt.ID, 10) + "/submissions"
	}
	byHand := answering(s.Start(t, cy, "table"))
	dataset := answering(apptest.Must(s.Practice.Start(ctx, cy, practice.StartRequest{Problem: "sum", Mode: model.DatasetMode}))(t))
	forms := []struct{ path, body, kept string }{
		{byHand, "entry-0=0&entry-0=0&entry-0=1&entry-0=7", "0 0 1 7"},
		{dataset, "output=my+long+output", "my long output"},
		{"/problems/sum/code", "language=python&source=my_program", "my_program"},
		{"/topics/borders/comments", "body=my+question", "my question"},
		{"/teach/new", problemForm + "&statement=my+statement", "my statement"},
		{"/teach/new-topic", "title=New&action=publish&lesson=my+lesson", "my lesson"},
		{"/teach/classes", "name=my+class&time_zone=UTC", "my class"},
	}
	session, token := s.as(cy), bearer(s.issue(model.APIToken, cy))
	refused := func(r reply) reply {
		t.Helper()
		if r.is(http.StatusServiceUnavailable, "disk is full").Header().Get("Retry-After") == "" {
			t.Errorf("%s: no Retry-After", r.what)
		}
		return r
	}

	free := fill()
	for _, form := range forms {
		if !strings.Contains(refused(s.send(http.MethodPost, form.path, form.body, session)).everything(), form.kept) {
			t.Errorf("%s lost %q", form.path, form.kept)
		}
	}
	refused(s.send(http.MethodPost, "/api/v1"+byHand, `{"output": "0 0 1 2"}`, token))
	refused(s.post("/problems/table/attempts", url.Values{"mode": {"answer"}}))
	for _, page := range []string{"/", "/topics/borders", "/problems/table", "/progress", "/submissions", "/account/data.json"} {
		s.get(page, session).is(http.StatusOK)
	}
	backups := t.TempDir()
	if _, err := store.Backup(ctx, s.DataDir, filepath.Join(backups, "backup.db"), false); err == nil ||
		len(apptest.Must(os.ReadDir(backups))(t)) > 0 {
		t.Errorf("a backup with no room got %v, or left a file", err)
	}

	free()
	for _, form := range forms {
		s.send(http.MethodPost, form.path, form.body, session).is(http.StatusSeeOther)
	}
	db := apptest.OpenSQL(t, filepath.Join(s.DataDir, store.FileName))
	db.WantSound()
	db.Want("SELECT output || source FROM submissions ORDER BY id", "0\t0\t1\t7\n", "my long output", "my_program")
}

func TestStartingOnAFullDisk(t *testing.T) {
	fill := smallDisk(t)
	if fill == nil {
		return
	}
	before := apptest.WithJudge(t, apptest.NewJudge())
	apptest.Must(before.Accounts.NewSetupToken(t.Context()))(t) // left unused
	cy := before.Member(t, "cy", model.Admin)
	before.Problem(t, cy, apptest.SearchDraft("search"))
	queued := before.Send(t, cy, "search", "pass")
	apptest.OK(t, before.Close())

	free := fill()
	judge := apptest.NewJudge()
	s := &site{App: before.Reopen(t, judge), t: t}
	s.router = server.New(s.App.App, slog.New(slog.DiscardHandler), "test")
	apptest.Must(s.Accounts.NewSetupToken(t.Context()))(t)
	s.get("/problems/search").is(http.StatusOK, "Search search")

	// The verdict cannot be stored, more often than a failing judge would be forgiven.
	s.RunQueue(t, 1)
	for range 3 {
		judge.Next(t).Accept()
	}
	job := judge.Next(t)
	free()
	job.Accept()
	if got := s.Judged(t, cy, queued.ID); got.Verdict != model.Accepted || s.Progress(t, cy, "search").Tries != 1 {
		t.Errorf("the queued program ended as %s", got.Verdict)
	}
}
