// Package pages serves the HTML routes. A handler reads the request, calls a service and renders a template.
//
// Every route is listed in [Site.Mount]. A handler that calls s.render(r, "name", view) gets the template
// web/templates/pages/name.html inside the layout, with the view as .Data.
package pages

import (
	"html/template"
	"net/http"

	"github.com/gin-gonic/gin"
	lru "github.com/hashicorp/golang-lru/v2"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/model"
)

// The largest bodies, in bytes, that forms may send.
const (
	smallForm  = 64 << 10
	outputForm = model.MaxOutputBytes + smallForm
	// This is more than a program may have, so that one that is too long comes back in the form and is not lost.
	programForm = 1 << 20
	// The same goes for an assignment's instructions.
	assignmentForm = 1 << 20
	problemForm    = authoring.MaxProblemBytes
)

// Site is the web app's pages.
type Site struct {
	app       *app.App
	assets    assets
	templates *template.Template
	// richTexts keeps lessons and statements drawn, by the hash of their Markdown.
	richTexts *lru.Cache[string, richText]
}

// New parses the templates.
func New(a *app.App) *Site {
	s := &Site{app: a, assets: loadAssets()}
	s.richTexts, _ = lru.New[string, richText](256) // fails only for a size below 1
	s.templates = parseTemplates(s.templateFuncs())
	return s
}

