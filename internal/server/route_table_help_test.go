package server_test

import "kmpjudge/internal/model"

// helpRow is one kind of help that a route gives a learner. Its marker is in the reply exactly when the help is.
// A quiz withholds every kind, and so does an assignment that has any switch of offBy.
type helpRow struct {
	request, body, marker string
	offBy                 model.Withheld
}

const (
	hintText, solutionText, lessonText, commentText = "A_NUDGE", "THE_METHOD", "THE_LESSON", "A_COMMENT"

	ownInputJSON = `{"language": "python", "source": "pass", "input": "ab\nabab"}`
	ownInputForm = programForm + "&action=run&input=ab%0Aabab"
	watchForm    = programForm + "&watch=ab%0Aabab"

	// These come from the answer 0 0 0 0 0 0 0 0 to openInput, and from the scripted judge.
	positionText, whyWrongText = "Look again", `class="why-wrong"`
	counterexampleText         = "A match is missing"
	whereText, mistakeText     = "The fault is in the search", "search-skips-overlaps"
	expectedText, fixText      = "the_expected_output", "# fixed"
)

var (
	onlyQuiz           = model.Withheld{}
	hintsOff           = model.Withheld{Hints: true}
	showMeOff          = model.Withheld{ShowMe: true}
	counterexamplesOff = model.Withheld{Counterexamples: true}
	whereOff           = counterexamplesOff.Or(model.Withheld{Where: true})
	watchOff           = whereOff.Or(model.Withheld{Watch: true})
	fixesOff           = counterexamplesOff.Or(model.Withheld{Fixes: true})
)

// helpRows and routesWithoutHelp together name every route that a learner may use. A row whose marker is a status
// stands for a route that only leads to help.
var helpRows = []helpRow{
	{"GET /topics/borders", "", lessonText, onlyQuiz},
	{"GET /topics/borders", "", commentText, onlyQuiz},
	{"GET /topics/borders/steps", "", "status 303", onlyQuiz},
	{"POST /topics/borders/steps", "to=tables", "status 303", onlyQuiz},
	{"GET /topics/borders/steps/tables", "", lessonText, onlyQuiz},
	{"POST /topics/borders", "action=reveal&question={question}", lessonText, onlyQuiz},
	{"POST /topics/borders/steps/tables", "action=reveal&question={question}", lessonText, onlyQuiz},
	{"POST /topics/borders/comments", "body=", commentText, onlyQuiz},
	{"GET /api/v1/topics/borders", "", lessonText, onlyQuiz},
	{"GET /api/v1/topics/borders/comments", "", commentText, onlyQuiz},
	{"GET /api/v1/mistakes", "", mistakeText, onlyQuiz},
	{"GET /visualiser", "", "status 200", onlyQuiz},
	{"GET /visualiser?view=table&pattern=" + openInput, "", "status 200", showMeOff},

	{"GET /problems/table", "", hintText, hintsOff},
	{"GET /problems/table", "", solutionText, hintsOff},
	{"GET /problems/table", "", "js/visualiser.js", onlyQuiz},
	{"GET /problems/search/code", "", hintText, hintsOff},
	{"GET /api/v1/problems/table", "", hintText, hintsOff},
	{"GET /api/v1/problems/table", "", solutionText, hintsOff},

	{"GET /attempts/{open}", "", whyWrongText, hintsOff},
	{"GET /attempts/{open}", "", positionText, onlyQuiz},
	{"GET /attempts/{open}", "", `aria-invalid="true"`, onlyQuiz},
	{"POST /api/v1/attempts/{open}/submissions", `{"output": "0 0 0 0 0 0 0 0"}`, `"explanation":"`, hintsOff},
	{"POST /api/v1/attempts/{open}/submissions", `{"output": "0 0 0 0 0 0 0 0"}`, positionText, onlyQuiz},
	{"GET /submissions/{answer}", "", whyWrongText, hintsOff},
	{"POST /attempts/{number}/parts", "parts-0=0", "status 303", hintsOff.Or(showMeOff)},
	{"POST /attempts/{spare}/reveal", "", "status 303", showMeOff},
	{"POST /api/v1/attempts/{spare}/reveal", "", `"working":[`, showMeOff},
	{"GET /attempts/{revealed}", "", "The answer</h2>", onlyQuiz},
	{"GET /attempts/{revealed}/answer.txt", "", "status 200", onlyQuiz},
	{"GET /api/v1/attempts/{revealed}", "", `"working":[`, onlyQuiz},

	{"POST /problems/search/code", ownInputForm, expectedText, showMeOff},
	{"POST /api/v1/problems/search/runs", ownInputJSON, expectedText, showMeOff},
	{"POST /api/v1/problems/search/runs", ownInputJSON, "wrong_answer", showMeOff},
	{"POST /api/v1/problems/unassigned/runs", ownInputJSON, expectedText, showMeOff},
	{"POST /problems/search/code", watchForm, "status 200", watchOff.Or(showMeOff)},
	{"POST /api/v1/problems/search/recordings", ownInputJSON, "status 200", watchOff.Or(showMeOff)},
	{"POST /api/v1/problems/unassigned/recordings", ownInputJSON, "status 200", showMeOff},

	{"GET /submissions/{program}", "", counterexampleText, counterexamplesOff},
	{"GET /submissions/{program}", "", whereText, whereOff},
	{"GET /submissions/{program}", "", mistakeText, onlyQuiz},
	{"GET /problems/search/code?submission={program}", "", counterexampleText, counterexamplesOff},
	{"GET /api/v1/submissions/{program}", "", counterexampleText, counterexamplesOff},
	{"GET /api/v1/me/submissions", "", counterexampleText, counterexamplesOff},
	{"GET /api/v1/me/submissions", "", mistakeText, onlyQuiz},
	{"POST /submissions/{program}/diagnosis", "", "status 303", whereOff},
	{"POST /submissions/{program}/watch", "", "status 303", whereOff},
	{"GET /submissions/{program}/watch", "", "status 200", watchOff},
	{"POST /api/v1/submissions/{program}/diagnosis", "", whereText, whereOff},
	{"POST /api/v1/submissions/{program}/diagnosis", "", `"variables"`, watchOff},
	{"POST /submissions/{program}/repair", "", "status 303", fixesOff},
	{"POST /api/v1/submissions/{program}/repair", "", fixText, fixesOff},

	{"GET /progress", "", mistakeText, onlyQuiz},
	{"GET /api/v1/me/progress", "", mistakeText, onlyQuiz},
	{"GET /account/data.json", "", counterexampleText, counterexamplesOff},
	{"GET /api/v1/me/export", "", whereText, whereOff},
	{"GET /api/v1/me/export", "", mistakeText, onlyQuiz},
}

