package lti

import (
	"context"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// The scopes of the services.
const (
	ScopeScore         = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
	ScopeLineItems     = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
	ScopeReadLineItems = ScopeLineItems + ".readonly"
	ScopeRoster        = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
)

// Score is one learner's grade for one line item.
type Score struct {
	Subject string
	// Given is nil to clear the grade.
	Given   *float64
	Maximum float64
	Comment string
	// Stamp must be later than that of every earlier score for this learner and item: for Moodle, by a second.
	Stamp time.Time
	// SubmittedAt is when the work was sent, or the zero time. Without it, a rejudge would look like late work.
	SubmittedAt time.Time
	// NewWork is set if the platform has not been told of that work yet. Only then does Canvas read SubmittedAt,
	// and it then spends one of the learner's attempts.
	NewWork bool
}

// ReplacesComments reports whether a line item keeps only the comment of its last score, as Moodle's do.
// Canvas adds each comment to the earlier ones.
func ReplacesComments(lineItem string) bool {
	return strings.Contains(lineItem, "/mod/lti/services.php/")
}

const millisecondLayout = "2006-01-02T15:04:05.000Z07:00"

// SendScore posts a score to a line item.
func (c *Client) SendScore(ctx context.Context, lineItem string, score Score) error {
	address, err := url.Parse(lineItem)
	if err != nil {
		return err
	}
	canvas := map[string]any{"new_submission": score.NewWork}
	body := map[string]any{
		"userId": score.Subject, "timestamp": score.Stamp.UTC().Format(millisecondLayout),
		"activityProgress": "Completed", "gradingProgress": "FullyGraded",
		"https://canvas.instructure.com/lti/submission": canvas,
	}
	if score.Given != nil {
		body["scoreGiven"], body["scoreMaximum"] = *score.Given, score.Maximum
	} else {
		body["activityProgress"], body["gradingProgress"] = "Initialized", "NotReady"
	}
	if score.Comment != "" {
		body["comment"] = score.Comment
	}
	if !score.SubmittedAt.IsZero() {
		at := score.SubmittedAt.UTC().Format(millisecondLayout)
		body["submission"], canvas["submitted_at"] = map[string]any{"submittedAt": at}, at
	}
	_, err = c.do(ctx, call{
		method: http.MethodPost, scope: ScopeScore, mediaType: "application/vnd.ims.lis.v1.score+json", body: body,
		address: address.JoinPath("scores").String(), // Moodle's address ends in a query
	}, nil)
	return err
}

// LineItem is a column of a platform's gradebook.
type LineItem struct {
	URL     string  `json:"id,omitempty"`
	Label   string  `json:"label"`
	Maximum float64 `json:"scoreMaximum"`
	Link    ID      `json:"resourceLinkId,omitempty"`
}

// LineItemsOf lists the line items of one link. The scope is ScopeLineItems or ScopeReadLineItems.
func (c *Client) LineItemsOf(ctx context.Context, lineItems, scope string, link ID) (found []LineItem, err error) {
	err = eachPage(ctx, c, call{
		address: lineItems, scope: scope, mediaType: "application/vnd.ims.lis.v2.lineitemcontainer+json",
	}, url.Values{"resource_link_id": {string(link)}}, func(page []LineItem) error {
		for _, item := range page {
			if item.Link == link { // a platform may ignore the filter
				found = append(found, item)
			}
		}
		return nil
	})
	return found, err
}

// AddLineItem makes a line item, and returns it with its address.
func (c *Client) AddLineItem(ctx context.Context, lineItems string, item LineItem) (added LineItem, err error) {
	_, err = c.do(ctx, call{
		method: http.MethodPost, address: lineItems, scope: ScopeLineItems,
		mediaType: "application/vnd.ims.lis.v2.lineitem+json", body: item,
	}, &added)
	return added, err
}
