package main

import (
	"net/http"
	"net/url"
	"path/filepath"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/store"
)

func TestWaitingScoresSurviveSIGKILL(t *testing.T) {
	if testing.Short() {
		t.Skip("it starts two servers")
	}
	c, lms := newTestServer(t), ltitest.New(t, ltitest.Moodle, time.Now)
	lms.Install(ltitest.ToolAt(c.url))
	add := startProcess(t, "lti", "add", "--data", c.data, "--issuer", lms.Issuer, "--client-id", lms.ClientID,
		"--auth-url", lms.AuthURL, "--token-url", lms.TokenURL, "--keys-url", lms.KeysURL)
	apptest.OK(t, add.command.Wait())
	course, teacher, student := lms.AddCourse("Strings"), lms.AddUser(ltitest.User{}), lms.AddUser(ltitest.User{})
	course.Enroll(teacher, ltitest.Teacher)
	course.Enroll(student, ltitest.Student)
	link := course.AddLink(ltitest.Link{Title: "Table", Points: 10, Custom: map[string]string{"problem": "table"}})
	apptest.Launch(t, link.Launch(student))
	browser, _ := apptest.Launch(t, link.Launch(teacher))
	db := apptest.OpenSQL(t, filepath.Join(c.data, store.FileName))
	give := func(points string) {
		address := c.url + "/teach/assignments/1/overrides/" + db.Column("SELECT user_id FROM lms_scores")[0] + "/table"
		form := url.Values{"points": {points}, "replaces": db.Column("SELECT coalesce(max(id), 0) FROM overrides")}
		response, err := browser.PostForm(address, form) //nolint:noctx // a test
		apptest.OK(t, err)
		if apptest.OK(t, response.Body.Close()); response.StatusCode != http.StatusOK {
			t.Fatalf("the override got %s", response.Status)
		}
	}
	await := func(what string, done func() bool) {
		began := time.Now()
		for !done() {
			if time.Sleep(10 * time.Millisecond); time.Since(began) > time.Minute {
				t.Fatalf("%s never came", what)
			}
		}
		t.Logf("%s came after %v", what, time.Since(began))
	}

	give("2")
	await("the first score", func() bool { return link.Grade(student).Points == 2 })
	lms.Fail(ltitest.Unavailable)
	give("5")
	await("a failed try", func() bool { return len(lms.Requests(ltitest.Scores)) > 1 })
	give("7")
	c.kill()

	c.start()
	lms.Install(ltitest.ToolAt(c.url))
	lms.Recover()
	await("the last score", func() bool { return link.Grade(student).Points == 7 })
	c.stop(t)
	db.WantSound()
}
