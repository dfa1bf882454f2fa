package ltitest

import "slices"

// Role is what a user is in a course.
type Role int

// The roles.
const (
	Student     Role = iota
	Teacher          // may edit the course
	Assistant        // in Moodle, a non-editing teacher
	Designer         // in Moodle, a teacher
	Observer         // in Moodle, a guest
	TestStudent      // Canvas's Student View; in Moodle, a teacher who has switched to the student's role
	Admin            // an admin of the LMS who visits the course, and is not on its roster
)

const (
	vocabulary     = "http://purl.imsglobal.org/vocab/lis/v2/"
	learnerRole    = vocabulary + "membership#Learner"
	instructorRole = vocabulary + "membership#Instructor"
	adminRole      = vocabulary + "institution/person#Administrator"
)

var canvasRoles = map[Role][]string{
	Student:     {learnerRole},
	Teacher:     {instructorRole},
	Assistant:   {instructorRole, vocabulary + "membership/Instructor#TeachingAssistant"},
	Designer:    {vocabulary + "membership#ContentDeveloper"},
	Observer:    {vocabulary + "membership#Mentor"},
	TestStudent: {learnerRole, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"},
	Admin:       {adminRole},
}

var moodleRoles = map[Role][]string{
	Student:     {learnerRole},
	Teacher:     {instructorRole},
	Assistant:   {instructorRole},
	Designer:    {instructorRole},
	Observer:    {learnerRole},
	TestStudent: {learnerRole},
	Admin:       {adminRole, instructorRole, vocabulary + "system/person#Administrator"},
}

// launchRoles returns the roles claim. Canvas adds what the user is in any course, so that someone who teaches one
// course is an Instructor of the institution in a course that they study.
func (p *Platform) launchRoles(m member) []string {
	if p.Mode == Moodle {
		return moodleRoles[m.role]
	}
	roles := append(slices.Clone(canvasRoles[m.role]), vocabulary+"system/person#User")
	for _, course := range p.courses {
		switch other, ok := course.member(m.user.ID); {
		case !ok:
		case other.role == Student || other.role == TestStudent:
			roles = append(roles, vocabulary+"institution/person#Student")
		case other.role == Admin:
			roles = append(roles, adminRole)
		case other.role != Observer:
			roles = append(roles, vocabulary+"institution/person#Instructor")
		}
	}
	slices.Sort(roles)
	return slices.Compact(roles)
}

// rosterRoles returns a member's roles in the roster, or none if they are not on it.
func (p *Platform) rosterRoles(role Role) []string {
	switch {
	case role == Admin, role == TestStudent && p.Mode == Canvas:
		return nil
	case p.Mode == Canvas:
		return canvasRoles[role]
	case role == Teacher, role == Designer, role == TestStudent:
		return []string{"Instructor"}
	}
	return []string{"Learner"} // whoever cannot manage activities
}

func (p *Platform) gradable(role Role) bool {
	return role == Student || role == TestStudent && p.Mode == Canvas
}
