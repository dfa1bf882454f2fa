package classroom

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

// matcher pairs the people in a roster with existing accounts. It is given only accounts whose work the instructor can
// see, or could until they were removed, so a roster can never enrol a stranger's account.
type matcher struct {
	classID int64
	// A row has no Outcome until it is paired, skipped or given a new account.
	rows    []ImportRow
	inClass map[int64]model.Member
	// rowOf maps a user ID to the number of the row that it is paired with.
	rowOf map[int64]int
}

// matchRoster decides each person's outcome, trying the most reliable evidence first.
// It also returns the learners whom no row matched. former holds the learners who were removed from the class, and
// elsewhere the learners of the instructor's other classes.
func matchRoster(
	classID int64, people []spreadsheet.Entry, learners, instructors, former, elsewhere []model.Member,
) (rows []ImportRow, absent []model.Member) {
	members := slices.Concat(learners, instructors)
	m := matcher{classID: classID, inClass: map[int64]model.Member{}, rowOf: map[int64]int{}}
	for _, entry := range people {
		m.rows = append(m.rows, ImportRow{Entry: entry})
	}
	for _, member := range members {
		m.inClass[member.UserID] = member
	}

	m.pairByDetails(learners)
	m.pairByDetails(former)
	m.pairBySignInName(members)
	m.pairByID(elsewhere, func(p spreadsheet.Person) spreadsheet.Person {
		return spreadsheet.Person{Login: p.Login, Email: p.Email}
	})
	m.pairBySignInName(elsewhere)
	m.pairByName(learners)
	m.pairByName(former)
	m.pairByKey(learners, func(p spreadsheet.Person) string { return localPart(cmp.Or(p.Email, p.Login)) }, chosenName)

	for _, member := range learners {
		if _, paired := m.rowOf[member.UserID]; !paired {
			absent = append(absent, member)
		}
	}
	m.addUnpaired(absent)
	return m.rows, absent
}

// joinKey makes one key from two parts. It is empty if either part is.
func joinKey(a, b string) string {
	if a == "" || b == "" {
		return ""
	}
	return a + "\n" + b
}

// chosenName is the sign-in name of a member who has no details from a roster, such as one who joined with the code.
// For other members it is empty.
func chosenName(member model.Member) string {
	if personOf(member) != (spreadsheet.Person{}) {
		return ""
	}
	return member.AccountName
}

func (m *matcher) pairByDetails(candidates []model.Member) {
	m.pairByID(candidates, func(p spreadsheet.Person) spreadsheet.Person { return p })
	// Two systems may give one person different ids, so a name with a login or an email is also enough.
	m.pairByKey(candidates, func(p spreadsheet.Person) string { return joinKey(p.Name, p.Login) }, nil)
	m.pairByKey(candidates, func(p spreadsheet.Person) string { return joinKey(p.Name, p.Email) }, nil)
}

func (m *matcher) pairByName(candidates []model.Member) {
	m.pairByKey(candidates,
		func(p spreadsheet.Person) string { return joinKey(p.Name, p.Section) },
		func(m model.Member) string { return joinKey(m.FullName, m.Section) })
	m.pairByKey(candidates, func(p spreadsheet.Person) string { return p.Name }, model.Member.Name)
}

func (m *matcher) pairBySignInName(candidates []model.Member) {
	m.pairByKey(candidates, func(p spreadsheet.Person) string { return p.Login }, chosenName)
	m.pairByKey(candidates, func(p spreadsheet.Person) string { return p.Email }, chosenName)
}

