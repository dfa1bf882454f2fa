package browsertest

import (
	"fmt"
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

func TestAnInstructorArrangesTheCourse(t *testing.T) {
	t.Parallel()
	a := newAuditor(newTutorSite(t))
	b := a.signedIn("Grace", model.Admin)
	a.walk([]stop{
		{"topic-new", b, "/teach/new-topic", "Why it is linear", func(b *tab) {
			b.fill("#title", longTitle)
			b.click(`[name=requires][value=last]`)
			b.fill("#lesson", "## Why it is linear\n\n```example table\nABAB\n```\n")
			b.see("#preview h2", "Why it is linear")
		}},
		{"topic-cycle", b, "", "already comes after", func(b *tab) {
			b.follow(`"Save as a draft"`)
			b.see("main", "The topic is a draft")
			b.visit("/teach" + lessonPath)
			b.click(`[name=requires][value=last]`)
			b.follow(`"Save changes"`)
		}},
	})
	b.click(`[name=requires][value=last]`)
	b.follow(`"Save changes"`)
	b.follow(`"Preview as a learner"`)
	b.has("main [formaction]", "textContent", "")
	b.follow(`"Leave the preview"`)

	// The keyboard alone carries a problem to the top, and is still on its arrow there.
	b.visit("/teach")
	b.focus("#up-three")
	for range 3 {
		b.load(func() { b.press("\r") })
		b.has(":focus", "id", "up-three")
	}
	b.has("section:first-of-type .catalogue [value=up]", "id", "up-three|up-one|up-two")
	a.walk([]stop{
		{"teach-arranged", b, "", "Restore", following(`[aria-label="Archive Table two"]`, `[aria-label="Unpublish Table one"]`)},
		{"topics", b, "/teach/topics", "Restore", following(`[aria-label="Archive An aside"]`)},
		{"problem-as-learner", b, "/problems/one", "explanation opens once", following(`"Preview as a learner"`, `"Solve by hand"`)},
	})
	b.follow(`"Leave the preview"`)
	b.follow(`"Copy"`)
	b.has("#title", "value", "Copy of Table one")

	for i := range 4 {
		draft := authoring.TopicDraft{
			Title: fmt.Sprint("Week ", i+1), Summary: "More.",
			Requires: []string{"middle"}, Published: true,
		}
		apptest.Must(a.Authoring.CreateTopic(t.Context(), a.author, draft))(t)
	}
	a.walk([]stop{{"map-as-cards", b, "/", "Best done after: The middle", nil}})
	b.has(".map-cards .node-number", "textContent", "1|2|3|4|5|6|7")
}

func TestAnInstructorFollowsARejudgeAndAppliesIt(t *testing.T) {
	t.Parallel()
	judge := apptest.NewJudge()
	a := newAuditor(newCodeSite(t, judge))
	b := a.signedIn("Grace", model.Admin)
	for i, name := range []string{longName, "Ada", "Bob"} {
		learner := a.Member(t, name, model.Learner)
		id := a.Send(t, learner, "search", "pass").ID
		if job := judge.Next(t); i < 2 {
			job.Accept()
		} else {
			job.End(apptest.SkipsOverlapsReport())
		}
		a.Judged(t, learner, id)
	}
	a.Revise(t, a.author, "search", apptest.MoreTime)
	a.walk([]stop{
		{"problem-outdated", b, "/problems/search", "submissions need a rejudge", nil},
		{"rejudge-running", b, "", "1 of 3", func(b *tab) {
			following(`"Rejudge"`, `"Start a rejudge"`)(b)
			judge.Next(t).End(apptest.SkipsOverlapsReport())
		}},
		{"rejudge-ready", b, "", "3 verdicts would change", func(*tab) {
			judge.Next(t).End(apptest.SkipsOverlapsReport())
			judge.Next(t).Accept()
		}},
		{"submission-rejudged", b, "", "Earlier verdicts", following(`"Apply"`, "#changes tbody tr:first-child a")},
	})
}

func TestARejudgeInTheSandboxCatchesWhatANewTestShows(t *testing.T) {
	t.Parallel()
	s := newCodeSite(t, realJudge(t, "python"))
	ada := s.Member(t, "Ada", model.Learner)
	foldsCase := strings.Join([]string{
		"p, t = input().lower(), input().lower()",
		"found = [i for i in range(len(t)) if t.startswith(p, i)]",
		"print(len(found))",
		"print(*found)",
	}, "\n")
	sent := s.Judged(t, ada, s.Send(t, ada, "search", foldsCase).ID)
	s.Revise(t, s.author, "search", func(draft *authoring.Draft) { draft.Tests = append(draft.Tests, authoring.TestDraft{Input: "a\naA\n"}) })
	apptest.OK(t, s.Programs.StartRejudge(t.Context(), s.author, "search"))
	apptest.OK(t, s.Programs.ApplyRejudge(t.Context(), s.author, "search", s.Rejudged(t, s.author, "search").ID))
	now := s.Judged(t, ada, sent.ID)
	if sent.Verdict != model.Accepted || now.Verdict != model.WrongAnswer ||
		len(now.Details.Tests) != 3 || s.Progress(t, ada, "search").Solved() {
		t.Errorf("%s became %+v", sent.Verdict, now)
	}
}
