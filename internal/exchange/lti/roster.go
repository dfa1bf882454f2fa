package lti

import (
	"context"
	"fmt"
	"net/url"
)

// Member is a person in a platform's course.
type Member struct {
	Person
	Subject   ID     `json:"user_id"`
	StudentID ID     `json:"lis_person_sourcedid"`
	Login     ID     `json:"ext_user_username"` // only Moodle gives it
	Roles     Roles  `json:"roles"`
	Status    string `json:"status"`
}

// Active reports whether the person is still enrolled.
func (m Member) Active() bool { return m.Status == "" || m.Status == "Active" }

// Members reads a course's class list. It fails if that has more than most people.
func (c *Client) Members(ctx context.Context, address string, most int) (members []Member, err error) {
	// Moodle pages only when it is given a limit.
	err = eachPage(ctx, c, call{
		address: address, scope: ScopeRoster, mediaType: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json",
	}, url.Values{"limit": {"200"}}, func(page struct{ Members []Member }) error {
		if members = append(members, page.Members...); len(members) > most {
			return fmt.Errorf("The course has more than %d people, which is more than a class can have.", most)
		}
		return nil
	})
	return members, err
}
