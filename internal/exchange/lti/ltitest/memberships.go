package ltitest

import (
	"net/http"
	"time"
)

const membershipsType = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"

func (c *Course) membershipsURL() string {
	p := c.platform
	return p.URL + byMode(p,
		"/api/lti/courses/"+c.number+"/names_and_roles",
		moodleServices+"/CourseSection/"+c.number+"/bindings/"+p.DeploymentID+"/memberships")
}

func (p *Platform) listMembers(w http.ResponseWriter, r *http.Request, c *Course) *refusal {
	linkID := r.URL.Query().Get("rlid")
	link := c.link(linkID)
	if linkID != "" && link == nil {
		return refuse(byMode(p, http.StatusBadRequest, http.StatusNotFound), "The course has no such link.")
	}
	members := []object{}
	for _, m := range c.members {
		if roles := p.rosterRoles(m.role); roles != nil {
			members = append(members, p.rosterEntry(m, roles, link))
		}
	}
	writeJSON(w, http.StatusOK, membershipsType, object{
		"id":      c.membershipsURL(),
		"context": object{"id": c.ID, "label": c.label(), "title": c.Title},
		"members": paginate(p, w, r, members, canvasLargestPage),
	})
	return nil
}

func (p *Platform) rosterEntry(m member, roles []string, link *Link) object {
	entry := object{"status": "Active", "user_id": m.user.ID, "roles": roles}
	p.addPerson(entry, m.user)
	if p.Mode == Moodle || p.tool.Names && m.user.StudentID != "" {
		entry["lis_person_sourcedid"] = m.user.StudentID
	}
	if p.Mode == Moodle && p.tool.Names {
		entry["ext_user_username"] = m.user.Login
	}
	if link != nil {
		message := object{Claim + "message_type": resourceLinkRequest}
		if p.Mode == Canvas { // the only way to a member's sections and login without their launch
			undated := *link
			undated.DueAt = time.Time{}
			message[Claim+"custom"] = p.custom(link.course, &undated, m)
		}
		entry["message"] = []object{message}
	}
	return entry
}
