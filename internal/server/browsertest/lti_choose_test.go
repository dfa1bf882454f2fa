package browsertest

import (
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/lti/ltitest"
)

func TestAnInstructorChoosesLinksInTheLMSsFrame(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	a.AddToolKey(t)
	apptest.OK(t, a.Authoring.Sync(t.Context(), course))
	long := apptest.TableDraft("table", "ABAB")
	long.Title = longTitle
	a.Problem(t, a.author, long)
	lms, b := a.AddLMS(t, ltitest.Canvas, a.url), a.visitor()
	class, teacher := lms.AddCourse("Strings"), lms.AddUser(ltitest.User{})
	class.Enroll(teacher, ltitest.Teacher)

	b.blockThirdPartyCookies()
	run(b, chromedp.EmulateViewport(800, 560))
	run(b, chromedp.Navigate(class.DeepLink(teacher, ltitest.LinkSelection).FrameURL()))
	b.clickInLMS("[value=count]")
	b.picture("frame-choose")
	b.inLMS(`document.querySelector("[name=search]").value = "mmm"`)
	b.clickInLMS(`"Search"`)
	b.inLMS(`!document.querySelector("[name=topic]")`)
	b.clickInLMS("[value=table]")
	b.clickInLMS(`"Add to the course"`)
	b.seeInLMS("Links added: 1.")
	if link := class.Links()[0]; link.Title != "Count the matches, and 1 more" || link.Points != 20 {
		t.Errorf("the platform made the link %+v", link)
	}

	apptest.Launch(t, class.Links()[0].Launch(teacher))
	_, path := apptest.Launch(t, class.DeepLink(teacher, ltitest.LinkSelection))
	a.walk([]stop{
		{"lti-choose", b, path, "Tick at least one", following(`"Add to the course"`)},
		{"lti-return", b, "", "No link will be added", func(b *tab) {
			// The page stays only where its script does not send the form.
			call(b, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{
				Source: "HTMLFormElement.prototype.submit = function () { this.querySelector('button').disabled = false }",
			})
			b.follow(`"Cancel"`)
		}},
	})
	b.follow(`"Continue"`)
	b.see("#selected", "Links added: 0.")
}
