package ltitest

import (
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"
)

func TestTokenRequestIsChecked(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		for words, changes := range map[string]object{
			"sub": {"sub": "x"}, "expired": {"exp": 1}, "lacks iat": {"iat": nil}, "future": {"iat": start.Unix() + 31},
		} {
			f.token(ScopeScore, changes)
			f.answered(400, words)
		}
		for words, changes := range map[string]object{
			"aud": {"aud": f.Issuer}, "jti": {"jti": nil}, "5 minutes": {"iat": start.Unix() - 301},
		} {
			f.token(ScopeScore, changes)
			f.answered(byMode(f.Platform, 400, 200), byMode(f.Platform, words, ""))
		}
		f.token(ScopeScore, nil, "User-Agent", "")
		f.answered(byMode(f.Platform, 403, 200), "")
		f.token(ScopeScore+" other", nil)
		f.answered(byMode(f.Platform, 400, 200), "")

		tool := f.Tool()
		tool.KeysURL = f.toolURL + "/missing"
		f.Install(tool)
		f.token(ScopeScore, nil)
		f.answered(400, "keys could not be read")
	})
}

func TestServicesNeedALiveTokenWithTheirScope(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		get := func(token string) { f.send("GET", f.course.membershipsURL(), "", "Authorization", token) }
		get(f.token(ScopeScore, nil))
		f.answered(401, "scope")
		token := f.token(ScopeMemberships, nil)
		f.wait(time.Hour)
		get(token)
		f.answered(401, "expired")
		token = f.token(ScopeMemberships, nil)
		f.course.Conclude()
		get(token)
		f.answered(byMode(f.Platform, 404, 200), "")
		f.RevokeTokens()
		get(token)
		f.answered(401, "unknown")
	})
}

// scorer returns a function that posts 1 of 2 points for the student, with changes.
func (f *fixture) scorer() func(changes object, headers ...string) string {
	token := f.token(ScopeScore, nil)
	address, err := url.Parse(f.course.LineItems()[0].ID)
	f.must(err)
	return func(changes object, headers ...string) string {
		answer, _ := f.send("POST", address.JoinPath("scores").String(), f.encode(with(object{
			"userId": f.student.ID, "scoreGiven": 1, "scoreMaximum": 2, "timestamp": f.now(),
			"activityProgress": "Completed", "gradingProgress": "FullyGraded",
		}, changes)), append([]string{"Authorization", token, "Content-Type", scoreType}, headers...)...)
		return answer
	}
}

func TestScores(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		post := f.scorer()
		for _, step := range []struct {
			name           string
			wait           time.Duration
			changes        object
			canvas, moodle int
			points         float64
		}{
			{"first", 0, nil, 200, 200, 5},
			{"same second", time.Millisecond, nil, 200, 409, 5},
			{"stale", time.Second, object{"timestamp": start, "scoreGiven": 2}, 400, 409, 5},
			{"teacher", 0, object{"userId": f.teacher.ID}, 422, 400, 5},
			{"no maximum", 0, object{"scoreMaximum": nil}, 422, 400, 5},
			{"no progress", 0, object{"activityProgress": nil}, 400, 400, 5},
			{"no scoreGiven", 0, object{"scoreGiven": nil}, 200, 200, 0},
			{"pending", time.Second, object{"gradingProgress": "PendingManual"}, 200, 200, byMode(f.Platform, 5.0, 0)},
		} {
			f.wait(step.wait)
			post(step.changes)
			f.answered(byMode(f.Platform, step.canvas, step.moodle), "")
			grade := f.link.Grade(f.student)
			f.equal(step.name, []any{grade.Graded, grade.Points}, []any{step.points > 0, step.points})
		}
		f.wait(time.Second)
		post(nil, "Content-Type", scoreType+"; charset=utf-8")
		f.answered(byMode(f.Platform, 200, 400), "")
		f.link.Delete()
		post(nil)
		f.answered(404, "line item")
	})
}

func TestCanvasKeepsSubmissions(t *testing.T) {
	f := newFixture(t, Canvas)
	post := f.scorer()
	f.link.Edit(func(l *Link) { l.Unpublished, l.Attempts = true, 2 })
	post(nil)
	f.answered(422, "unpublished")
	f.link.Edit(func(l *Link) { l.Unpublished = false })
	post(object{"submission": object{"submittedAt": start.Add(time.Hour)}})
	f.answered(400, "future")
	onTime := object{"submission": object{"submittedAt": start.Add(-2 * time.Hour)}}
	post(onTime)
	f.equal("late with submittedAt", f.link.Grade(f.student).Late, false)
	post(nil)
	post(nil)
	f.answered(422, "attempts")
	post(with(onTime, object{"scoreGiven": 2, canvasExtension + "submission": object{"new_submission": false}}))
	f.equal("grade", f.link.Grade(f.student),
		Grade{Graded: true, Points: 10, Timestamp: start, Attempts: 2, SubmittedAt: start, Late: true})
}

