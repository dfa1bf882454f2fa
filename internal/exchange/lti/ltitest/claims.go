package ltitest

import (
	"net/url"
	"slices"
	"time"
)

const (
	endpointClaim    = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
	membershipsClaim = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
	deepLinkingClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/"

	resourceLinkRequest = "LtiResourceLinkRequest"
	deepLinkingRequest  = "LtiDeepLinkingRequest"
)

// claims returns the claims of a launch's ID token.
func (p *Platform) claims(h hint, nonce string) object {
	l, now := h.launch, p.now()
	c := l.course
	claims := object{
		"iss": p.Issuer, "aud": p.ClientID, "sub": l.member.user.ID, "nonce": nonce,
		"iat": now.Unix(), "exp": now.Add(byMode(p, time.Hour, time.Minute)).Unix(),

		Claim + "version":         "1.3.0",
		Claim + "deployment_id":   p.DeploymentID,
		Claim + "target_link_uri": l.target(),
		Claim + "roles":           p.launchRoles(l.member),
		Claim + "custom":          p.custom(c, l.link, l.member),
		Claim + "context": object{
			"id": c.ID, "label": c.label(), "title": c.Title,
			"type": []string{byMode(p, vocabulary+"course#CourseOffering", "CourseSection")},
		},
		Claim + "tool_platform": object{
			"guid": "guid-" + p.ClientID, "name": "Test University", "product_family_code": p.Mode,
		},
		Claim + "launch_presentation": p.presentation(h),
	}
	if p.Mode == Canvas {
		claims["azp"] = p.ClientID
	}
	if l.link == nil {
		claims[Claim+"message_type"] = deepLinkingRequest
		claims[deepLinkingClaim+"deep_linking_settings"] = p.deepLinkingSettings(l)
	} else {
		claims[Claim+"message_type"] = resourceLinkRequest
		claims[Claim+"resource_link"] = object{"id": l.link.ID, "title": l.link.Title}
	}
	p.addPerson(claims, l.member.user)
	switch user := l.member.user; {
	case p.Mode == Moodle:
		claims[Claim+"lis"] = object{"person_sourcedid": user.StudentID}
		if p.tool.Names {
			claims[Claim+"ext"] = object{"user_username": user.Login, "lms": "moodle-2"}
		}
	case p.tool.Names:
		claims[Claim+"lis"] = object{"person_sourcedid": orNull(user.StudentID)}
	}
	p.addServices(claims, l)
	return claims
}

func (p *Platform) presentation(h hint) object {
	c, link := h.launch.course, h.launch.link
	presentation := object{"locale": "en"}
	switch {
	case p.Mode == Canvas:
		presentation["document_target"] = "iframe" // even in a window
		presentation["return_url"] = p.URL + "/courses/" + c.number + "/external_content/success/external_tool_redirect"
	case link != nil:
		presentation["document_target"] = documentTarget(h.window, "window")
		presentation["return_url"] = p.URL + "/mod/lti/return.php?" + url.Values{
			"course": {c.number}, "instanceid": {link.ID}, "launch_container": {"3"}, "sesskey": {opaqueID()},
		}.Encode()
	}
	return presentation
}

// addPerson adds what the privacy settings allow to a token or to a member of a roster.
func (p *Platform) addPerson(to object, user *User) {
	if p.tool.Names {
		to["name"], to["given_name"], to["family_name"] = user.name(), user.GivenName, user.FamilyName
	}
	if p.tool.Emails {
		to["email"] = user.Email
	}
}

func (p *Platform) addServices(claims object, l *Launch) {
	c := l.course
	if slices.Contains(p.tool.Scopes, ScopeMemberships) {
		claims[membershipsClaim] = object{
			"context_memberships_url": c.membershipsURL(),
			"service_versions":        byMode(p, []string{"2.0"}, []string{"1.0", "2.0"}),
		}
	}
	scopes := slices.DeleteFunc(slices.Clone(p.tool.Scopes), func(s string) bool { return s == ScopeMemberships })
	if len(scopes) == 0 {
		return
	}
	endpoint := object{"scope": scopes, "lineitems": c.lineItemsURL("")}
	if l.link != nil {
		// Moodle names no line item for a link that has several.
		if items := l.link.lineItems(); len(items) == 1 || len(items) > 1 && p.Mode == Canvas {
			endpoint["lineitem"] = items[0].ID
		}
	}
	claims[endpointClaim] = endpoint
}

func orNull(s string) any {
	if s == "" {
		return nil
	}
	return s
}
