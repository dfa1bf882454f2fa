package spreadsheet

import (
	"slices"
	"strings"
)

// dropSharedIDs removes each id that different people share. It is a placeholder or a slip, and kept, it would make
// them one person, or send one's grades to the other.
func dropSharedIDs(entries []Entry) {
	// The fields are in the order of Person.ids.
	fields := [...]Field{CanvasID, StudentID, Login, Email}
	for kind, field := range fields {
		holders := map[string][]int{}
		for i, entry := range entries {
			if id := entry.ids()[kind]; id != "" {
				holders[id] = append(holders[id], i)
			}
		}
		for _, group := range holders {
			if !mixesPeople(entries, group, field) {
				continue
			}
			for _, i := range group {
				entry := &entries[i]
				id := [...]*string{&entry.CanvasID, &entry.StudentID, &entry.Login, &entry.Email}[kind]
				entry.remarkf("%s %q is given for different people, so it is left out.", field.Label(), shorten(*id))
				*id = ""
			}
		}
	}
}

// mixesPeople reports whether the entries at some positions, which agree in a field, are not all one person.
func mixesPeople(entries []Entry, group []int, shared Field) bool {
	known := entries[group[0]].Person
	for _, i := range group[1:] {
		next := entries[i].Person
		same, compared := known.Compare(next)
		// An office's address does no harm where a more reliable id tells its users apart.
		if shared == Email && compared && !same {
			continue
		}
		if differentPeople(known, next, shared) {
			return true
		}
		known = known.Or(next)
	}
	return false
}

// differentPeople judges by names and by the ids other than the shared one.
func differentPeople(a, b Person, shared Field) bool {
	agree, differ := false, false
	for _, field := range []Field{CanvasID, StudentID, Login, Email} {
		if x, y := a.Detail(field), b.Detail(field); field != shared && x != "" && y != "" {
			agree, differ = agree || strings.EqualFold(x, y), differ || !strings.EqualFold(x, y)
		}
	}
	if a.Name == "" || b.Name == "" {
		return differ && !agree
	}
	return (differ || !agree) && !hasWordsOf(a.Name, b.Name) && !hasWordsOf(b.Name, a.Name)
}

// hasWordsOf reports whether a name has every word of another, as "Jane A. Doe" has those of "DOE Jane".
func hasWordsOf(name, other string) bool {
	words := newWordSet(strings.Join(headingWords(name), ","))
	return !slices.ContainsFunc(headingWords(other), func(word string) bool { return !words.has(word) })
}
