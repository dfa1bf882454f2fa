package ltitest

import (
	"maps"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"
)

func TestLaunchSendsWhatPrivacyAllows(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		claims := f.launch(f.link.Launch(f.student))
		f.equal("identity", []any{claims["iss"], claims["aud"], claims["sub"], claims["nonce"]},
			[]any{f.Issuer, f.ClientID, f.student.ID, "the-nonce"})
		f.equal("by default", []any{claims["name"], claims["email"]}, []any{nil, nil})
		tool := f.Tool()
		tool.Names, tool.Emails = true, true
		f.Install(tool)
		claims = f.launch(f.link.Launch(f.student))
		f.equal("when allowed", []any{claims["name"], claims["email"]}, []any{"Student One", "one@example.edu"})
	})
}

func TestOnlyCanvasSendsRolesFromOtherCourses(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		f.AddCourse("Other").Enroll(f.student, Assistant)
		f.equal("roles", f.launch(f.link.Launch(f.student))[Claim+"roles"], byMode(f.Platform, []any{
			vocabulary + "institution/person#Instructor", vocabulary + "institution/person#Student",
			learnerRole, vocabulary + "system/person#User",
		}, []any{learnerRole}))
	})
}

func TestCopyKeepsParametersAndFillsInVariables(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		written := map[string]string{
			"problem": "borders", "history": "$Context.id.history", "unknown": "$No.such", "id": "$Person.sourcedId",
			"due": "$ResourceLink.submission.endDateTime", "sections": "$com.instructure.User.sectionNames",
		}
		f.link.Edit(func(l *Link) { l.Custom = written })
		second := f.course.Copy("Second")
		third := second.Copy("Third")
		third.Enroll(f.student, Student, "Lab B")
		claims := f.launch(third.Links()[0].Launch(f.student))
		f.equal("custom", claims[Claim+"custom"], object{
			"problem": "borders", "history": second.ID + "," + f.course.ID, "unknown": "$No.such", "id": "S1",
			"due":      byMode(f.Platform, "2030-03-01T11:00:00.000Z", written["due"]),
			"sections": byMode(f.Platform, `["Lab B"]`, written["sections"]),
		})
		f.equal("line item", claims[endpointClaim].(object)["lineitem"], third.LineItems()[0].ID)
		f.equal("same link", claims[Claim+"resource_link"].(object)["id"] == f.link.ID, false)
	})
}

func TestAuthorizationChecksEveryParameterAndTakesAHintOnce(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		launch := f.link.Launch(f.student)
		good := authentication(launch.Login().Fields)
		for name := range good {
			if name == "state" {
				continue
			}
			bad := maps.Clone(good)
			bad.Del(name)
			form, err := f.Authorize(bad)
			if err == nil || !strings.Contains(err.Error(), name) || form.Fields.Has("id_token") {
				f.t.Errorf("without %s: got %v and %v", name, form.Fields, err)
			}
		}
		page, _ := f.send("POST", f.AuthURL, good.Encode(), "Content-Type", formType)
		f.equal("page has a token", strings.Contains(page, `name="id_token"`), true)
		form, err := f.Authorize(good)
		f.equal("second use refused", err != nil, true)
		f.equal("tool is told", form.Fields.Get("error"), byMode(f.Platform, "launch_no_longer_valid", ""))

		slow := authentication(launch.Login().Fields)
		f.wait(6 * time.Minute)
		_, err = f.Authorize(slow)
		f.equal("old hint refused", err != nil, f.Mode == Canvas)
	})
}

func TestChangesSpoilAToken(t *testing.T) {
	f := newFixture(t, Moodle)
	for name, change := range map[string]Change{"unsigned": Unsigned, "other": OtherKey, "unknown": UnknownKey} {
		_, err := f.open(f.link.Launch(f.student, change).Form(http.DefaultClient).Fields.Get("id_token"))
		f.equal(name+" is refused", err != nil, true)
	}
	good := f.launch(f.link.Launch(f.student))
	for claim, change := range map[string]Change{
		"exp": Expired, "aud": OtherAudience, "iss": OtherIssuer, "nonce": OtherNonce,
		Claim + "deployment_id": OtherDeployment, "sub": Without("sub"), "name": Set("name", "X"),
	} {
		f.equal(claim+" differs", f.launch(f.link.Launch(f.student, change))[claim] != good[claim], true)
	}
}

func TestRotationSignsWithAKeyNotSeenBefore(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		before, _ := f.send("GET", f.KeysURL, "")
		f.RotateKey()
		f.launch(f.link.Launch(f.student))
		f.equal("was published", strings.Contains(before, `"`+f.key(1).KeyID+`"`), false)
	})
}

