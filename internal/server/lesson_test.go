package server_test

import (
	"bytes"
	"image"
	"image/png"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const steppedLesson = "Hello.\n\n## One\n\n[On](#part-last)\n\n" +
	"```question count\nHow many <b>?\n---\naa\naaaaaaaa\n```\n\n" +
	"## Aside\n\n```optional\nFor exams.\n```\n\n## Last\n\nGoodbye.\n"

func (s *site) addLesson(title, lesson string) {
	draft := authoring.TopicDraft{Title: title, Lesson: lesson, Published: true}
	author := s.Member(s.t, "author of "+title, model.Instructor)
	apptest.Must(s.Authoring.CreateTopic(s.t.Context(), author, draft))(s.t)
}

// answering fills in the one box of the question on a page.
func (r reply) answering(typed string) url.Values {
	form := r.form(".question > form")
	form.Set(r.find(".question .answer").AttrOr("name", ""), typed)
	return form
}

func (r reply) leadsTo(path string) {
	r.t.Helper()
	if got := r.is(http.StatusSeeOther).Header().Get("Location"); got != path {
		r.t.Errorf("%s leads to %q, want %q", r.what, got, path)
	}
}

func TestAVisitorDoesALessonWithoutJavaScript(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.addLesson("Counting", steppedLesson)
	s.addLesson("Plain", "## Only text\n")
	const steps = "/topics/counting/steps"
	s.get("/topics/plain/steps").leadsTo("/topics/plain")
	s.get(steps + "/renamed").leadsTo(steps + "/one")
	page := s.get(steps+"/one").is(http.StatusOK, "Hello.", "How many &lt;b&gt;?", "Step 1 of 3", "Next: Last",
		"Optional: Aside", `href="/topics/counting#part-last"`)
	if strings.Contains(page.Body.String(), "Goodbye") || page.find(`input[value="7"]`).Length() > 0 {
		t.Error("the step shows another step, or its answer")
	}

	wrong := s.post(steps+"/one", page.answering("99")).is(http.StatusOK, "Not yet", `value="99"`)
	guest := header("Cookie", wrong.Header().Get("Set-Cookie"))
	s.get("/", guest).is(http.StatusOK, "step 1 of the lesson")
	unread := s.post(steps+"/one", page.answering("x"), guest).is(http.StatusOK, "Could not be read")
	if strings.Contains(unread.Body.String(), "as a try") {
		t.Error("a lesson's question speaks of tries")
	}
	reveal := page.answering("")
	reveal.Set("action", "reveal")
	s.post(steps+"/one", reveal, guest).is(http.StatusOK, `value="7"`, "The working, step by step")
	s.get(steps, guest).leadsTo(steps + "/one")

	s.post("/topics/counting", page.answering("7"), guest).is(http.StatusOK, "Correct", "Goodbye", `id="part-aside"`)
	s.get(steps, guest).leadsTo(steps + "/last")
	s.post(steps, url.Values{"from": {"one"}, "to": {"last"}}, guest).leadsTo(steps + "/last")
	s.get(steps+"/last", guest).
		is(http.StatusOK, "end of the lesson", "every step that is needed", "/topics/plain/steps")
	s.get("/submissions", guest).is(http.StatusOK, "No submissions yet")
}

func TestAWrongAnswerInALessonIsExplained(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	// Only mistakes in KMP's loop give 6 here, and the first topic has not taught that.
	s.addLesson("Substring search", "```question find-first\nabac\nababacabac\n```")
	s.addLesson("Counting", steppedLesson)
	const search, count = "/topics/substring-search/steps/_start", "/topics/counting/steps/one"
	named := func(path string) string {
		return s.post(path, s.get(search).answering("6")).is(http.StatusOK, "why-wrong").find(".likely-cause h3").Text()
	}
	s.addLesson("Anything", "```question find-first\nabac\nababacabac\n```")
	if anywhere, taught := named("/topics/anything"), named(search); anywhere == "" || taught != "" {
		t.Errorf("the first topic names %q, and a topic of which nothing is known names %q", taught, anywhere)
	}

	wrong := s.post(count, s.get(count).answering("4"))
	for working, says := range map[string]string{"0 2 4 6": "first part that is wrong", "0 1 2 3 4 5 6": "Every part"} {
		form := wrong.form("#parts form")
		form.Set("action", "parts")
		form.Set("parts-0", working)
		s.post(count, form).is(http.StatusOK, says, `value="4"`)
	}
}

func TestAnswersInALessonAreLimitedButNotLost(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.addLesson("Counting", steppedLesson)
	const path = "/topics/counting/steps/one"
	form, learner := s.get(path).answering("41"), s.as(s.Member(t, "Ada", model.Learner))
	for range 30 {
		s.post(path, form, learner).is(http.StatusOK)
	}
	s.post(path, form, learner).is(http.StatusTooManyRequests, "Too many answers", `value="41"`)
	s.Clock.Advance(time.Minute)
	s.post(path, form, learner).is(http.StatusOK)
}

func TestOnlyNewCommentsShowCode(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.addLesson("Plain", "")
	apptest.OpenSQL(t, filepath.Join(s.DataDir, store.FileName)).Do(
		"INSERT INTO comments (topic_id, state, created_at, body) VALUES (1, 'shown', '2026-03-02', 'an `old` one')")
	s.post("/topics/plain/comments", url.Values{"body": {"a `<new>` one"}}, s.as(s.Member(t, "Ada", model.Learner)))
	s.get("/topics/plain").is(http.StatusOK, "an `old` one", "a <code>&lt;new&gt;</code> one")
}

func TestABadBlockIsNotSaved(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	form := url.Values{"title": {"New"}, "action": {"publish"}}
	form.Set("lesson", "Text.\r\n\r\n```question sort\r\nAB\r\n```")
	s.post("/teach/new-topic", form, s.as(s.Member(t, "Grace", model.Instructor))).
		is(http.StatusUnprocessableEntity, "The question block on line 3", "```question sort")
	s.get("/topics/new").is(http.StatusNotFound)
}

func TestAnInstructorAddsAPicture(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace := s.as(s.Member(t, "Grace", model.Instructor))
	upload := func(content []byte, description string, as option) reply {
		var body bytes.Buffer
		form := multipart.NewWriter(&body)
		fields := map[string]string{"action": "picture", "lesson": "Typed.", "description": description}
		for name, value := range fields {
			apptest.OK(t, form.WriteField(name, value))
		}
		apptest.Must(io.Copy(apptest.Must(form.CreateFormFile("picture", "a.png"))(t), bytes.NewReader(content)))(t)
		apptest.OK(t, form.Close())
		return s.send(http.MethodPost, "/teach/new-topic", body.String(), as,
			header("Content-Type", form.FormDataContentType()))
	}
	drawn := func(width int) []byte {
		var file bytes.Buffer
		apptest.OK(t, png.Encode(&file, image.NewGray(image.Rect(0, 0, width, 1))))
		return file.Bytes()
	}
	const refused = http.StatusUnprocessableEntity
	upload([]byte("<svg></svg>"), "A drawing", grace).is(refused, "not a PNG", "Typed.")
	upload(append(drawn(1), make([]byte, 1<<20)...), "A drawing", grace).is(refused, "at most 1 MiB", "Typed.")
	upload(drawn(4001), "A drawing", grace).is(refused, "4001 by 1")
	upload(drawn(1), " ", grace).is(refused, "Describe the picture")
	upload(drawn(1), "A drawing", s.as(s.Member(t, "Ada", model.Learner))).is(http.StatusForbidden)

	const description = "table[j] of *ab*"
	page := upload(drawn(1), description, grace).is(http.StatusOK, "Typed.")
	shown := page.find("#preview img")
	if alt := shown.AttrOr("alt", ""); alt != description {
		t.Errorf("the picture is described as %q", alt)
	}
	served := s.get(shown.AttrOr("src", "")).is(http.StatusOK)
	if h := served.Header(); h.Get("Content-Type") != "image/png" || h.Get("X-Content-Type-Options") != "nosniff" ||
		!bytes.Equal(served.Body.Bytes(), drawn(1)) {
		t.Errorf("the picture is changed, or served with %v", h)
	}

	s.addLesson("Drawn", page.find("#lesson").Text())
	unused := upload(drawn(2), "Unused", grace).find("#preview img").AttrOr("src", "")
	s.Clock.Advance(8 * 24 * time.Hour)
	upload(drawn(3), "Later", s.as(apptest.Must(s.Accounts.Named(t.Context(), "Grace"))(t))).is(http.StatusOK)
	s.get(unused).is(http.StatusNotFound)
	s.get(shown.AttrOr("src", "")).is(http.StatusOK)
}
