package browsertest

import (
	"testing"
	"time"

	"github.com/chromedp/chromedp/kb"

	"kmpjudge/internal/model"
)

func TestANamedMistakeLeadsToTheVisualiserAndTheLesson(t *testing.T) {
	t.Parallel()
	b := newTutorSite(t).visitor()
	b.start("one", model.AnswerMode)
	b.answer(mistakenTable)
	b.has(".likely-cause h3", "textContent", tableMistake.Title)
	attempt := eval[string](b, "location.pathname")

	b.follow(`"Watch this mistake happen"`)
	b.has("#pattern", "value", mistakeInput)
	b.see(".at-mark .vis-told", "It sets j to 2, although table[2] is 0.")
	b.see(".at-mark .vis-told", "falls back from 3 to table[2] = 0")
	b.press(kb.ArrowLeft)
	b.see(".vis-told", "It does the same.")
	b.click(`[data-to-step]:not([data-to-mark])`)
	b.see(".vis-told", "It writes 3 in table[6].")
	b.press(kb.End)
	b.see(".vis-told", "Its table is "+mistakenTable)

	b.visit(attempt)
	b.follow(`"Read about it in the lesson"`)
	b.see(".pitfall:has(:target)", "Fall back along the table")
	b.until("the paragraph in view", "(r => scrollY > 0 && r.top >= 0 && r.bottom <= innerHeight)("+find(".pitfall")+"[0].getBoundingClientRect())")

	b.visit("/progress")
	b.see(".lines", tableMistake.Title)
}

func TestSkippingATopic(t *testing.T) {
	t.Parallel()
	b := newTutorSite(t).visitor()
	b.visit(lessonPath)
	b.follow(`"Skip this topic"`)
	b.has(".help-card", "id", "") // no hints in a test
	b.answer("7")
	b.see(verdict, "did not count as a try")
	b.see(".quiz-heading", "right on the first try")
	b.reveal()
	b.see("#work", "You did not pass the topic quiz")

	b.follow(`"the lesson"`)
	b.see(".lesson-end", "To complete the topic")
	b.follow(`"Skip this topic"`)
	b.passQuiz()
	b.see("#work", "counts as done. Your next review of this topic is tomorrow")

	b.follow(`"Next topic: The last"`)
	b.see(".topic-aside li.solved", "Tables")
	b.visit(lessonPath)
	b.see(".facts", "1 learner has completed this topic, the latest just now")
	b.visit("/")
	b.see(".node.done", "Skipped")
	b.see(".node.current", "The last")
}

func TestAReviewFallsDue(t *testing.T) {
	t.Parallel()
	s := newTutorSite(t)
	b := s.visitor()
	b.visit(lessonPath)
	b.follow(`"Skip this topic"`)
	b.passQuiz()

	s.Clock.Advance(22 * time.Hour)
	b.visit("/progress")
	b.see(".lines", "Review 1 of 4, in 2 hours")
	b.has(`"Review now"`, "value", "")

	s.Clock.Advance(2 * time.Hour)
	b.visit("/")
	b.see(".callout.due", "time to review Tables")
	b.follow(`"Review now"`)
	b.passQuiz()
	b.see("#work", "You passed this review. Your next review of this topic is in 3 days")

	s.Clock.Advance(3 * 24 * time.Hour)
	b.visit("/progress")
	b.see(".lines", "Review 2 of 4")
	b.follow(`"Review now"`)
	b.reveal()
	b.see("#work", "from the first. The next is tomorrow")
}

func TestListingsRememberTheLanguage(t *testing.T) {
	t.Parallel()
	b := newTutorSite(t).visitor()
	shown := func(want string) {
		t.Helper()
		b.await(want, find("[data-language]")+".filter(e => e.checkVisibility()).map(e => e.dataset.language)",
			func(got string) bool { return got == want })
	}
	b.visit(lessonPath)
	shown("python")
	b.click(".listing-tab:has([value=java])")
	shown("java")
	b.visit("/topics/last")
	shown("java,java")
	b.click(".listing-tab:has([value=go])")
	shown("go,go")
}

func TestCommentReplyHideAndVote(t *testing.T) {
	t.Parallel()
	s := newTutorSite(t)
	ada, grace := s.signedIn("Ada", model.Learner), s.signedIn("Grace", model.Instructor)
	ada.visit(lessonPath)
	ada.comment("Why <b>not</b> j - 1?")
	ada.has(":target .comment-body", "textContent", "Why <b>not</b> j - 1?")
	ada.has(".comment button", "textContent", "Delete")
	ada.follow(`"Like · 0"`)

	grace.visit(lessonPath)
	grace.reply("It need not be a border.")
	grace.see(".replies .comment-head", "Instructor")
	grace.follow(".thread > .comment button[value=hidden]")
	grace.see(".comment.hidden", "j - 1?")
	grace.follow(`"Dislike · 0"`)

	ada.follow(`"Like · 1"`)
	ada.has("#opinion button", "textContent", "Like · 0|Dislike · 1")
	ada.see(".comment.hidden", "hidden by an instructor")
	ada.has(".comment-body", "textContent", "It need not be a border.")
}
