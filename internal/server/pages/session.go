package pages

import (
	"net/http"
	"net/url"
	"strings"
	"time"
	"unicode"
)

const (
	sessionCookie = "kmpjudge_session"
	// browserCookie holds account.Visitor's Browser.
	browserCookie = "kmpjudge_browser"
	// The server decides when a session ends, so the cookie lasts as long as browsers allow.
	cookieLifetime = 400 * 24 * time.Hour
)

func (r *request) setSession(secret string) {
	r.setCookie(sessionCookie, secret, int(cookieLifetime.Seconds()))
}

// signedIn keeps the session of someone who has just proved who they are, and what their browser is now known by.
func (r *request) signedIn(session string) {
	r.setSession(session)
	if r.Browser != "" {
		r.setCookie(browserCookie, r.Browser, int(cookieLifetime.Seconds()))
	}
}

func (r *request) clearSession() {
	r.setCookie(sessionCookie, "", -1)
	if r.cookie(frameCookie) != "" {
		r.setPartitionedCookie(frameCookie, "", "/", -1)
	}
	if r.cookie(linkCookie) != "" {
		r.setCookie(linkCookie, "", -1)
	}
}

// cookie is the value of a cookie, or "".
func (r *request) cookie(name string) string {
	value, _ := r.Cookie(name) // the error only says that it is absent
	return value
}

// setCookie sets a cookie that lasts maxAge seconds. With 0 it lasts until the browser closes, and a negative
// value deletes it.
func (r *request) setCookie(name, value string, maxAge int) {
	//nolint:gosec // Secure follows the scheme, because a classroom server may have no TLS.
	http.SetCookie(r.Writer, &http.Cookie{
		Name: name, Value: value, Path: "/", MaxAge: maxAge, HttpOnly: true, SameSite: http.SameSiteLaxMode,
		Secure: r.Request.URL.Scheme == "https" ||
			strings.HasPrefix(r.GetHeader("Origin"), "https://") && !TakesCrossSitePosts(r.Context),
	})
}

// origin is where people reach this server, which proxy.Settings.Restore has put in the URL.
func (r *request) origin() string { return r.Request.URL.Scheme + "://" + r.Request.URL.Host }

// next is where to go after signing in. It is always a page of this site.
func (r *request) next() string {
	next := r.Request.FormValue("next")
	// Browsers read a backslash as a slash and skip tabs and line ends, so either could spell "//".
	misread := func(c rune) bool { return c == '\\' || unicode.IsControl(c) }
	parsed, err := url.Parse(next)
	if err != nil || !strings.HasPrefix(next, "/") || strings.HasPrefix(parsed.Path, "//") ||
		parsed.Host != "" || strings.HasPrefix(next, "//") || strings.ContainsFunc(next, misread) {
		return "/"
	}
	return next
}
