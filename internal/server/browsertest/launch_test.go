package browsertest

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
)

// launchFor puts Ada in a course of a new platform, with a link to a problem.
func (s *site) launchFor(mode ltitest.Mode, slug string) func(...ltitest.Change) *ltitest.Launch {
	lms := s.AddLMS(s.t, mode, s.url)
	course, ada := lms.AddCourse("Algorithms"), lms.AddUser(ltitest.User{})
	course.Enroll(ada, ltitest.Student)
	link := course.AddLink(ltitest.Link{Title: "Week 1", Custom: map[string]string{"problem": slug}, Points: 10})
	return func(changes ...ltitest.Change) *ltitest.Launch {
		return link.Launch(ada, append(changes, ltitest.Set("name", "Ada Lovelace"))...)
	}
}

// inLMS waits until a script is true in the frame of the LMS's page. It may act, and a navigation does no harm.
func (b *tab) inLMS(condition string) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, timeout)
	defer cancel()
	for tick := time.Tick(20 * time.Millisecond); ctx.Err() == nil; <-tick {
		tree, err := chromedp.Call(ctx, page.GetFrameTree, cdp.Empty{})
		if err != nil || len(tree.FrameTree.ChildFrames) == 0 {
			continue
		}
		world, err := chromedp.Call(ctx, page.CreateIsolatedWorld,
			page.CreateIsolatedWorldParams{FrameID: tree.FrameTree.ChildFrames[0].Frame.ID, WorldName: "test"})
		if err != nil {
			continue
		}
		done, err := chromedp.Run(ctx, chromedp.Evaluate[bool](`document.readyState === "complete" && Boolean(`+condition+")",
			func(p *runtime.EvaluateParams) { p.ContextID, p.UserGesture = world.ExecutionContextID, new(true) }))
		if err == nil && done {
			return
		}
	}
	b.picture("failure")
	b.t.Fatalf("want %s in the frame", condition)
}

func (b *tab) seeInLMS(text string) {
	b.t.Helper()
	b.inLMS("document.body.innerText.toLowerCase().includes(" + quote(strings.ToLower(text)) + ")")
}

func (b *tab) clickInLMS(target string) {
	b.t.Helper()
	b.inLMS(find(target) + "[0].click() ?? true")
}

func (b *tab) picture(name string) {
	if folder := os.Getenv("KMPJUDGE_SCREENSHOTS"); folder != "" {
		apptest.OK(b.t, os.MkdirAll(folder, 0o750))
		apptest.OK(b.t, os.WriteFile(filepath.Join(folder, name+".png"), run(b, chromedp.FullScreenshot(100)), 0o600))
	}
}

// newWindow waits for the window that the tab has opened on this site.
func (b *tab) newWindow() *tab {
	b.t.Helper()
	own := chromedp.FromContext(b.ctx)
	for end := time.Now().Add(timeout); time.Now().Before(end); time.Sleep(20 * time.Millisecond) {
		for _, info := range apptest.Must(chromedp.Targets(b.ctx))(b.t) {
			if info.Type == "page" && info.BrowserContextID == own.BrowserContextID && strings.HasPrefix(info.URL, b.base) {
				ctx, closeWindow := chromedp.NewContext(b.ctx, chromedp.WithTargetID(info.TargetID))
				b.t.Cleanup(closeWindow)
				window := &tab{b.t, ctx, b.base}
				window.watch()
				return window
			}
		}
	}
	b.t.Fatal("no window opened")
	return nil
}

func (b *tab) blockThirdPartyCookies() {
	b.t.Helper()
	call(b, network.SetCookieControls, network.SetCookieControlsParams{EnableThirdPartyCookieRestriction: true})
}

