package lti

import (
	"encoding/json"
	"strings"
)

// ID is an identifier. Some platforms send one as a number.
type ID string

// UnmarshalJSON reads a string, a number or null.
func (id *ID) UnmarshalJSON(data []byte) error {
	var number json.Number
	if !strings.HasPrefix(string(data), `"`) && json.Unmarshal(data, &number) == nil {
		*id = ID(number)
		return nil
	}
	return json.Unmarshal(data, (*string)(id))
}

// Custom holds a link's custom parameters.
type Custom map[string]json.RawMessage

// Get returns a parameter as text. It is empty if the parameter is a variable, such as $Context.id.history,
// that the platform did not replace.
func (c Custom) Get(name string) string {
	var value ID
	if json.Unmarshal(c[name], &value) != nil || strings.HasPrefix(string(value), "$") {
		return ""
	}
	return strings.TrimSpace(string(value))
}

// Roles are a person's roles in a course, and perhaps in the institution.
type Roles []string

const membership = "http://purl.imsglobal.org/vocab/lis/v2/membership"

// has reports whether the roles include a course role. Roles in the institution say nothing of this course.
// A course role may be bare, as in Moodle's class lists, or narrowed, as in membership/Instructor#TeachingAssistant.
func (r Roles) has(name string) bool {
	for _, role := range r {
		if role == name || role == membership+"#"+name || strings.HasPrefix(role, membership+"/"+name+"#") {
			return true
		}
	}
	return false
}

// Teaches reports whether the person is an instructor or an assistant of the course.
func (r Roles) Teaches() bool { return r.has("Instructor") && !r.IsTestUser() }

// Learns reports whether the person is a student of the course.
func (r Roles) Learns() bool { return r.has("Learner") }

// IsTestUser reports whether this is an instructor who is looking at the course as a student.
func (r Roles) IsTestUser() bool {
	for _, role := range r {
		if strings.HasSuffix(role, "#TestUser") {
			return true
		}
	}
	return false
}
