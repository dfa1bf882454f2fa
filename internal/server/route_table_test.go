package server_test

import (
	"slices"
	"strings"
)

// statuses holds one for each role, in this order:
// visitor, guest, learner, other learner, instructor, other instructor, admin, disabled.
type statuses [roleCount]int

func anyone(ok int) statuses        { return statuses{ok, ok, ok, ok, ok, ok, ok, ok} }
func accounts(ok, out int) statuses { return statuses{out, out, ok, ok, ok, ok, ok, out} }
func staff(ok, out int) statuses    { return statuses{out, out, 403, 403, ok, ok, ok, out} }
func author(ok, out int) statuses   { return statuses{out, out, 403, 403, ok, 403, ok, out} }
func admins(ok, out int) statuses   { return statuses{out, out, 403, 403, 403, 403, ok, out} }

// These hide even that the thing exists. In all of them, out is the status for someone who is not signed in.
func owner(ok, out int) statuses        { return statuses{out, out, ok, 404, 404, 404, 404, out} }
func ownerOrStaff(ok, out int) statuses { return statuses{out, out, ok, 404, ok, 404, ok, out} }
func teacher(ok, out int) statuses      { return statuses{out, out, 403, 403, ok, 404, ok, out} }
func unpublished(ok, out int) statuses  { return statuses{out, out, 404, 404, ok, 404, ok, out} }

// commenter is for a comment that the learner wrote.
func commenter(ok, out int) statuses { return statuses{out, out, ok, 403, 403, 403, 403, out} }

// accountDeletion is for deleting one's account with a wrong password.
// Each instructor is a class's only one, and the admin is the last.
var accountDeletion = statuses{401, 401, 422, 422, 409, 409, 409, 401}

type row struct {
	request string
	want    statuses
	body    string
}

func (r row) method() string { return strings.Fields(r.request)[0] }
func (r row) path() string   { return strings.Fields(r.request)[1] }

const (
	problemForm = "title=New&task=table&modes=answer&input=AB&action=publish"
	programForm = "language=python&source=pass"
	programJSON = `{"language": "python", "source": "pass"}`
	problemJSON = `"title": "New", "task": "table", "modes": ["answer"], "tests": [{"input": "AB"}]`

	assignmentForm = "title=New&due=2026-04-01T12:00&modes=answer&problem=open&points-open=5&hints=on&show_me=on&counterexamples=on"
	assignmentJSON = `"title": "New", "due": "2026-04-01T12:00", "problems": [{"slug": "open", "points": 5}]`
)

// table has at least one row for every route. Each role goes down it in order, in a world of its own.
var table = slices.Concat(launchRows, pageRows, apiRows)

