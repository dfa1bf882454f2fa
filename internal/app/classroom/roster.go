package classroom

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// RowAction is what an import does with a row of a roster.
type RowAction string

// The actions.
const (
	// NewAccount is for someone whom the instructor does not teach yet, even if an account has the same name.
	NewAccount RowAction = "new_account"
	// Enrolled is for a learner of another of the instructor's classes, or one who was removed from this class.
	// They keep their account.
	Enrolled  RowAction = "enrolled"
	Updated   RowAction = "updated"
	Unchanged RowAction = "unchanged"
	Skipped   RowAction = "skipped"
)

// ImportRow is a row of a roster and what the import does with it.
type ImportRow struct {
	// In a skipped row, the Entry's Remark gives the reason.
	spreadsheet.Entry
	Outcome RowAction
	// Returns is set if the person is Enrolled because they were in this class before.
	Returns bool
	// Member is the person as a member of the class. In a preview, a new account has no ID or sign-in name yet.
	Member model.Member
	// Secret is the secret of the invitation link that the import made, or "". It is not stored.
	Secret string
}

func (r *ImportRow) addRemark(sentence string) {
	r.Remark = strings.TrimSpace(r.Remark + " " + sentence)
}

// RosterImport says what importing a roster into a class does, row by row.
type RosterImport struct {
	Class model.Class
	// Rows are in the order of the file.
	Rows []ImportRow
	// Absent lists the class's learners whom the roster does not name. They stay in the class.
	Absent []model.Member
}

// Count counts the rows that have an outcome.
func (im RosterImport) Count(outcome RowAction) (count int) {
	for _, row := range im.Rows {
		if row.Outcome == outcome {
			count++
		}
	}
	return count
}

// StillInvited counts the people who were invited before and have not chosen a password.
func (im RosterImport) StillInvited() (count int) {
	for _, row := range im.Rows {
		if row.Outcome != NewAccount && row.Member.Invited {
			count++
		}
	}
	return count
}

// PreviewRoster says what ImportRoster would do, and stores nothing.
func (s *Service) PreviewRoster(
	ctx context.Context, instructor model.User, classID int64, roster spreadsheet.Roster,
) (RosterImport, error) {
	db := s.store.Read(ctx)
	class, err := taughtClass(db, instructor, classID)
	if err != nil {
		return RosterImport{}, err
	}
	return planImport(db, instructor, class, roster)
}

// ImportRoster adds a roster's people to a class, in one transaction. Each new account gets an invitation link.
// With relink, so does everyone who was invited before and has not chosen a password.
func (s *Service) ImportRoster(
	ctx context.Context, instructor model.User, classID int64, roster spreadsheet.Roster, relink bool,
) (done RosterImport, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, class model.Class) (err error) {
		if done, err = planImport(tx.Reader, instructor, class, roster); err != nil {
			return err
		}
		// This frees the names of those who were imported by mistake and removed.
		if err := tx.DeleteUnusedInvitees(); err != nil {
			return err
		}
		inviter := account.NewInviter(tx, s.store.Now())
		for i := range done.Rows {
			row := &done.Rows[i]
			if err := row.save(tx, inviter); err != nil {
				return err
			}
			if !relink || row.Secret != "" || !row.Member.Invited {
				continue
			}
			if row.Secret, err = linkFor(tx, inviter, instructor, row.Member.UserID); model.Is(err, model.Conflict) {
				row.Remark = err.Error()
			} else if err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return RosterImport{}, err
	}
	return done, nil
}

func (r *ImportRow) save(tx store.Tx, inviter account.Inviter) error {
	switch r.Outcome {
	case Skipped, Unchanged:
		return nil
	case NewAccount:
		// A sign-in name is shown beside comments, so it must never be a whole email address.
		user, err := inviter.Add(cmp.Or(localPart(r.Login), localPart(r.Email), r.Name))
		if err != nil {
			return err
		}
		r.Member.UserID, r.Member.AccountName, r.Member.Invited = user.ID, user.Name, true
		if r.Secret, err = inviter.Link(user); err != nil {
			return err
		}
	}
	return tx.SaveMember(r.Member)
}

// localPart is an email address without its domain. Other text stays as it is.
func localPart(address string) string {
	name, _, _ := strings.Cut(address, "@")
	return name
}

func planImport(
	db store.Reader, instructor model.User, class model.Class, roster spreadsheet.Roster,
) (RosterImport, error) {
	if class.Archived {
		return RosterImport{}, model.Errorf(model.Conflict, "This class is archived, so nobody can be added to it.")
	}
	learners, learnersErr := sortedMembers(db, class.ID, model.Learner)
	instructors, instructorsErr := db.Members(class.ID, model.Instructor)
	elsewhere, elsewhereErr := db.LearnersElsewhere(instructor.ID, class.ID)
	former, formerErr := db.FormerMembers(class.ID)
	if err := errors.Join(learnersErr, instructorsErr, elsewhereErr, formerErr); err != nil {
		return RosterImport{}, err
	}
	plan := RosterImport{Class: class}
	plan.Rows, plan.Absent = matchRoster(class.ID, roster.People, learners, instructors, former, elsewhere)
	if size := len(learners) + plan.Count(NewAccount) + plan.Count(Enrolled); size > MaxLearners {
		return RosterImport{}, model.Errorf(model.Conflict,
			"With this list the class would have %d learners. A class can have at most %d.", size, MaxLearners)
	}
	for _, skip := range roster.Skipped {
		entry := spreadsheet.Entry{Person: spreadsheet.Person{Name: skip.Text}, Row: skip.Row, Remark: skip.Reason}
		plan.Rows = append(plan.Rows, ImportRow{Entry: entry, Outcome: Skipped})
	}
	slices.SortStableFunc(plan.Rows, func(a, b ImportRow) int { return a.Row - b.Row })
	return plan, nil
}

// personOf is what rosters have said about a member.
func personOf(m model.Member) spreadsheet.Person {
	return spreadsheet.Person{
		Name:      m.FullName,
		Email:     m.Email,
		Login:     m.Login,
		StudentID: m.StudentID,
		CanvasID:  m.CanvasID,
		Section:   m.Section,
	}
}

// withDetails copies a person's details to a member. Details that the person lacks are left as they are.
func withDetails(m model.Member, person spreadsheet.Person) model.Member {
	p := person.Or(personOf(m))
	m.FullName, m.Email, m.Login = p.Name, p.Email, p.Login
	m.StudentID, m.CanvasID, m.Section = p.StudentID, p.CanvasID, p.Section
	return withoutSettledClaim(m)
}