func TestTheEditorWorksInAFrameWithoutThirdPartyCookies(t *testing.T) {
	t.Parallel()
	s := newCodeSite(t, realJudge(t, "python"))
	for _, mode := range []ltitest.Mode{ltitest.Canvas, ltitest.Moodle} {
		launch, b := s.launchFor(mode, "search"), s.visitor()
		b.blockThirdPartyCookies()
		run(b, chromedp.Navigate(launch(ltitest.Expired).FrameURL()))
		b.seeInLMS("This launch has expired")
		b.picture("frame-refused")

		run(b, chromedp.Navigate(launch().FrameURL()))
		b.seeInLMS("Ada Lovelace")
		b.inLMS(`(document.cookie = "third=1; SameSite=None; Secure") && document.cookie === ""`)
		b.picture("frame-problem")
		b.clickInLMS(`"Open the editor"`)
		b.inLMS(`document.querySelector("#program[data-ready]")`)
		b.inLMS(`(menu => (menu.value = "python") &&
			menu.dispatchEvent(new Event("change", {bubbles: true})))(` + find(languageMenu) + "[0])")
		b.inLMS(`(files => {
			files.items.add(new File([` + quote(pythonSearch) + `], "search.py"));
			return Object.assign(document.querySelector("#program [type=file]"), {files: files.files})
				.dispatchEvent(new Event("change", {bubbles: true}));
		})(new DataTransfer())`)
		const written = `document.querySelector("#source").value.includes("startswith")`
		b.inLMS(written)
		b.clickInLMS(`"Run"`)
		b.inLMS(find(result+" .badge") + `[0].textContent.includes("Correct")`)
		b.inLMS(`(document.left = true) && !location.reload()`)
		b.inLMS(`!document.left && document.querySelector("#program[data-ready]") && ` + written)
		b.clickInLMS(submit)
		b.inLMS(find(verdict) + `[0].textContent.includes("Correct")`)
		b.picture("frame-editor")

		b.clickInLMS(".site-user-name")
		b.newWindow().see("main", "How you sign in")
		if testing.Short() {
			break
		}
	}
}

func TestAFrameWithNoCookiesOffersANewWindow(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.problem("table", "table", "ABAB")
	// Chromium has no switch that blocks partitioned cookies, as some other browsers do.
	s.rewrite.Store(new(func(r *http.Request) {
		if r.Header.Get("Sec-Fetch-Dest") == "iframe" {
			r.Header.Del("Cookie")
		}
	}))
	for _, mode := range []ltitest.Mode{ltitest.Canvas, ltitest.Moodle} {
		b := s.visitor()
		run(b, chromedp.Navigate(s.launchFor(mode, "table")().FrameURL()))
		b.seeInLMS("needs a window of its own")
		b.picture("frame-no-cookies")
		b.clickInLMS("#new-window")
		window := b.newWindow()
		window.see("header", "Ada Lovelace")
		window.see("h1", "Problem table")
	}
}

func TestAGuestLaunchesAndLinksAnAccount(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	a.problem("table", "table", "ABAB")
	a.User(t, "Ada", model.Learner)
	launch, b := a.launchFor(ltitest.Canvas, "table"), a.visitor()
	a.walk([]stop{
		{"lti-login", b, "/lti/login", "is for an LMS", nil},
		{"lti-launch", b, "/lti/launch", "only from an LMS", nil},
		{"lti-enter", b, "/lti/enter", "has ended", nil},
	})
	a.rewrite.Store(new(func(r *http.Request) { r.Header.Set("Sec-Fetch-Dest", "iframe") }))
	checked := "/lti/login?checked=1&" + launch().Login().Fields.Encode()
	a.walk([]stop{{"lti-no-cookies", b, checked, "window of its own", nil}})
	a.rewrite.Store(nil)

	b.start("table", model.AnswerMode)
	b.answer("0012")
	run(b, chromedp.Navigate(launch().DirectURL()))
	a.walk([]stop{
		{"lti-launched", b, "", "Already have an account?", nil},
		{"lti-window", b, "/lti/window", "opens in a new window", nil},
		{"account-link", b, "", "What happens", following(`"Link it"`)},
	})
	b.enter("Ada", apptest.Password)
	b.see("main", "are now one")
	b.visit("/progress")
	b.see("main", "1 / 1")
}
