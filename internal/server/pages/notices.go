package pages

// notices are what a page says after the redirect that follows a form, by the value of ?done=.
var notices = map[string]string{ //nolint:gosec // words about passwords, not passwords
	"set-up":          "You are the admin. You can add a problem of your own, or try the built-in course.",
	"password":        "Your password has been changed. You are now signed out in your other browsers.",
	"token-revoked":   "The token is revoked.",
	"published":       "The problem is published. This is what learners see.",
	"drafted":         "The draft is saved. Learners cannot see it yet.",
	"account-deleted": "Your account is deleted, with all its work.",
	"person":          "The account is updated.",

	"class":            "The class is updated.",
	"class-left":       "You no longer teach that class.",
	"instructor-added": "The instructor now teaches this class with you.",
	"member-removed":   "The person has been removed from the class. They keep their account and their work.",
	"member-edited":    "The details are saved.",
	"merged":           "The two rows are now one.",
	"claim-rejected":   "The claim is rejected. The learner stays in the class, and is asked to check what they typed.",
	"assigned":         "The assignment is saved.",
	"unassigned":       "The assignment is deleted. Learners keep their submissions.",
	"extended":         "The extension is saved. The learner's grade now uses the new due time.",
	"joined":           "You are in the class. Its assignments appear here and on your home page.",

	"problem-published": "The problem is published.",
	"problem-draft":     "The problem is a draft. Learners cannot see it.",
	"problem-archived":  "The problem is archived. Every submission to it is kept.",
	"problem-copied":    "This is your copy of the problem, with all its tests. It is a draft until you publish it.",
	"topic-published":   "The topic is published.",
	"topic-draft":       "The topic is a draft. Learners cannot see it.",
	"topic-archived":    "The topic is archived. Its comments and completions are kept.",
	"topic-copied":      "This is your copy of the lesson, without the problems. It is a draft until you publish it.",
	"rejudge-applied":   "The rejudge is applied. Verdicts, progress and grades have been updated.",
	"rejudge-discarded": "The rejudge is discarded. No verdict has changed.",
	"revised":           "The problem is saved. Earlier submissions keep their verdicts until you apply a rejudge.",
	"welcome": "Your password is saved, and you are in your class. " +
		"Next time, sign in with your email address from the class list, or with the name on your account page.",
	"place-taken": "You are in the class, with your own account.",
}
