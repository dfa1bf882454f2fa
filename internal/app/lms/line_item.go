package lms

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

var errNoLineItem = errors.New("The LMS has no gradebook column for this link, and does not let kmpjudge make one.")

// findLineItem gives a link the line item that its launches did not name. It makes one only if the platform lists none,
// so a lost answer makes no second column. A link whose column was deleted keeps the old address, and gets no new one.
func (s *Service) findLineItem(ctx context.Context, client *lti.Client, o outgoing) error {
	db := s.store.Read(ctx)
	course, courseErr := db.LMSCourse(o.row.ClassID)
	links, linksErr := db.LMSLinks(o.row.ClassID)
	at := slices.IndexFunc(links, func(link model.LMSLink) bool { return link.ID == o.row.LinkID })
	if err := errors.Join(courseErr, linksErr); err != nil || at < 0 {
		return err
	}
	link, scope := links[at], lti.ScopeLineItems
	if !slices.Contains(course.Scopes, scope) {
		scope = lti.ScopeReadLineItems
	}
	if course.LineItems == "" || !slices.Contains(course.Scopes, scope) {
		return errNoLineItem
	}
	items, err := client.LineItemsOf(ctx, course.LineItems, scope, lti.ID(link.Resource))
	if err == nil && len(items) == 0 && scope == lti.ScopeLineItems {
		items = make([]lti.LineItem, 1)
		items[0], err = client.AddLineItem(ctx, course.LineItems, lti.LineItem{
			Label: cmp.Or(link.Title, "kmpjudge"), Maximum: o.score.Maximum, Link: lti.ID(link.Resource),
		})
	}
	if err != nil {
		return err
	} else if len(items) == 0 || items[0].URL == "" {
		return errNoLineItem
	}
	return s.store.Write(ctx, func(tx store.Tx) error { return tx.FillLineItem(link.ID, items[0].URL) })
}
