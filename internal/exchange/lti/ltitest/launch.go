package ltitest

import (
	"cmp"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"
)

// Launch is a user's opening of a link, or of the tool's content picker. It can be made any number of times: in a
// browser with FrameURL or WindowURL, and without one with Run, or in steps with Form or Login.
type Launch struct {
	id        string
	course    *Course
	member    member
	link      *Link     // nil for Deep Linking
	placement Placement // empty for a link
	changes   []Change
}

// Launch prepares to open the link as a user, in the role that they have now. The changes are made to its token.
func (l *Link) Launch(user *User, changes ...Change) *Launch {
	l.course.platform.t.Helper()
	return l.course.addLaunch(user, &Launch{link: l, changes: changes})
}

// DeepLink prepares a Deep Linking request. What the tool returns is added to the course's Links.
// The platform sends one for any role, so that a test can see whether the tool checks it.
func (c *Course) DeepLink(user *User, placement Placement, changes ...Change) *Launch {
	c.platform.t.Helper()
	if c.platform.Tool().DeepLinkingURLs[placement] == "" {
		c.platform.t.Fatalf("ltitest: the tool is not registered for Deep Linking at %s", placement)
	}
	return c.addLaunch(user, &Launch{placement: placement, changes: changes})
}

func (c *Course) addLaunch(user *User, l *Launch) *Launch {
	p := c.platform
	p.t.Helper()
	p.mu.Lock()
	defer p.mu.Unlock()
	m, ok := c.member(user.ID)
	if !ok {
		p.t.Fatalf("ltitest: user %s is not enrolled in %s", user.ID, c.Title)
	}
	l.id, l.course, l.member = opaqueID(), c, m
	p.launches[l.id] = l
	return l
}

func (l *Launch) target() string {
	tool := l.course.platform.tool
	if l.link == nil {
		return tool.DeepLinkingURLs[l.placement]
	}
	return cmp.Or(l.link.URL, tool.LaunchURL)
}

// Form is a form that a page of the platform has the browser post to the tool.
type Form struct {
	Action string
	Fields url.Values

	platform *Platform
	window   bool // whether it is posted outside a frame
}

// Submit posts the form with the headers that a browser sends from another site. The caller closes the body.
func (f Form) Submit(client *http.Client) *http.Response {
	t := f.platform.t
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), "POST", f.Action, strings.NewReader(f.Fields.Encode()))
	if err != nil {
		t.Fatalf("ltitest: %v", err)
	}
	request.Header.Set("Content-Type", formType)
	request.Header.Set("Origin", f.platform.URL)
	request.Header.Set("Referer", f.platform.URL+"/")
	request.Header.Set("Sec-Fetch-Site", "cross-site")
	request.Header.Set("Sec-Fetch-Mode", "navigate")
	request.Header.Set("Sec-Fetch-Dest", documentTarget(f.window, "document"))
	response, err := client.Do(request)
	if err != nil {
		t.Fatalf("ltitest: %v", err)
	}
	return response
}

const formType = "application/x-www-form-urlencoded"

// documentTarget returns "iframe", or else the word that a protocol has for a window.
func documentTarget(window bool, word string) string {
	if window {
		return word
	}
	return "iframe"
}

// Login starts the launch in a frame, and returns the form that initiates a login at the tool.
func (l *Launch) Login() Form {
	p := l.course.platform
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.initiateLogin(l, false)
}

// Form posts Login with the client, which should have a cookie jar, and follows the tool's redirect to the platform.
// It returns the form with id_token and state, not yet posted. The test fails if either side refuses.
func (l *Launch) Form(client *http.Client) Form {
	p := l.course.platform
	p.t.Helper()
	untilPlatform := *client
	untilPlatform.CheckRedirect = func(next *http.Request, via []*http.Request) error {
		if strings.HasPrefix(next.URL.String(), p.AuthURL+"?") {
			return http.ErrUseLastResponse
		}
		if len(via) > 10 {
			return errors.New("the tool's login redirects without end")
		}
		return nil
	}
	response := l.Login().Submit(&untilPlatform)
	defer func() { _ = response.Body.Close() }()
	location, err := response.Location()
	if err != nil {
		body, _ := io.ReadAll(response.Body)
		p.t.Fatalf("ltitest: the tool's login answered %s, not a redirect to %s:\n%s", response.Status, p.AuthURL, body)
	}
	form, err := p.Authorize(location.Query())
	if err != nil {
		p.t.Fatalf("ltitest: the authentication request was refused: %v", err)
	}
	return form
}

// Run makes the whole launch with the client, and returns the tool's answer. The caller closes the body.
func (l *Launch) Run(client *http.Client) *http.Response {
	l.course.platform.t.Helper()
	return l.Form(client).Submit(client)
}
