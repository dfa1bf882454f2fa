package ltitest

import (
	"errors"
	"mime"
	"net/http"
	"strings"
	"time"
)

const (
	accessTokenLifetime = time.Hour
	assertionType       = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
)

type accessToken struct {
	scopes  []string
	expires time.Time
}

// RevokeTokens makes the services refuse every access token given out so far.
func (p *Platform) RevokeTokens() {
	p.mu.Lock()
	defer p.mu.Unlock()
	clear(p.accessTokens)
}

func (p *Platform) serveToken(w http.ResponseWriter, r *http.Request) *refusal {
	if mediaType(r) != formType {
		return refuseOAuth("invalid_request", "The Content-Type must be %s.", formType)
	}
	if r.PostFormValue("grant_type") != "client_credentials" ||
		r.PostFormValue("client_assertion_type") != assertionType {
		return refuseOAuth("unsupported_grant_type", "The grant_type or the client_assertion_type is wrong.")
	}
	if err := p.checkAssertion(r.PostFormValue("client_assertion")); err != nil {
		code := byMode(p, "invalid_request", "invalid_client")
		return refuseOAuth(code, "The client_assertion was refused because %v.", err)
	}
	// Moodle grants those that the tool may have. Canvas grants all or none.
	asked := strings.Fields(r.PostFormValue("scope"))
	granted := common(asked, p.tool.Scopes)
	if len(granted) == 0 || p.Mode == Canvas && len(granted) < len(asked) {
		return refuseOAuth("invalid_scope", "The tool may not have the scope %q.", r.PostFormValue("scope"))
	}
	token := opaqueID()
	p.accessTokens[token] = accessToken{granted, p.now().Add(accessTokenLifetime)}
	writeJSON(w, http.StatusOK, jsonType, object{
		"access_token": token, "token_type": "Bearer",
		"expires_in": accessTokenLifetime.Seconds(), "scope": strings.Join(granted, " "),
	})
	return nil
}

func (p *Platform) checkAssertion(raw string) error {
	claims, err := p.verify(raw)
	switch {
	case err != nil:
		return err
	case claims.Subject != p.ClientID:
		return errors.New("its sub is not the client ID")
	case p.Mode == Moodle:
		return nil
	case claims.Issuer == "" || claims.ID == "":
		return errors.New("it lacks iss or jti")
	case !claims.Audience.Contains(p.TokenURL):
		return errors.New("its aud is not the token URL")
	}
	return nil
}

// service guards a course's service with an access token that has any of the scopes.
func (p *Platform) service(h func(http.ResponseWriter, *http.Request, *Course) *refusal, scopes ...string) handler {
	return func(w http.ResponseWriter, r *http.Request) *refusal {
		token, course := p.accessTokens[bearer(r)], p.courses[r.PathValue("course")]
		switch {
		case !p.now().Before(token.expires):
			return refuse(http.StatusUnauthorized, "The access token is missing, unknown or expired.")
		case len(common(token.scopes, scopes)) == 0:
			return refuse(http.StatusUnauthorized, "The access token lacks the scope %s.", scopes[0])
		case course == nil || course.concluded && p.Mode == Canvas:
			return refuse(http.StatusNotFound, "The course does not exist, or has concluded.")
		case p.Mode == Moodle && strings.Contains(r.URL.Path, "/lineitems") &&
			r.URL.Query().Get("type_id") != p.DeploymentID:
			return refuse(http.StatusForbidden, "The address has lost its type_id.")
		}
		return h(w, r, course)
	}
}

func bearer(r *http.Request) string {
	if token, ok := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer "); ok {
		return token
	}
	return ""
}

// mediaType returns the Content-Type without its parameters, or "" if it is malformed.
func mediaType(r *http.Request) string {
	name, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	return name
}

// checkMediaType refuses a request to a gradebook service that is not marked as the LMS wants.
// Moodle compares the whole header, so it takes no charset and no list. Canvas also takes plain JSON.
func (p *Platform) checkMediaType(r *http.Request, want string) *refusal {
	header := "Content-Type"
	if r.Method == http.MethodGet {
		header = "Accept"
	}
	got := r.Header.Get(header)
	if got == want || header == "Accept" && (got == "" || p.Mode == Canvas) ||
		p.Mode == Canvas && (mediaType(r) == want || mediaType(r) == jsonType) {
		return nil
	}
	return refuse(http.StatusBadRequest, "The %s must be %s, not %q.", header, want, got)
}