// routesWithoutHelp give a learner no hint, answer or explanation. Routes that refuse all learners need no line.
const routesWithoutHelp = `
	GET /healthz
	GET /static/:version/*file
	GET /
	GET /pictures/:hash
	GET /lti/keys
	GET /lti/register
	POST /topics/:slug/quizzes
	POST /topics/:slug/vote
	POST /topics/:slug/comments/:id
	GET /problems
	POST /problems/:slug/attempts
	GET /problems/:slug/files/*path
	GET /attempts/:id/input.txt
	POST /attempts/:id/submissions
	GET /submissions
	POST /submissions/:id/judge-again

	GET /classes
	GET /join/:code
	POST /join
	POST /classes/:id/claim
	GET /assignments/:id
	POST /assignments/:id/start

	GET /lti/login
	GET /lti/launch
	POST /lti/launch
	GET /lti/enter
	GET /lti/choose/:token
	POST /lti/choose/:token
	GET /account/link
	POST /account/link

	GET /signin
	POST /signin
	GET /signup
	POST /signup
	POST /signout
	GET /setup/:secret
	POST /setup/:secret
	GET /reset/:secret
	POST /reset/:secret
	GET /oidc/start
	GET /oidc/callback
	GET /oidc/link
	POST /oidc/link
	GET /account
	POST /account/unlink
	POST /account/password
	GET /account/delete
	POST /account/delete
	POST /account/tokens
	POST /account/tokens/:id/revoke

	GET /api/v1/openapi.json
	GET /api/v1/tasks
	GET /api/v1/topics
	PUT /api/v1/topics/:slug/vote
	POST /api/v1/topics/:slug/comments
	PATCH /api/v1/topics/:slug/comments/:id
	POST /api/v1/topics/:slug/quizzes
	GET /api/v1/quizzes/:id
	GET /api/v1/problems
	POST /api/v1/problems/:slug/attempts
	GET /api/v1/languages
	GET /api/v1/problems/:slug/starters
	POST /api/v1/problems/:slug/submissions
	POST /api/v1/submissions/:id/judge-again
	GET /api/v1/submissions/:id/content
	POST /api/v1/submissions/:id/judge-again
	GET /api/v1/me
	POST /api/v1/me/delete
	GET /api/v1/me/classes
	POST /api/v1/me/classes
	GET /api/v1/me/classes/:id/claim
	PUT /api/v1/me/classes/:id/claim
	GET /api/v1/me/assignments
	POST /api/v1/assignments/:id/start
`