// Mount adds every page's route.
func (s *Site) Mount(router *gin.Engine) {
	get := func(path string, h handler) {
		router.Match([]string{http.MethodGet, http.MethodHead}, path, s.serve(h))
	}
	post := func(path string, limit int64, h handler) { router.POST(path, s.serve(withForm(limit, h))) }

	router.GET("/static/:version/*file", s.serveAsset)

	get("/", s.home)
	get("/topics/:slug", s.topic)
	post("/topics/:slug", smallForm, s.answerInTopic)
	get("/topics/:slug/steps", s.resumeLesson)
	post("/topics/:slug/steps", smallForm, s.moveToStep)
	get("/topics/:slug/steps/:step", s.step)
	post("/topics/:slug/steps/:step", smallForm, s.answerInStep)
	get("/pictures/:hash", s.picture)
	post("/topics/:slug/quizzes", smallForm, s.startQuiz)
	post("/topics/:slug/vote", smallForm, s.vote)
	post("/topics/:slug/comments", smallForm, s.comment)
	post("/topics/:slug/comments/:id", smallForm, s.setCommentState)
	get("/problems", s.problems)
	get("/problems/:slug", s.problem)
	post("/problems/:slug/attempts", smallForm, s.startAttempt)
	get("/problems/:slug/files/*path", s.problemFile)
	get("/problems/:slug/code", s.code)
	post("/problems/:slug/code", programForm, s.sendCode)
	get("/attempts/:id", s.attempt)
	get("/attempts/:id/input.txt", s.downloadInput)
	get("/attempts/:id/answer.txt", s.downloadAnswer)
	post("/attempts/:id/submissions", outputForm, s.submit)
	post("/attempts/:id/parts", smallForm, s.checkParts)
	post("/attempts/:id/reveal", smallForm, s.reveal)
	get("/visualiser", s.visualiser)
	get("/progress", s.progress)
	get("/submissions", s.history)
	get("/submissions/:id", s.submission)
	post("/submissions/:id/diagnosis", smallForm, s.diagnose)
	post("/submissions/:id/watch", smallForm, s.record)
	get("/submissions/:id/watch", s.watch)
	post("/submissions/:id/repair", smallForm, s.repair)
	post("/submissions/:id/judge-again", smallForm, s.judgeAgain)

	get("/classes", s.joinedClasses)
	get("/join/:code", s.invitation)
	post("/join", smallForm, s.join)
	post("/classes/:id/claim", smallForm, s.claim)
	get("/assignments/:id", s.homework)
	post("/assignments/:id/start", smallForm, s.startClock)

	get(loginPath, s.explained(withForm(smallForm, s.ltiLogin)))
	router.POST(loginPath, s.serve(s.explained(withForm(smallForm, s.ltiLogin))))
	get(launchPath, s.explained(ltiLaunchPage))
	router.POST(launchPath, s.serve(s.explained(withForm(launchForm, s.ltiLaunch))))
	get("/lti/choose/:token", s.explained(s.chooseForm))
	post("/lti/choose/:token", smallForm, s.explained(s.choose))
	get("/lti/enter", s.explained(s.ltiEnter))
	get("/lti/window", s.explained(s.windowForm))
	post("/lti/window", smallForm, s.openWindow)
	get("/account/link", s.linkForm)
	post("/account/link", smallForm, s.linkAccount)

	get("/signin", s.signInForm)
	post("/signin", smallForm, s.signIn)
	get("/signup", s.signUpForm)
	post("/signup", smallForm, s.signUp)
	post("/signout", smallForm, s.signOut)
	get("/setup/:secret", s.setUpForm)
	post("/setup/:secret", smallForm, s.setUp)
	get("/reset/:secret", s.resetForm)
	post("/reset/:secret", smallForm, s.reset)
	get("/oidc/start", s.startSSO)
	get(sso.CallbackPath, s.finishSSO)
	get("/oidc/link", s.ssoLinkForm)
	post("/oidc/link", smallForm, s.linkSSO)
	get("/account", s.account)
	post("/account/unlink", smallForm, s.unlinkSSO)
	post("/account/password", smallForm, s.changePassword)
	get("/account/data.json", s.downloadPersonalData)
	get("/account/delete", s.deleteAccountForm)
	post("/account/delete", smallForm, s.deleteAccount)
	post("/account/tokens", smallForm, s.createToken)
	post("/account/tokens/:id/revoke", smallForm, s.revokeToken)

	get("/teach", s.problemList)
	get("/teach/new", s.newProblemForm)
	post("/teach/new", problemForm, s.sendProblem)
	get("/teach/problems/:slug", s.editProblemForm)
	post("/teach/problems/:slug", problemForm, s.sendProblem)
	get("/teach/import", s.importForm)
	post("/teach/import", packageForm, s.importProblem)
	get("/teach/problems/:slug/export.zip", s.exportProblem)
	get("/teach/problems/:slug/task", s.taskOffer)
	post("/teach/problems/:slug/task", smallForm, s.attachTask)
	post("/teach/problems/:slug/copy", smallForm, s.copyProblem)
	post("/teach/problems/:slug/move", smallForm, problemKind.move(s.app.Authoring.MoveProblem))
	post("/teach/problems/:slug/status", smallForm,
		s.setStatus(problemKind, s.app.Authoring.ProblemStatusWarning, s.app.Authoring.SetProblemPublication))
	post("/teach/problems/:slug/preview", smallForm, problemKind.preview)
	get("/teach/problems/:slug/rejudge", s.rejudge)
	post("/teach/problems/:slug/rejudge", smallForm, s.sendRejudge)

	get("/teach/topics", s.topicList)
	get("/teach/new-topic", s.newTopicForm)
	post("/teach/new-topic", topicForm, s.saveTopic)
	get("/teach/topics/:slug", s.editTopicForm)
	post("/teach/topics/:slug", topicForm, s.saveTopic)
	post("/teach/topics/:slug/copy", smallForm, s.copyTopic)
	post("/teach/topics/:slug/move", smallForm, topicKind.move(s.app.Authoring.MoveTopic))
	post("/teach/topics/:slug/status", smallForm,
		s.setStatus(topicKind, s.app.Authoring.TopicStatusWarning, s.app.Authoring.SetTopicPublication))
	post("/teach/topics/:slug/preview", smallForm, topicKind.preview)

	get("/teach/learners", s.learners)
	get("/teach/learners/:id", s.learner)

	get("/teach/classes", s.classList)
	post("/teach/classes", smallForm, s.createClass)
	get("/teach/classes/:id", s.class)
	get("/teach/classes/:id/settings", s.classSettings)
	post("/teach/classes/:id/settings", smallForm, s.updateClass)
	post("/teach/classes/:id/move-course", smallForm, s.moveCourse)
	get("/teach/classes/:id/people", s.classPeople)
	post("/teach/classes/:id/instructors", smallForm, s.addInstructor)
	get("/teach/classes/:id/members/:user", s.member)
	post("/teach/classes/:id/members/:user", smallForm, s.editMember)
	post("/teach/classes/:id/members/:user/reject", smallForm, s.rejectClaim)
	post("/teach/classes/:id/members/:user/reset-link", smallForm, s.createLearnerResetLink)
	get("/teach/classes/:id/merge", s.mergeForm)
	post("/teach/classes/:id/merge", smallForm, s.merge)
	post("/teach/classes/:id/members/:user/remove", smallForm, s.removeMember)
	get("/teach/classes/:id/grades", s.grades)
	get("/teach/classes/:id/lms", s.classLMS)
	post("/teach/classes/:id/lms/send", smallForm, s.sendScoresAgain)
	post("/teach/classes/:id/lms/roster", smallForm, s.readLMSRoster)
	get("/teach/classes/:id/roster", s.rosterForm)
	post("/teach/classes/:id/roster", rosterForm, s.sendRoster)
	post("/teach/classes/:id/members/:user/link", smallForm, s.createMemberLink)
	get("/teach/classes/:id/grades.csv", s.downloadGradesCSV)
	get("/teach/classes/:id/grades.xlsx", s.downloadGradesWorkbook)
	get("/teach/classes/:id/insight", s.insight)
	get("/teach/classes/:id/assign", s.newAssignmentForm)
	post("/teach/classes/:id/assign", assignmentForm, s.createAssignment)
	get("/teach/assignments/:id", s.editAssignmentForm)
	post("/teach/assignments/:id", assignmentForm, s.updateAssignment)
	post("/teach/assignments/:id/preview", smallForm, s.previewAssignment)
	post("/teach/assignments/:id/judge-again", smallForm, s.judgeAssignmentAgain)
	post("/teach/assignments/:id/delete", smallForm, s.deleteAssignment)
	get("/teach/assignments/:id/shared-work", s.sharedWork)
	get("/teach/assignments/:id/shared-work/:slug/:user", s.closestProgram)
	get("/teach/assignments/:id/shared-work/:slug/:user/:other", s.sharedPair)
	get("/teach/assignments/:id/learners/:user", s.learnerWork)
	post("/teach/assignments/:id/learners/:user", smallForm, s.extend)
	post("/teach/assignments/:id/overrides/:user/:slug", smallForm, s.override)

	get("/admin", s.people)
	get("/admin/status", s.status)
	post("/admin/users/:id", smallForm, s.updatePerson)
	post("/admin/users/:id/reset-link", smallForm, s.createResetLink)

	get("/admin/platforms", s.managing(s.platforms))
	get("/admin/new-platform", s.managing(s.newPlatformForm))
	post("/admin/new-platform", smallForm, s.managing(s.addPlatform))
	get("/admin/platforms/:id", s.managing(s.editPlatformForm))
	post("/admin/platforms/:id", smallForm, s.managing(s.editPlatform))
	post("/admin/platforms/:id/disabled", smallForm, s.managing(s.setPlatformDisabled))
	post("/admin/platforms/:id/origins", smallForm, s.managing(s.allowOrigin))
	post("/admin/platforms/:id/check", smallForm, s.managing(s.checkPlatformKeys))
	post("/admin/platforms/:id/remove", smallForm, s.managing(s.removePlatform))
	post("/admin/registration-link", smallForm, s.managing(s.createRegistrationLink))
	post("/admin/keys", smallForm, s.managing(s.rotateKey))
	get("/lti/keys", s.ltiKeys)
	router.GET("/lti/register", s.serve(s.ltiRegister)) // not HEAD, because it registers
}