// pairByID pairs people with the candidates who have the same ids. keep selects the ids that are compared.
func (m *matcher) pairByID(candidates []model.Member, keep func(spreadsheet.Person) spreadsheet.Person) {
	var index spreadsheet.Index
	for at, candidate := range candidates {
		index.Put(at, keep(personOf(candidate)))
	}
	for i := range m.rows {
		row := &m.rows[i]
		at, found := index.Find(keep(row.Person))
		if row.Outcome != "" || !found {
			continue
		}
		if earlier, paired := m.rowOf[candidates[at].UserID]; !paired {
			m.pair(row, candidates[at])
		} else if same, known := row.Compare(personOf(m.inClass[candidates[at].UserID])); same || !known {
			row.Outcome, row.Remark = Skipped, fmt.Sprintf("This is the same person as in row %d.", earlier)
		}
	}
}

// pairByKey pairs a person with a candidate if no other person or candidate has their key. With a nil candidateKey,
// personKey is used for both. Otherwise the key is only weak evidence, and two people whose ids differ are not paired.
func (m *matcher) pairByKey(
	candidates []model.Member, personKey func(spreadsheet.Person) string, candidateKey func(model.Member) string,
) {
	weak := candidateKey != nil
	if !weak {
		candidateKey = func(member model.Member) string { return personKey(personOf(member)) }
	}
	rows, accounts := map[string][]*ImportRow{}, map[string]map[int64]model.Member{}
	for i := range m.rows {
		if key := foldName(personKey(m.rows[i].Person)); key != "" && m.rows[i].Outcome == "" {
			rows[key] = append(rows[key], &m.rows[i])
		}
	}
	for _, candidate := range candidates {
		key := foldName(candidateKey(candidate))
		if _, paired := m.rowOf[candidate.UserID]; paired || len(rows[key]) != 1 {
			continue
		}
		if same, known := rows[key][0].Compare(personOf(candidate)); weak && known && !same {
			continue
		}
		if accounts[key] == nil {
			accounts[key] = map[int64]model.Member{}
		}
		accounts[key][candidate.UserID] = candidate
	}
	for key, found := range accounts {
		for _, candidate := range found {
			if _, paired := m.rowOf[candidate.UserID]; len(found) == 1 && !paired {
				m.pair(rows[key][0], candidate)
			}
		}
	}
}

func foldName(name string) string { return strings.ToLower(strings.ReplaceAll(name, "’", "'")) }

func (m *matcher) pair(row *ImportRow, account model.Member) {
	m.rowOf[account.UserID] = row.Row
	member, inClass := m.inClass[account.UserID]
	if !inClass {
		member, row.Returns = account, account.ClassID == m.classID
		if !row.Returns {
			member.ClassID, member.Section, member.Claim, member.ClaimRejected = m.classID, "", "", false
		}
	}
	if member.Role == model.Instructor {
		row.Outcome, row.Remark = Skipped, "Teaches this class."
		return
	}
	row.Member = withDetails(member, row.Person)
	m.inClass[account.UserID] = row.Member
	if member.FullName != "" && foldName(member.FullName) != foldName(row.Member.FullName) {
		row.addRemark(fmt.Sprintf("In an earlier list, their name was %s.", member.FullName))
	}
	switch {
	case !inClass:
		row.Outcome = Enrolled
	case row.Member != member:
		row.Outcome = Updated
	default:
		row.Outcome = Unchanged
	}
}

// addUnpaired gives a new account to each person who was not paired.
// If an unmatched learner has the same name, it adds a remark, or skips the row if that has no id.
func (m *matcher) addUnpaired(absent []model.Member) {
	namesakes := map[string]bool{}
	for _, member := range absent {
		namesakes[foldName(member.Name())] = true
	}
	for i := range m.rows {
		row := &m.rows[i]
		if row.Outcome != "" {
			continue
		}
		namesake := namesakes[foldName(row.Name)]
		if namesake && !row.HasID() {
			row.Outcome = Skipped
			row.Remark = "More than one person has this name. Add an email or a login to say who is meant."
			continue
		}
		if namesake {
			row.addRemark("Someone in the class has the same name, but no email or ID shows that it is the same person.")
		}
		row.Outcome = NewAccount
		row.Member = withDetails(model.Member{ClassID: m.classID, Role: model.Learner}, row.Person)
	}
}
