package server_test

import (
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/lti/ltitest"
)

// launchAsTeacher fails the test unless a launch from a new course makes an account.
func (s adminSite) launchAsTeacher(lms *ltitest.Platform) {
	s.t.Helper()
	course, teacher := lms.AddCourse("Strings"), lms.AddUser(ltitest.User{})
	course.Enroll(teacher, ltitest.Teacher)
	browser := &http.Client{Jar: apptest.Must(cookiejar.New(nil))(s.t)}
	page := course.AddLink(ltitest.Link{Title: "Practice"}).Launch(teacher).Run(browser)
	apptest.OK(s.t, page.Body.Close())
	if used := apptest.Must(s.db.Read(s.t.Context()).PlatformInUse(s.platforms()[0]))(s.t); !used || page.StatusCode != 200 {
		s.t.Errorf("the launch ended at %s with status %d", page.Request.URL, page.StatusCode)
	}
}

func TestAnAdminAddsAPlatformByHand(t *testing.T) {
	t.Parallel()
	s := newAdminSite(t)
	lms, admin := ltitest.New(t, ltitest.Canvas, s.Clock.Now), s.as(s.admin)
	lms.Install(ltitest.ToolAt(s.url))
	s.get("/admin/platforms", admin).is(http.StatusOK, "No LMS can connect yet", "--public-url")
	s.get(s.url+"/admin/platforms", admin).is(http.StatusOK, "started without", s.url+"/lti/login", "assignment_selection")

	form := url.Values{"issuer": {"lms.test"}, "auth_url": {"http://lms.test/auth"}, "origins": {"https://a.test;b"}}
	refused := s.post("/admin/new-platform", form, admin).
		is(http.StatusUnprocessableEntity, "Enter the client ID", "Enter the keys URL", "must begin with https://")
	if refused.find("[aria-invalid]").Length() != 6 || refused.form("#platform").Get("issuer") != "lms.test" {
		t.Errorf("the form came back as %v", refused.form("#platform"))
	}
	form = url.Values{
		"issuer": {" " + lms.Issuer}, "client_id": {lms.ClientID + " "}, "auth_url": {lms.AuthURL},
		"token_url": {lms.TokenURL}, "keys_url": {lms.KeysURL + "/slip"}, "deployments": {"1, " + lms.DeploymentID},
	}
	s.post("/admin/new-platform", form, admin).is(http.StatusSeeOther)
	s.post("/admin/new-platform", form, admin).is(http.StatusConflict, "already has this issuer")
	s.post("/admin/platforms/1/check", nil, admin).is(http.StatusOK, "could not be fetched", "status 404")

	s.post("/admin/platforms/1/disabled", url.Values{"disabled": {"true"}}, admin).is(http.StatusSeeOther)
	form = s.get("/admin/platforms/1", admin).form("#platform")
	form.Set("keys_url", lms.KeysURL)
	s.post("/admin/platforms/1", form, admin).is(http.StatusSeeOther)
	if p := s.platforms()[0]; !p.Disabled || !slices.Equal(p.Deployments, []string{"1", lms.DeploymentID}) {
		t.Errorf("the edit left %+v", p)
	}
	s.post("/admin/platforms/1/disabled", url.Values{"disabled": {"false"}}, admin).is(http.StatusSeeOther)
	s.post("/admin/platforms/1/check", nil, admin).is(http.StatusOK, "answers, with 3 keys")

	s.launchAsTeacher(lms)
	seen := s.get("/admin/platforms", admin).find("[name=origin]").AttrOr("value", "")
	s.post("/admin/platforms/1/origins", url.Values{"origin": {seen}}, admin).is(http.StatusSeeOther)
	if p := s.platforms()[0]; len(p.SeenOrigins) > 0 || !slices.Equal(p.Origins, []string{lms.URL}) {
		t.Errorf("allowing %q left %+v", seen, p)
	}
}

func TestPlatformsThroughTheAPI(t *testing.T) {
	t.Parallel()
	s := newAdminSite(t)
	token := bearer(apptest.Must(s.Accounts.CreateToken(t.Context(), s.admin, "script"))(t))
	const path = "/api/v1/platforms"
	const settings = `{"issuer": "https://lms.test", "client_id": "7", "auth_url": "https://lms.test/a",
		"token_url": "https://lms.test/t", "keys_url": "https://lms.test/k", "deployments": ["1"]}`
	s.send("POST", path, strings.Replace(settings, `"1"`, `" "`, 1), token).is(422, "deployment ID")
	s.send("POST", path, settings, token).is(201, `"name":"lms.test"`, `"origins":[]`)
	s.send("PATCH", path+"/1", `{"origins": ["HTTPS://School.test:443/courses"], "disabled": true}`, token).
		is(200, `"origins":["https://school.test"]`, `"deployments":["1"]`, `"disabled":true`)
	s.send("PATCH", path+"/1", `{"deployments": []}`, token).is(200, `"deployments":[]`, `"disabled":true`)
	s.get(path, token).is(200, `"client_id":"7"`)
	s.send("DELETE", path+"/1", "", token).is(200)
	s.get(path, token).is(200, `"items":[]`)
	s.get("/api/v1/lti", token).is(200, `"keys_url":"http://example.com/lti/keys"`, `"why_not"`, `"state":"signing"`)
}

func TestAllowingAnOriginSendsTheGradesThatWereHeldBack(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Canvas).graded("one")
	admin := s.LMS.Operator()
	school := apptest.Must(admin.Platform(t.Context(), 1))(t).Origins[0]
	s.sql.Do("UPDATE platforms SET origins = NULL")
	s.give(1)
	s.wantAfter(time.Second, "none", 0)
	apptest.Must(admin.AllowOrigin(t.Context(), 1, school))(t)
	s.wantAfter(time.Second, "10", 1)
}
