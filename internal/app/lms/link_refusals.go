package lms

import (
	"strings"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// linkFault is a reason why a link cannot be opened, as its instructor and as anyone else is told it.
// NAME stands for the value of the link's parameter.
type linkFault struct {
	code                   model.Code
	toInstructor, toOthers string
}

var (
	// A class-only problem is refused like an unknown one, so that nobody learns which exist.
	unknownProblem = linkFault{
		model.NotFound,
		"This link asks for the problem “NAME”, but no problem with that name is published for everyone. " +
			"Publish it, or correct the link's custom parameter. To use a class-only problem, " +
			"edit the link in your LMS and choose the problem from kmpjudge's list.",
		"This link asks for the problem “NAME”, which is not available. You did nothing wrong. " +
			"Please tell your instructor, who can correct the link.",
	}
	unknownTopic = linkFault{
		model.NotFound,
		"This link asks for the topic “NAME”, but no published topic has that name. " +
			"Publish it, or edit the link in your LMS and choose a topic from kmpjudge's list.",
		"This link asks for the topic “NAME”, which is not available. You did nothing wrong. " +
			"Please tell your instructor, who can correct the link.",
	}
	unknownAssignment = linkFault{
		model.NotFound,
		"This link's assignment was not chosen through this LMS, or none of its problems is still published. " +
			"Edit the link in your LMS, and choose its content again.",
		"This link's assignment is not available. You did nothing wrong. " +
			"Please tell your instructor, who can correct the link.",
	}
	assignmentDeleted = linkFault{
		model.NotFound,
		"This link's assignment was deleted in kmpjudge. Remove the link from your course. " +
			"To set the work again, add a new link.",
		"Your instructor has removed this assignment from kmpjudge. If you think that you should still do it, " +
			"please ask them.",
	}
	classTakesNoMore = linkFault{
		model.Conflict,
		"This link needs a new assignment, but the class is archived or has as many assignments as it can have. " +
			"Restore the class or delete an assignment in kmpjudge, and then open the link again.",
		"This link is not ready, because kmpjudge cannot add an assignment to your class. You did nothing wrong. " +
			"Please ask your instructor to open the link, which will tell them what to do.",
	}
)

var errNotInClass = model.Errorf(model.Forbidden, "This assignment is only for the students of its class. "+
	"If you teach the course, open the link as yourself, and choose Preview on the class's page in kmpjudge.")

func (v linkVisit) refusal(fault linkFault) error {
	message := fault.toOthers
	if v.role == model.Instructor {
		message = fault.toInstructor
	}
	return model.Errorf(fault.code, "%s", strings.Replace(message, "NAME", classroom.FitTitle(v.content.name), 1))
}