func TestDeepLinkingResponseIsChecked(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		request := f.launch(f.course.DeepLink(f.teacher, AssignmentSelection))
		settings := request[deepLinkingClaim+"deep_linking_settings"].(object)
		item := object{
			"type": "ltiResourceLink", "custom": object{"problem": "periods"}, "lineItem": object{"scoreMaximum": 5},
		}
		items := func(list ...object) object { return object{deepLinkingClaim + "content_items": list} }
		respond := func(changes object) {
			signed := f.sign(with(items(item), object{
				"aud": f.Issuer, "nonce": "n", deepLinkingClaim + "data": settings["data"], Claim + "version": "1.3.0",
				Claim + "message_type": "LtiDeepLinkingResponse", Claim + "deployment_id": f.DeploymentID,
			}), changes)
			f.send("POST", settings["deep_link_return_url"].(string), url.Values{"JWT": {signed}}.Encode(),
				"Content-Type", formType)
		}
		refusals := map[string]object{
			"iss": {"iss": "x"}, "aud": {"aud": f.TokenURL}, "nonce": {"nonce": nil}, "expired": {"exp": 1},
			"data": {deepLinkingClaim + "data": "x"}, "deployment_id": {Claim + "deployment_id": nil},
			"version":      {Claim + "version": nil},
			"accept_types": items(with(item, object{"type": "link"})),
			"domain":       items(with(item, object{"url": f.URL})),
			"scoreMaximum": items(with(item, object{"lineItem": object{}})),
		}
		if f.Mode == Canvas {
			refusals["accept_multiple"] = items(item, item)
		}
		for words, changes := range refusals {
			respond(changes)
			f.answered(400, words)
		}
		respond(nil)
		f.answered(200, "")
		f.equal("custom", f.course.Links()[1].Custom, map[string]string{"problem": "periods"})
		f.equal("maximum", f.course.LineItems()[1].ScoreMaximum, 5.0)
	})
}

func TestDynamicRegistration(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		opened, err := url.Parse(f.RegistrationURL(f.toolURL + "/lti/register?code=1"))
		f.must(err)
		query := opened.Query()
		f.equal("the tool's own parameter", query.Get("code"), "1")
		bearer := "Bearer " + query.Get("registration_token")
		f.send("GET", query.Get("openid_configuration"), "")
		f.answered(byMode(f.Platform, 401, 200), "")
		f.send("GET", f.configurationURL, "", "Authorization", bearer)
		f.answered(byMode(f.Platform, 401, 200), "")
		configuration, _ := f.send("GET", query.Get("openid_configuration"), "", "Authorization", bearer)

		want := f.Tool()
		want.Names = true
		client := object{
			"application_type": "web", "grant_types": []string{"implicit", "client_credentials"},
			"response_types": []string{"id_token"}, "redirect_uris": want.RedirectURLs, "client_name": "Tool",
			"initiate_login_uri": want.LoginURL, "jwks_uri": want.KeysURL,
			"token_endpoint_auth_method": "private_key_jwt", "scope": strings.Join(allScopes, " "),
		}
		lti := object{
			"domain": host(f.toolURL), "target_link_uri": want.LaunchURL, "claims": []string{"name"},
			"messages": []object{{
				"type":       deepLinkingRequest,
				"placements": []string{"ContentArea", canvasExtension + "assignment_selection"},
			}},
		}
		register := func(changes object) object {
			body := f.encode(with(with(client, changes), object{toolConfigurationKey: with(lti, changes)}))
			answer, _ := f.send("POST", decode[object](f, configuration)["registration_endpoint"].(string), body,
				"Authorization", bearer, "Content-Type", jsonType)
			return decode[object](f, answer)
		}
		wrong := object{
			"response_types": nil, "redirect_uris": nil, "client_name": nil, "initiate_login_uri": nil, "jwks_uri": nil,
			"token_endpoint_auth_method": nil, "domain": f.toolURL, "target_link_uri": nil,
			"application_type": "native",
		}
		if f.Mode == Canvas {
			maps.Copy(wrong, object{
				"grant_types": nil, "scope": "profile", "claims": nil,
				"messages": []object{{"type": deepLinkingRequest, "placements": []string{"nowhere"}}},
			})
		}
		for field, value := range wrong {
			register(object{field: value})
			f.answered(byMode(f.Platform, 422, 400), field)
		}
		answer := register(nil)
		f.equal("tool", f.Tool(), want)
		f.equal("client", answer["client_id"], f.ClientID)
		f.equal("application_type", answer["application_type"], byMode[any](f.Platform, "web", []any{"web"}))
		register(nil)
		f.answered(byMode(f.Platform, 200, 401), "")
	})
}
