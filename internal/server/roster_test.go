package server_test

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"kmpjudge/internal/model"
)

func TestAListIsImportedOnlyAsItWasPreviewed(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	teacher := s.Member(t, "Grace", model.Instructor)
	path, as := fmt.Sprintf("/teach/classes/%d/roster", s.Class(t, teacher).ID), s.as(teacher)

	var form url.Values
	s.writesNothing("a preview", func() {
		s.post(path, url.Values{"pasted": {"Al\n\"Bo <b>"}}, as).
			is(http.StatusUnprocessableEntity, "Line 2 opens", "Bo &lt;b&gt;</textarea>")
		form = s.post(path, url.Values{"pasted": {"Name,Kennung\n=1+1,sum"}}, as).
			is(http.StatusOK, "1 new account").form("main form")
		form.Set("action", "import")
		form.Set("name", "")
		s.post(path, form, as).is(http.StatusUnprocessableEntity, "No column of names", "B: Kennung")
		form.Set("name", "0")
		form.Set("login", "1")
		form = s.post(path, form, as).is(http.StatusOK, "nothing was imported yet", "Login sum").form("main form")
	})
	form.Set("action", "import")
	cells := s.post(path, form, as).is(http.StatusOK).find("#links td")
	if got := cells.Text(); !strings.HasPrefix(got, "'=1+1sumhttp://example.com/reset/") {
		t.Errorf("the table of links holds %q", got)
	}
	s.get(cells.Last().Text()).is(http.StatusOK, "Choose your password", `value="sum"`)
	s.post(path, form, as).is(http.StatusOK, "1 already in the class", "No links were made")
}

func TestAnotherEncodingIsPreviewedBeforeItIsImported(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	teacher := s.Member(t, "Grace", model.Instructor)
	path, as := fmt.Sprintf("/teach/classes/%d/roster", s.Class(t, teacher).ID), s.as(teacher)
	carried := base64.RawURLEncoding.EncodeToString([]byte("Name;Email\nJ\xEAdrzej;j@x.edu"))

	form := s.post(path, url.Values{"carried": {carried}}, as).is(http.StatusOK, "Jêdrzej", "a guess").form("main form")
	form.Set("encoding", "Windows-1250")
	form.Set("action", "import")
	form = s.post(path, form, as).is(http.StatusOK, "nothing was imported yet", "Jędrzej").form("main form")
	form.Set("action", "import")
	s.post(path, form, as).is(http.StatusOK, "Jędrzej", "/reset/")
}

func TestTheAPIImportsAListAndExportsItsGrades(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	teacher := s.Member(t, "Grace", model.Instructor)
	path, as := fmt.Sprintf("/api/v1/classes/%d", s.Class(t, teacher).ID), bearer(s.issue(model.APIToken, teacher))
	post := func(body string) reply { return s.send(http.MethodPost, path+"/roster", body, as) }
	file := `"file": "` + base64.StdEncoding.EncodeToString([]byte("Name;Kennung\r\nJos\xE9;jn")) + `"`

	s.writesNothing("a preview", func() {
		post(`{"preview": true, `+file+`}`).is(http.StatusOK, `"columns":{"name":0}`, `"name":"José"`, "Windows-1252")
		post(`{"preview": true, "encoding": "cp1251", `+file+`}`).is(http.StatusOK, `"encoding":"Windows-1251"`, "Josй")
		post(`{"encoding": "klingon", `+file+`}`).is(http.StatusUnprocessableEntity, "is not known")
		post(`{}`).is(http.StatusUnprocessableEntity, "either text or file")
		post(`{"layout": {"header": 1, "columns": {"age": 0, "name": 2}}, `+file+`}`).
			is(http.StatusUnprocessableEntity, "no field", "from 0 to 1")
	})
	post(`{"layout": {"header": 1, "columns": {"name": 0, "login": 1}}, `+file+`}`).
		is(http.StatusOK, `"account":"jn","link":"/reset/`)

	got := s.get(path+"/grades.csv?format=canvas", as).is(http.StatusOK, "\r\nJosé,,,jn,\r\n")
	if name := got.Header().Get("Content-Disposition"); !strings.HasSuffix(name, "-grades-canvas.csv") {
		t.Errorf("the download is %q", name)
	}
	s.get(path+"/grades.xlsx", as).is(http.StatusOK, "xl/workbook.xml")
}
