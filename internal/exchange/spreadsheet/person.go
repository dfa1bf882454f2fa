package spreadsheet

import (
	"cmp"
	"slices"
	"strings"
)

// Person is what a list says about someone. What it does not say is "".
type Person struct {
	Name, Email, Login, StudentID, CanvasID, Section string
}

// ids returns the details that identify a person, in lower case, the most reliable first. A stored
// login or student ID may still have Brightspace's # before it.
func (p Person) ids() [4]string {
	return [...]string{
		strings.ToLower(p.CanvasID), strings.ToLower(strings.TrimPrefix(p.StudentID, "#")),
		strings.ToLower(strings.TrimPrefix(p.Login, "#")), strings.ToLower(p.Email),
	}
}

// HasID reports whether anything but a name says who p is.
func (p Person) HasID() bool { return p.ids() != [4]string{} }

// Label returns the name of p, or else the most readable detail that p has.
func (p Person) Label() string { return cmp.Or(p.Name, p.Login, p.Email, p.StudentID, p.CanvasID) }

// Or returns p with its empty details filled in from other.
func (p Person) Or(other Person) Person {
	return Person{
		Name: cmp.Or(p.Name, other.Name), Email: cmp.Or(p.Email, other.Email), Login: cmp.Or(p.Login, other.Login),
		StudentID: cmp.Or(p.StudentID, other.StudentID), CanvasID: cmp.Or(p.CanvasID, other.CanvasID),
		Section: cmp.Or(p.Section, other.Section),
	}
}

// Compare tells whether two people are the same, by the most reliable kind of id that both have. If they have no kind
// in common, known is false.
func (p Person) Compare(other Person) (same, known bool) {
	theirs := other.ids()
	for i, id := range p.ids() {
		if id != "" && theirs[i] != "" {
			return id == theirs[i], true
		}
	}
	return false, false
}

// Index finds people by their ids. Its zero value is empty.
type Index struct {
	people    []Person
	positions map[indexKey][]int
}

type indexKey struct {
	kind int
	id   string
}

// Put stores a person at a position, counted from 0. That is either the next free position, or one whose person is
// replaced.
func (x *Index) Put(position int, person Person) {
	if x.positions == nil {
		x.positions = map[indexKey][]int{}
	}
	if position == len(x.people) {
		x.people = append(x.people, Person{})
	}
	before := x.people[position].ids()
	x.people[position] = person
	for kind, id := range person.ids() {
		if key := (indexKey{kind, id}); id != "" && id != before[kind] {
			x.positions[key] = append(x.positions[key], position)
		}
	}
}

// Find returns the position of someone who, by their ids, is the same person.
func (x *Index) Find(person Person) (position int, found bool) {
	for kind, id := range person.ids() {
		positions := x.positions[indexKey{kind, id}]
		// An id that many people share, such as an office's address, identifies nobody, so only a few are compared.
		positions = positions[:min(len(positions), 10)]
		matches := func(at int) bool { same, _ := person.Compare(x.people[at]); return same }
		if i := slices.IndexFunc(positions, matches); i >= 0 {
			return positions[i], true
		}
	}
	return 0, false
}

// Detail is what p has for a field other than a name.
func (p Person) Detail(field Field) string {
	switch field {
	case Email:
		return p.Email
	case Login:
		return p.Login
	case StudentID:
		return p.StudentID
	case CanvasID:
		return p.CanvasID
	case Section:
		return p.Section
	}
	return ""
}
