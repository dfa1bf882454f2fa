package lms

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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
	link, err := tx.LMSLinkAt(course.ClassID, string(launch.Link.ID))
	if err != nil && !model.Is(err, model.NotFound) {
		return "", err
	}
	v := linkVisit{tx: tx, course: course, launch: launch, content: contentOf(launch.Custom), role: member.Role}
	switch v.content.parameter {
	case assignmentParameter, problemParameter:
		if link.Content == v.content.String() && link.AssignmentID == nil {
			return "", v.refusal(assignmentDeleted)
		}
		assignment, err := v.assignment(platform, s.store.Now())
		if err != nil {
			return "", err
		}
		if v.role != model.Instructor && s.store.Now().Before(assignment.OpensAt) {
			return "", model.Errorf(model.Forbidden, "This assignment opens on %s. Please open the link again then.",
				assignment.Local(assignment.OpensAt).Format("Mon 2 Jan 2006, 15:04 MST"))
		}
		if path, err = v.assignmentPath(assignment); err != nil {
			return "", err
		}
		link.AssignmentID = &assignment.ID
	case topicParameter:
		topic, err := tx.TopicFor(user, v.content.name)
		if model.Is(err, model.NotFound) {
			return "", v.refusal(unknownTopic)
		} else if err != nil {
			return "", err
		}
		path, link.AssignmentID = "/topics/"+topic.Slug, nil
	default:
		path, link.AssignmentID = v.classPath(), nil
	}
	link.ClassID, link.Resource, link.Content = course.ClassID, string(launch.Link.ID), v.content.String()
	// A platform may leave out of one launch what it sent in another.
	link.Title, link.LineItem = cmp.Or(linkTitle(launch), link.Title), cmp.Or(launch.Grades.LineItem, link.LineItem)
	return path, tx.SaveLMSLink(&link)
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
func (v linkVisit) assignmentPath(a model.Assignment) (string, error) {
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
	return "", model.Errorf(model.Forbidden, "This assignment is only for the students and instructors of the course.")
}
