package classroom

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

// Likeness is why two rows may be one person. A lower one is better evidence.
type Likeness int

// The kinds of likeness.
const (
	Claimed Likeness = iota
	SameID
	SameName
	NamedAfterID
	SimilarName
)

func (l Likeness) String() string {
	return [...]string{"claim", "same_id", "same_name", "named_after_id", "similar_name"}[l]
}

// maxAlike is the most rows that one clue may point to. A clue that fits more, such as a common first name, is useless.
const maxAlike = 4

// Duplicate is two rows of a class that may be one person.
type Duplicate struct {
	// Keep is the row that a merge would most likely keep.
	Keep, Other model.Member
	Likeness    Likeness
}

// pairs holds the best likeness of each two rows, by their positions with the lower one first.
type pairs map[[2]int]Likeness

func (p pairs) add(a, b int, likeness Likeness) {
	pair := [2]int{min(a, b), max(a, b)}
	if known, found := p[pair]; a != b && (!found || likeness < known) {
		p[pair] = likeness
	}
}

// findDuplicates lists the likely duplicates among a class's learners, the likeliest first.
// Rows are looked up by keys and never compared two by two, so the time grows only with the size of the class.
func findDuplicates(learners []model.Member) (duplicates []Duplicate) {
	found, positions, words := pairs{}, map[int64]int{}, make([][]string, len(learners))
	for at, learner := range learners {
		positions[learner.UserID], words[at] = at, givenNameFirst(localPart(learner.Name()))
	}
	for _, claim := range ClaimsAmong(learners) {
		for _, row := range claim.Rows {
			found.add(positions[claim.UserID], positions[row.UserID], Claimed)
		}
	}
	found.addListedTwice(learners, words)
	found.addUnidentified(learners, words)
	for _, pair := range slices.SortedFunc(maps.Keys(found), func(a, b [2]int) int {
		return cmp.Or(cmp.Compare(found[a], found[b]), slices.Compare(a[:], b[:]))
	}) {
		keep, other := learners[pair[0]], learners[pair[1]]
		if keep.Invited && !other.Invited || keep.Invited == other.Invited && !isListed(keep) && isListed(other) {
			keep, other = other, keep
		}
		duplicates = append(duplicates, Duplicate{keep, other, found[pair]})
	}
	return duplicates
}

// addListedTwice finds those whom two rosters named, as happens when an email address was their only ID and it changed.
func (p pairs) addListedTwice(learners []model.Member, words [][]string) {
	var byID spreadsheet.Index
	byName := map[string][]int{}
	for at, learner := range learners {
		if earlier, found := byID.Find(personOf(learner)); found {
			p.add(earlier, at, SameID)
		}
		byID.Put(at, personOf(learner))
		key := strings.Join(slices.Sorted(slices.Values(words[at])), " ")
		if learner.FullName == "" || key == "" || len(byName[key]) >= maxAlike {
			continue
		}
		for _, earlier := range byName[key] {
			a, b := personOf(learner), personOf(learners[earlier])
			a.Email, b.Email = "", ""
			// Namesakes who have both signed in, or who both have not, are most likely two people.
			if _, known := a.Compare(b); !known && learner.Invited != learners[earlier].Invited {
				p.add(earlier, at, SameName)
			}
		}
		byName[key] = append(byName[key], at)
	}
}

// addUnidentified finds the rows that resemble a learner who has signed in but has no ID.
func (p pairs) addUnidentified(learners []model.Member, words [][]string) {
	seekers := map[string][]int{}
	for at, learner := range learners {
		if learner.Invited || personOf(learner).HasID() {
			continue
		}
		names := spellings(words[at])
		names = append(names, strings.TrimRightFunc(names[0], unicode.IsDigit))
		for _, key := range slices.Concat(names, marked(typoKeys(names[0]))) {
			if known := seekers[key]; key != "" && !slices.Contains(known[max(len(known)-1, 0):], at) {
				seekers[key] = append(known, at)
			}
		}
	}
	if len(seekers) == 0 {
		return
	}
	clues := map[string]map[int]Likeness{}
	for at, learner := range learners {
		for likeness, keys := range rowKeys(learner, words[at]) {
			for _, key := range keys {
				if n := len(seekers[key]); n == 0 || n > maxAlike || n == 1 && seekers[key][0] == at {
					continue
				}
				if clues[key] == nil {
					clues[key] = map[int]Likeness{}
				}
				if _, found := clues[key][at]; !found {
					clues[key][at] = Likeness(likeness)
				}
			}
		}
	}
	for key, rows := range clues {
		for at, likeness := range rows {
			for _, seeker := range seekers[key] {
				// Two rows of a list of names alone are left to addListedTwice.
				bothByName := isListed(learners[seeker]) && isListed(learners[at]) && !personOf(learners[at]).HasID()
				if len(rows) <= maxAlike && (!bothByName || learners[at].Invited && likeness == SameName) {
					p.add(seeker, at, likeness)
				}
			}
		}
	}
}

// rowKeys lists, for each likeness, the names under which the person in a row might have joined by code.
func rowKeys(row model.Member, words []string) (keys [SimilarName + 1][]string) {
	keys[SameName] = spellings(words)
	for _, id := range []string{row.Email, row.Login, row.StudentID} {
		if id != "" {
			keys[NamedAfterID] = append(keys[NamedAfterID], strings.Join(nameWords(localPart(id)), ""))
		}
	}
	if row.FullName != "" {
		keys[SimilarName] = append(abbreviations(words), marked(typoKeys(keys[SameName][0]))...)
	}
	return keys
}

// marked sets typo keys apart from whole names.
func marked(keys []string) []string {
	for i := range keys {
		keys[i] = "~" + keys[i]
	}
	return keys
}
