package lms

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// The custom parameters that say what a link opens.
const (
	assignmentParameter = "assignment" // the name of a model.LMSTemplate
	problemParameter    = "problem"
	topicParameter      = "topic"
)

// content is the custom parameter that says what a link opens. It is zero for a link that has none.
type content struct{ parameter, name string }

func (c content) String() string {
	if c.parameter == "" {
		return ""
	}
	return c.parameter + "=" + c.name
}

func (c content) graded() bool {
	return c.parameter == assignmentParameter || c.parameter == problemParameter
}

func contentOf(custom lti.Custom) content {
	if name := custom.Get(assignmentParameter); name != "" {
		return content{assignmentParameter, name}
	}
	for _, parameter := range []string{problemParameter, topicParameter} {
		if slug := custom.Get(parameter); slug != "" {
			return content{parameter, strings.ToLower(slug)}
		}
	}
	return content{}
}

// linkVisit is one person's launch of one link.
type linkVisit struct {
	tx      store.Tx
	course  model.LMSCourse
	user    model.User
	launch  lti.Launch
	content content
	// role is theirs in the class. It is empty for someone such as an observer, who is not in it.
	role model.Role
}

// openLink records a launched link, and returns the path of the page that it opens for the user. The first launch of
// a graded link makes its assignment, whoever launches it. An error says what this user can do about it.
func (s *Service) openLink(
	tx store.Tx, platform model.Platform, course model.LMSCourse, user model.User, launch lti.Launch,
) (path string, err error) {
	member, err := tx.Member(course.ClassID, user.ID)
	if err != nil && !model.Is(err, model.NotFound) {
		return "", err
	}
	v := linkVisit{
		tx: tx, course: course, user: user, launch: launch, content: contentOf(launch.Custom), role: member.Role,
	}
	if course.ClassID == 0 { // a launch from outside any course has no class to be graded in
		return v.ungradedPath()
	}
	link, err := tx.LMSLinkAt(course.ClassID, string(launch.Link.ID))
	if err != nil && !model.Is(err, model.NotFound) {
		return "", err
	}
	switch {
	case !v.content.graded():
		path, err = v.ungradedPath()
		link.AssignmentID = nil
	case link.Content == v.content.String() && link.AssignmentID == nil:
		err = v.refusal(assignmentDeleted)
	default:
		var assignment model.Assignment
		if assignment, err = v.assignment(platform, s.store.Now()); err == nil {
			path, err = v.assignmentPath(assignment, s.store.Now())
		}
		link.AssignmentID = &assignment.ID
	}
	if err != nil {
		return "", err
	}
	link.ClassID, link.Resource, link.Content = course.ClassID, string(launch.Link.ID), v.content.String()
	// A platform may leave out of one launch what it sent in another.
	link.Title = cmp.Or(classroom.FitTitle(launch.Link.Title), link.Title)
	link.LineItem = cmp.Or(launch.Grades.LineItem, link.LineItem)
	return path, tx.SaveLMSLink(&link)
}

func (v linkVisit) ungradedPath() (string, error) {
	var (
		err   error
		fault linkFault
		path  string
	)
	switch v.content.parameter {
	case topicParameter:
		_, err = v.tx.TopicFor(v.user, v.content.name)
		path, fault = "/topics/"+v.content.name, unknownTopic
	case problemParameter:
		_, err = v.tx.ProblemFor(v.user, v.content.name)
		path, fault = "/problems/"+v.content.name, unknownProblem
	case assignmentParameter:
		err = errNotInClass
	default:
		path = v.classPath()
	}
	if model.Is(err, model.NotFound) {
		err = v.refusal(fault)
	}
	return path, err
}

func (v linkVisit) classPath() string {
	switch v.role {
	case model.Instructor:
		return fmt.Sprint("/teach/classes/", v.course.ClassID)
	case model.Learner:
		return "/classes"
	}
	return "/"
}

// assignmentPath leads straight to a link's problem, unless the instructor has since made more of its assignment.
func (v linkVisit) assignmentPath(a model.Assignment, now time.Time) (string, error) {
	if v.role != model.Instructor && now.Before(a.OpensAt) {
		return "", model.Errorf(model.Forbidden, "This assignment opens on %s. Please open the link again then.",
			a.Local(a.OpensAt).Format("Mon 2 Jan 2006, 15:04 MST"))
	}
	i := slices.IndexFunc(a.Problems, func(p model.AssignedProblem) bool { return p.Slug == v.content.name })
	if v.content.parameter == problemParameter && i >= 0 {
		if !a.Problems[i].Published {
			return "", v.refusal(unknownProblem)
		}
		if v.role != model.Learner || len(a.Problems) == 1 && !a.Timed() && a.Instructions == "" {
			return "/problems/" + v.content.name, nil
		}
	}
	switch v.role {
	case model.Instructor:
		return fmt.Sprint("/teach/assignments/", a.ID), nil
	case model.Learner:
		return fmt.Sprint("/assignments/", a.ID), nil
	}
	return "", errNotInClass
}