func TestMoodleRefusesAMangledScoresAddress(t *testing.T) {
	f := newFixture(t, Moodle)
	item, token := f.course.LineItems()[0].ID, f.token(ScopeScore, nil)
	f.send("POST", item+"/scores", "{}", "Authorization", token)
	f.answered(404, "path")
	f.send("POST", strings.Split(item, "?")[0]+"/scores", "{}", "Authorization", token)
	f.answered(403, "type_id")
}

func TestFaults(t *testing.T) {
	f := newFixture(t, Moodle)
	post := f.scorer()
	f.Fail(Unavailable)
	post(nil)
	post(nil)
	f.answered(503, "")
	f.Recover()
	f.FailOnce(Throttled, Keys)
	_, header := f.send("GET", f.KeysURL, "")
	f.answered(429, "")
	f.equal("Retry-After", header.Get("Retry-After"), "120")
	f.FailOnce(Dropped, Scores)
	f.equal("answer", post(nil), "no answer")
	f.equal("stored", f.link.Grade(f.student).Points, 5.0)
	post(nil)
	f.answered(409, "")
}

var nextLink = regexp.MustCompile(`<([^>]*)>; rel="next"`)

// pages follows the Link header, and returns the body of each page.
func (f *fixture) pages(address, token string) (bodies []string) {
	for {
		body, header := f.send("GET", address, "", "Authorization", token)
		bodies = append(bodies, body)
		next := nextLink.FindStringSubmatch(header.Get("Link"))
		if next == nil {
			return bodies
		}
		address = next[1]
	}
}

func TestLineItems(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		address, token := f.course.lineItemsURL(""), f.token(ScopeLineItem, nil)
		create := func(changes object) string {
			body := f.encode(with(object{"label": "More", "scoreMaximum": 3}, changes))
			answer, _ := f.send("POST", address, body, "Authorization", token, "Content-Type", lineItemType)
			return answer
		}
		create(object{"label": nil})
		f.answered(400, "label")
		create(object{"resourceLinkId": "none"})
		f.answered(byMode(f.Platform, 404, 403), "no such link")
		create(object{"resourceLinkId": f.course.AddLink(Link{}).ID})
		f.answered(byMode(f.Platform, 412, 201), "")
		created := create(object{"resourceLinkId": f.link.ID})
		shown, _ := f.send("GET", decode[LineItem](f, created).ID, "", "Authorization", token)
		f.equal("shown", shown, created)
		_, named := f.launch(f.link.Launch(f.student))[endpointClaim].(object)["lineitem"]
		f.equal("launch names one of two", named, f.Mode == Canvas)

		for range 10 {
			create(nil)
		}
		f.equal("pages", len(f.pages(address, token)), byMode(f.Platform, 2, 1))
		filtered := address + byMode(f.Platform, "?", "&") + "limit=1&resource_link_id=" + f.link.ID
		f.equal("pages of the link's", len(f.pages(filtered, token)), 2)
		f.send("GET", address, "", "Authorization", token, "Accept", jsonType)
		f.answered(byMode(f.Platform, 200, 400), "")
	})
}

func TestMemberships(t *testing.T) {
	inBothModes(t, func(f *fixture) {
		for range 118 {
			f.course.Enroll(f.AddUser(User{}), Assistant)
		}
		address, token := f.course.membershipsURL(), f.token(ScopeMemberships, nil)
		f.equal("pages with no limit", len(f.pages(address, token)), byMode(f.Platform, 3, 1))
		f.link.Edit(func(l *Link) { l.Custom = map[string]string{"sections": "$com.instructure.User.sectionNames"} })
		pages := f.pages(address+"?limit=100&rlid="+f.link.ID, token)
		f.equal("pages of 100", len(pages), byMode(f.Platform, 3, 2))
		f.equal("has sections", strings.Contains(pages[0], "Lab A"), f.Mode == Canvas)
		var members []object
		for _, page := range pages {
			members = append(members, decode[struct{ Members []object }](f, page).Members...)
		}
		f.equal("members", len(members), 120)
		f.equal("name", members[0]["name"], nil)
		f.equal("an assistant", members[119]["roles"], byMode(f.Platform,
			[]any{instructorRole, vocabulary + "membership/Instructor#TeachingAssistant"}, []any{"Learner"}))
	})
}