var pageRows = []row{
	{"GET /healthz", anyone(200), ""},
	{"GET /static/any/icon.svg", anyone(200), ""},
	{"GET /", anyone(200), ""},
	{"GET /topics/borders", anyone(200), ""},
	{"GET /topics/borders/steps", anyone(303), ""},
	{"GET /topics/planned/steps", unpublished(303, 404), ""},
	{"GET /topics/borders/steps/tables", anyone(200), ""},
	{"GET /topics/planned/steps/tables", unpublished(303, 404), ""},
	{"POST /topics/borders/steps", anyone(303), "to=tables"},
	{"POST /topics/planned/steps", unpublished(303, 404), "to=tables"},
	{"POST /topics/borders/steps/tables", anyone(409), "question=gone"},
	{"POST /topics/planned/steps/tables", unpublished(409, 404), "question=gone"},
	{"POST /topics/borders", anyone(409), "question=gone"},
	{"POST /topics/planned", unpublished(409, 404), "question=gone"},
	{"GET /pictures/guess", anyone(404), ""},
	{"POST /topics/borders/quizzes", anyone(303), "kind=skip"},
	{"POST /topics/borders/quizzes", anyone(409), "kind=review"},
	{"POST /topics/borders/vote", accounts(303, 401), "opinion=like"},
	{"POST /topics/borders/comments", accounts(303, 401), "body=Hello&reply_to={hidden}"},
	{"POST /topics/borders/comments", accounts(422, 401), "body="},
	{"POST /topics/borders/comments/{hidden}", staff(303, 401), "state=hidden"},
	{"POST /topics/borders/comments/{regretted}", commenter(303, 401), "state=deleted"},
	{"GET /visualiser", anyone(200), ""},
	{"GET /visualiser?mistake=table-if-not-while", anyone(200), ""},
	{"GET /problems", anyone(200), ""},
	{"GET /problems?mode=magic", anyone(422), ""},
	{"GET /problems/open", anyone(200), ""},
	{"GET /problems/draft", unpublished(200, 404), ""},
	{"POST /problems/shown/attempts", anyone(303), "mode=answer"},
	{"POST /problems/draft/attempts", unpublished(303, 404), "mode=answer"},
	{"GET /attempts/{attempt}", owner(200, 404), ""},
	{"GET /attempts/{question}", owner(200, 404), ""},
	{"GET /attempts/{attempt}/input.txt", owner(200, 404), ""},
	{"GET /attempts/{attempt}/answer.txt", owner(403, 404), ""},
	{"GET /attempts/{revealed}/answer.txt", owner(200, 404), ""},
	{"POST /attempts/{attempt}/submissions", owner(303, 404), "entry-0=0"},
	{"POST /attempts/{revealed}/parts", owner(409, 404), "parts-0=0"},
	{"POST /attempts/{revealed}/reveal", owner(303, 404), ""},
	{"GET /progress", anyone(200), ""},
	{"GET /submissions", anyone(200), ""},
	{"GET /submissions/{submission}", ownerOrStaff(200, 404), ""},

	{"GET /problems/search", anyone(200), ""},
	{"GET /problems/search/code", anyone(200), ""},
	{"GET /problems/search/code?submission={program}", owner(200, 404), ""},
	{"GET /problems/search/code?submission={submission}", anyone(404), ""},
	{"GET /problems/open/code", anyone(404), ""},
	{"GET /problems/unready/code", unpublished(200, 404), ""},
	{"POST /problems/search/code", anyone(200), programForm + "&action=starter"},
	{"POST /problems/search/code", accounts(200, 401), programForm + "&action=run"},
	{"POST /problems/search/code", accounts(303, 401), programForm + "&action=submit"},
	{"POST /problems/unready/code", unpublished(303, 404), programForm + "&action=submit"},
	{"GET /submissions/{program}", ownerOrStaff(200, 404), ""},
	{"GET /submissions/{submission}/watch", ownerOrStaff(303, 404), ""},
	{"POST /submissions/{program}/diagnosis", ownerOrStaff(303, 404), ""},
	{"POST /submissions/{submission}/diagnosis", ownerOrStaff(422, 404), ""},
	{"POST /submissions/{program}/watch", ownerOrStaff(303, 404), ""},
	{"GET /submissions/{program}/watch", ownerOrStaff(200, 404), ""},
	{"POST /submissions/{program}/judge-again", ownerOrStaff(409, 404), ""},
	{"POST /submissions/{program}/repair", ownerOrStaff(303, 404), ""},
	{"POST /problems/search/code", accounts(200, 401), programForm + "&watch=a%0Aaa"},
	{"POST /problems/search/code", anyone(200), programForm + "&action=fix"},
	{"GET /submissions/{queued}?seen=nothing", statuses{404, 404, 404, 200, 404, 200, 200, 404}, ""},

	{"GET /signin", accounts(303, 200), ""},
	{"POST /signin", anyone(303), "name=spare&password={password}"},
	{"GET /signup", accounts(303, 200), ""},
	{"POST /signup", anyone(303), "name=newcomer&password={password}"},
	{"POST /signout", anyone(303), ""},
	{"GET /setup/guess", anyone(404), ""},
	{"POST /setup/guess", anyone(404), "name=usurper&password={password}"},
	{"GET /reset/guess", anyone(404), ""},
	{"GET /reset/{reset}", anyone(200), ""},
	{"POST /reset/{reset}", anyone(303), "password={password}"},
	{"GET /oidc/start", anyone(404), ""}, // this site has no provider: see sso_test.go
	{"GET /oidc/callback", anyone(404), ""},
	{"GET /oidc/link", anyone(404), ""},
	{"POST /oidc/link", anyone(404), ""},
	{"POST /account/unlink", accounts(404, 401), ""},
	{"GET /account", accounts(200, 303), ""},
	{"GET /account/data.json", accounts(200, 303), ""},
	{"GET /account/delete", accounts(200, 303), ""},
	{"POST /account/delete", accountDeletion, "password=not+mine"},
	{"POST /account/tokens", accounts(200, 401), "label=script"},
	{"POST /account/tokens/{token}/revoke", owner(303, 401), ""},
	{"POST /account/password", accounts(303, 401), "current={password}&password=another+password"},

	{"GET /teach", staff(200, 303), ""},
	{"GET /teach/new", staff(200, 303), ""},
	{"POST /teach/new", staff(303, 401), problemForm},
	{"GET /teach/problems/open", author(200, 303), ""},
	{"GET /teach/problems/search", author(200, 303), ""},
	{"GET /teach/problems/draft", statuses{303, 303, 403, 403, 200, 404, 200, 303}, ""},
	{"POST /teach/problems/edited", author(303, 401), problemForm + "&revision=1"},
	{"GET /teach/learners", staff(200, 303), ""},
	{"GET /teach/learners/{learner}", teacher(200, 303), ""},
	{"GET /teach/classes", staff(200, 303), ""},
	{"POST /teach/classes", staff(303, 401), "name=New&time_zone=UTC"},
	{"GET /teach/classes/{class}", teacher(200, 303), ""},
	{"GET /teach/classes/{class}/settings", teacher(200, 303), ""},
	{"POST /teach/classes/{class}/settings", teacher(303, 401), "name=Strings&time_zone=UTC&joinable=on&revision=1"},
	{"GET /teach/classes/{class}/people", teacher(200, 303), ""},
	{"POST /teach/classes/{class}/instructors", teacher(422, 401), "instructor=nobody"},
	{"POST /teach/classes/{class}/members/{leaver}/remove", teacher(303, 401), ""},
	{"GET /teach/classes/{class}/grades", teacher(200, 303), ""},
	{"GET /teach/classes/{tied}/lms", teacher(200, 303), ""},
	{"POST /teach/classes/{tied}/lms/send", teacher(303, 401), ""},
	{"POST /teach/classes/{tied}/lms/roster", teacher(409, 401), ""},
	{"GET /teach/classes/{class}/insight?assignment={assignment}", teacher(200, 303), ""},
	{"GET /teach/assignments/{assignment}/shared-work", teacher(200, 303), ""},
	{"GET /teach/assignments/{compared}/shared-work/compared/{learner}", teacher(303, 303), ""},
	{"GET /teach/assignments/{compared}/shared-work/compared/{learner}/{classmate}", teacher(200, 303), ""},
	{"GET /teach/classes/{class}/assign", teacher(200, 303), ""},
	{"POST /teach/classes/{class}/assign", teacher(303, 401), assignmentForm},
	{"GET /teach/assignments/{assignment}", teacher(200, 303), ""},
	{"POST /teach/assignments/{assignment}", teacher(303, 401), assignmentForm + "&revision=1"},
	{"POST /teach/assignments/{assignment}/preview", teacher(303, 401), "leave=yes"},
	{"POST /teach/assignments/{assignment}/judge-again", teacher(303, 401), ""},
	{"POST /teach/assignments/{dropped}/delete", teacher(303, 401), ""},
	{"GET /teach/assignments/{assignment}/learners/{learner}", teacher(200, 303), ""},
	{"GET /teach/assignments/{assignment}/learners/{other-learner}", teacher(404, 303), ""},
	{"POST /teach/assignments/{assignment}/learners/{learner}", teacher(303, 401), "days=1"},
	{"POST /teach/assignments/{assignment}/overrides/{learner}/open", teacher(303, 401), "points=0,5"},
	{"GET /classes", accounts(200, 303), ""},
	{"GET /join/{empty-code}", accounts(200, 303), ""},
	{"POST /join", accounts(303, 401), "code={empty-code}"},
	{"GET /assignments/{assignment}", owner(200, 303), ""},
	{"POST /assignments/{assignment}/start", owner(303, 401), ""},

	{"GET /topics/planned", unpublished(200, 404), ""},
	{"GET /topics/tended", anyone(200), ""},
	{"GET /teach/topics", staff(200, 303), ""},
	{"GET /teach/new-topic", staff(200, 303), ""},
	{"POST /teach/new-topic", staff(303, 401), "title=New&action=draft"},
	{"GET /teach/topics/borders", admins(200, 303), ""},
	{"GET /teach/topics/tended", author(200, 303), ""},
	{"GET /teach/topics/planned", teacher(200, 303), ""},
	{"POST /teach/topics/tended", author(303, 401), "title=Tended&revision=1&action=publish"},
	{"POST /teach/topics/tended/copy", staff(303, 401), ""},
	{"POST /teach/topics/planned/copy", teacher(303, 401), ""},
	{"POST /teach/topics/tended/move", author(303, 401), "direction=up"},
	{"POST /teach/topics/tended/status", author(303, 401), "status=published"},
	{"POST /teach/topics/tended/preview", staff(303, 401), ""},
	{"GET /teach/problems/search/task", author(200, 303), ""},
	{"POST /teach/problems/search/task", author(409, 401), ""},
	{"POST /teach/problems/open/copy", author(303, 401), ""},
	{"POST /teach/problems/open/move", author(303, 401), "direction=down"},
	{"POST /teach/problems/open/status", author(303, 401), "status=published"},
	{"POST /teach/problems/open/preview", staff(303, 401), ""},
	{"GET /teach/problems/search/rejudge", author(200, 303), ""},
	{"POST /teach/problems/search/rejudge", author(409, 401), "action=start"},
	{"POST /teach/problems/search/rejudge", author(409, 401), "action=apply&id=1"},
	{"POST /teach/problems/search/rejudge", author(303, 401), "action=discard"},
	{"GET /teach/classes/{twice}/members/{claimant}", teacher(200, 303), ""},
	{"POST /teach/classes/{twice}/members/{claimant}", teacher(303, 401), "section=B"},
	{"POST /teach/classes/{twice}/members/{claimant}/reset-link", teacher(200, 401), ""},
	{"POST /teach/classes/{twice}/members/{claimant}/reject", teacher(303, 401), ""},
	{"GET /teach/classes/{twice}/merge?keep={claimant}&other={claimed}", teacher(200, 303), ""},
	{"POST /teach/classes/{twice}/merge", teacher(303, 401), "keep={claimant}&other={claimed}"},
	{"POST /classes/{class}/claim", owner(303, 401), "claim=s1"},
	{"GET /teach/classes/{listed}/roster", teacher(200, 303), ""},
	{"POST /teach/classes/{listed}/roster", teacher(200, 401), "pasted=Jane+Doe"},
	{"POST /teach/classes/{listed}/members/{invited}/link", teacher(200, 401), ""},
	{"POST /teach/classes/{listed}/members/{spare}/link", teacher(404, 401), ""},
	{"GET /teach/classes/{listed}/grades.csv?format=moodle", teacher(200, 303), ""},
	{"GET /teach/classes/{listed}/grades.csv?format=pdf", teacher(422, 303), ""},
	{"GET /teach/classes/{listed}/grades.xlsx", teacher(200, 303), ""},
	{"GET /reset/{welcome}", anyone(200), ""},
	{"GET /teach/import", staff(200, 303), ""},
	{"POST /teach/import", staff(422, 401), "slug=new"},
	{"GET /teach/problems/shown/export.zip?format=2025-09", author(200, 303), ""},
	{"GET /teach/problems/shown/export.zip?format=rar", author(422, 303), ""},
	{"GET /problems/filed/files/attachments/tool.py", anyone(200), ""},
	{"GET /problems/filed-draft/files/attachments/tool.py", unpublished(200, 404), ""},
	{"GET /problems/filed/files/submissions/accepted/a.py", anyone(404), ""},
	{"GET /problems/filed/files/attachments/../submissions/accepted/a.py", anyone(404), ""},

	{"GET /admin/status", admins(200, 303), ""},
	{"GET /admin/platforms", admins(200, 303), ""},
	{"GET /admin/new-platform", admins(200, 303), ""},
	{"POST /admin/new-platform", admins(422, 401), "issuer=none"},
	{"GET /admin/platforms/999", admins(404, 303), ""},
	{"POST /admin/platforms/999", admins(404, 401), ""},
	{"POST /admin/platforms/999/disabled", admins(404, 401), "disabled=true"},
	{"POST /admin/platforms/999/origins", admins(404, 401), ""},
	{"POST /admin/platforms/999/check", admins(404, 401), ""},
	{"POST /admin/platforms/999/remove", admins(404, 401), ""},
	{"POST /admin/registration-link", admins(409, 401), ""}, // the site has no HTTPS
	{"POST /admin/keys", admins(303, 401), ""},
	{"GET /lti/keys", anyone(200), ""},
	{"GET /lti/register?link=guess", anyone(404), ""},
	{"GET /admin", admins(200, 303), ""},
	{"POST /admin/users/{spare}", admins(303, 401), "role=instructor"},
	{"POST /admin/users/{spare}/reset-link", admins(200, 401), ""},
}
