package ltitest

import (
	"encoding/json"
	"maps"
	"regexp"
	"strings"
)

var notInMoodleKey = regexp.MustCompile(`[^a-z0-9]`)

// custom returns the custom claim. A variable that the LMS lacks, or has no value for, stays as it was written.
// Not every value is a string: both LMSs send null, and Canvas sends booleans.
func (p *Platform) custom(c *Course, link *Link, m member) object {
	parameters := map[string]string{}
	maps.Copy(parameters, p.tool.Custom)
	if link != nil {
		maps.Copy(parameters, link.Custom)
	}
	variables := object{
		"$Context.id": c.ID, "$Context.title": c.Title, "$Context.id.history": strings.Join(c.history, ","),
		"$User.username":    m.user.Login,
		"$Person.name.full": nil, "$Person.email.primary": nil,
	}
	if link != nil {
		variables["$ResourceLink.id"], variables["$ResourceLink.title"] = link.ID, link.Title
	}
	if p.Mode == Canvas || p.tool.Names {
		variables["$Person.name.full"] = m.user.name()
	}
	if p.Mode == Canvas || p.tool.Emails {
		variables["$Person.email.primary"] = m.user.Email
	}
	maps.Copy(variables, byMode(p, canvasVariables(link, m), moodleVariables(m)))

	custom := object{}
	for key, written := range parameters {
		value, ok := variables[written]
		if !ok {
			value = written
		}
		custom[key] = value
		if p.Mode == Moodle {
			custom[notInMoodleKey.ReplaceAllString(strings.ToLower(key), "_")] = value
		}
	}
	return custom
}

func canvasVariables(link *Link, m member) object {
	sections, _ := json.Marshal(append([]string{}, m.sections...)) // strings always encode
	variables := object{
		"$Canvas.user.loginId":               m.user.Login,
		"$Canvas.user.sisSourceId":           orNull(m.user.StudentID),
		"$Person.sourcedId":                  orNull(m.user.StudentID),
		"$com.instructure.User.sectionNames": string(sections),
		"$com.instructure.User.student_view": m.role == TestStudent,
	}
	if link != nil && link.Points > 0 && !link.DueAt.IsZero() {
		variables["$Canvas.assignment.dueAt.iso8601"] = link.DueAt.UTC().Format("2006-01-02T15:04:05Z")
		variables["$ResourceLink.submission.endDateTime"] = link.DueAt.Format("2006-01-02T15:04:05.000Z07:00")
	}
	return variables
}

// moodleVariables has no due date and no names of groups, as Moodle has none.
func moodleVariables(m member) object {
	return object{"$User.id": m.user.ID, "$Person.sourcedId": m.user.StudentID}
}
