package browsertest

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/web"
)

// notAPage matches the GET routes that answer with a redirect, or with something other than HTML.
var notAPage = regexp.MustCompile(`^/(api|static|healthz|pictures|lti/keys)|/steps$|/shared-work/:slug/:user$|/files/|\.\w+$`)

// screens are the ways in which every page is checked. The last is the one that a tab is left in.
var screens = []struct {
	name, scheme  string
	width, height int64
	// rules is null for all of axe's. A narrow page has no markup that a wide one lacks,
	// so it gets only the rules that depend on width and colour.
	rules string
}{
	{"narrow", "dark", 390, 844, `["color-contrast", "link-in-text-block", "scrollable-region-focusable", "button-name", "link-name", "empty-table-header"]`},
	{"wide", "light", 1280, 900, "null"},
}

// A test's site serves axe at axePath, so that the browser compiles it once and not for each page.
const axeFile, axePath = "../../../node_modules/axe-core/axe.min.js", "/static/axe.js"

// violationsScript lists what axe objects to, and what sticks out of the window.
const violationsScript = `(async rules => {
	window.axe ?? await new Promise((onload, onerror) =>
		document.head.append(Object.assign(document.createElement("script"), {src: "` + axePath + `", onload, onerror})));
	document.getAnimations().forEach(animation => animation.cancel());
	const {violations} = await axe.run({preload: false, resultTypes: ["violations"], ...rules && {runOnly: rules}});
	const found = violations.flatMap(v => v.nodes.map(n => v.id + " at " + n.target + ": " + n.failureSummary));
	const {scrollWidth, clientWidth} = document.documentElement;
	if (scrollWidth > clientWidth) {
		const wide = [...document.body.querySelectorAll("*")].findLast(e => e.getBoundingClientRect().right > clientWidth);
		found.push("the page scrolls sideways, to " + scrollWidth + " px: " + wide?.outerHTML.slice(0, 200));
	}
	return found;
})`

// audited remembers which pages any test has checked.
var audited struct {
	sync.Mutex
	routes, paths, templates []string
}

// auditor checks pages.
type auditor struct{ *site }

func newAuditor(s *site) *auditor {
	if _, err := os.Stat(axeFile); err != nil {
		apptest.Missing(s.t, "axe-core", "run npm ci")
	}
	return &auditor{s}
}

// audit checks the page that a tab is on. With KMPJUDGE_SCREENSHOTS=DIR it saves pictures of it too.
func (a *auditor) audit(b *tab, name string) {
	a.t.Helper()
	address := eval[string](b, "location.pathname")
	audited.Lock()
	audited.routes, audited.paths = a.pageRoutes, append(audited.paths, address)
	audited.templates = append(audited.templates, a.template.Load().(string))
	audited.Unlock()
	for _, screen := range screens {
		run(b, chromedp.EmulateViewport(screen.width, screen.height))
		call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
			Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: screen.scheme}},
		})
		for _, violation := range eval[[]string](b, violationsScript+"("+screen.rules+")") {
			a.t.Errorf("%s, %s: %s", name, screen.name, violation)
		}
		if folder := os.Getenv("KMPJUDGE_SCREENSHOTS"); folder != "" {
			apptest.OK(a.t, os.MkdirAll(folder, 0o750))
			file := filepath.Join(folder, name+"-"+screen.name+".png")
			apptest.OK(a.t, os.WriteFile(file, run(b, chromedp.FullScreenshot(100)), 0o600))
		}
	}
}

// unaudited lists the templates and the page routes that no test has audited.
func unaudited() (missed []string) {
	files, _ := fs.Glob(web.Files, "templates/pages/*.html") // fails only for a bad pattern
	for _, file := range files {
		if !slices.Contains(audited.templates, strings.TrimSuffix(path.Base(file), ".html")) {
			missed = append(missed, file)
		}
	}
	parameter := regexp.MustCompile(`:\w+`)
	for _, route := range audited.routes {
		pattern := regexp.MustCompile("^" + parameter.ReplaceAllString(route, "[^/]+") + "$")
		if !slices.ContainsFunc(audited.paths, pattern.MatchString) {
			missed = append(missed, "GET "+route)
		}
	}
	return missed
}
