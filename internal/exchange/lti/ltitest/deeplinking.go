package ltitest

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/go-jose/go-jose/v4/jwt"
)

func (p *Platform) acceptsSeveral(l *Launch) bool {
	return p.Mode == Moodle || l.placement != AssignmentSelection
}

// deepLinkingSettings keeps the request's data in the return address in Canvas mode, as Canvas does. In Moodle mode it
// is in the settings, from where the standard has the tool echo it.
func (p *Platform) deepLinkingSettings(l *Launch) object {
	data := opaqueID()
	p.selections[data] = l
	settings := object{
		"accept_types":                         []string{"ltiResourceLink"},
		"accept_presentation_document_targets": []string{"iframe", "window"},
		"accept_multiple":                      p.acceptsSeveral(l),
		"auto_create":                          false,
		"deep_link_return_url": p.URL + byMode(p,
			"/courses/"+l.course.number+"/deep_linking_response?data="+data,
			"/mod/lti/contentitem_return.php?course="+l.course.number+"&id="+p.DeploymentID+"&sesskey="+data),
	}
	if p.Mode == Moodle {
		settings["data"] = data
	}
	return settings
}

type selection struct {
	Nonce      string        `json:"nonce"`
	Type       string        `json:"https://purl.imsglobal.org/spec/lti/claim/message_type"`
	Version    string        `json:"https://purl.imsglobal.org/spec/lti/claim/version"`
	Deployment string        `json:"https://purl.imsglobal.org/spec/lti/claim/deployment_id"`
	Data       string        `json:"https://purl.imsglobal.org/spec/lti-dl/claim/data"`
	Items      []contentItem `json:"https://purl.imsglobal.org/spec/lti-dl/claim/content_items"`
}

type contentItem struct {
	Type       string            `json:"type"`
	Title      string            `json:"title"`
	URL        string            `json:"url"`
	Custom     map[string]string `json:"custom"`
	LineItem   *LineItem         `json:"lineItem"`
	Submission struct {
		End time.Time `json:"endDateTime"`
	} `json:"submission"`
}

// serveSelection takes a Deep Linking response, and shows a page with #selected.
func (p *Platform) serveSelection(w http.ResponseWriter, r *http.Request) *refusal {
	data := r.URL.Query().Get(byMode(p, "data", "sesskey"))
	l := p.selections[data]
	if l == nil {
		return refuse(http.StatusBadRequest, "The return address is not one that the platform sent, or it was used.")
	}
	var s selection
	claims, err := p.verify(r.PostFormValue("JWT"), &s)
	if err == nil {
		err = p.checkSelection(l, claims, s, byMode(p, "", data))
	}
	if err != nil {
		return refuse(http.StatusBadRequest, "The JWT was refused because %v.", err)
	}
	delete(p.selections, data)
	for _, item := range s.Items {
		l.course.addLink(p.linkFor(item, l.placement))
	}
	writePage(w, "selected", len(s.Items))
	return nil
}

func (p *Platform) checkSelection(l *Launch, claims jwt.Claims, s selection, data string) error {
	switch {
	case claims.Issuer != p.ClientID:
		return errors.New("its iss is not the client ID")
	case !claims.Audience.Contains(p.Issuer):
		return errors.New("its aud is not the platform's issuer")
	case s.Nonce == "":
		return errors.New("it has no nonce")
	case s.Type != "LtiDeepLinkingResponse" || s.Version != "1.3.0":
		return errors.New("its message_type or version is wrong")
	case s.Deployment != p.DeploymentID:
		return errors.New("its deployment_id is not that of the request")
	case s.Data != data:
		return errors.New("its data is not that of the request")
	case len(s.Items) > 1 && !p.acceptsSeveral(l):
		return errors.New("it has several items, and the request did not accept_multiple")
	}
	for _, item := range s.Items {
		switch {
		case item.Type != "ltiResourceLink":
			return fmt.Errorf("an item's type is %q, which is not among the accept_types", item.Type)
		case item.URL != "" && host(item.URL) != host(p.tool.LaunchURL):
			return fmt.Errorf("an item's url, %q, is not on the tool's domain", item.URL)
		case item.LineItem != nil && item.LineItem.ScoreMaximum <= 0:
			return errors.New("a lineItem has no scoreMaximum")
		}
	}
	return nil
}

func (p *Platform) linkFor(item contentItem, placement Placement) Link {
	link := Link{Title: item.Title, URL: item.URL, Custom: item.Custom}
	if item.LineItem != nil {
		link.Points, link.ResourceID, link.Tag = item.LineItem.ScoreMaximum, item.LineItem.ResourceID, item.LineItem.Tag
	}
	switch {
	case p.Mode == Moodle:
	case placement == AssignmentSelection: // the instructor fills in the rest of the form, and publishes it
		link.Points, link.DueAt = cmp.Or(link.Points, 100), item.Submission.End
	case item.LineItem != nil:
		link.Title, link.DueAt, link.Unpublished = cmp.Or(item.LineItem.Label, item.Title), item.Submission.End, true
	}
	return link
}

// host returns the host and port of an HTTP address, or "" for anything else.
func host(address string) string {
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" {
		return ""
	}
	return u.Host
}
