package lms

import (
	"context"
	"slices"
	"strings"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// enrolledAtOnce is how many people are stored in one transaction, for which all other writers wait.
const enrolledAtOnce = 10

// studentsOf lists a course's students, each once. Its instructors are left to their own launches.
func studentsOf(listed []lti.Member) (students []person) {
	seen, emails := map[lti.ID]bool{"": true}, map[string]int{}
	for _, m := range listed {
		if seen[m.Subject] || !m.Active() || !m.Roles.Learns() || m.Roles.Teaches() || m.Roles.IsTestUser() {
			continue
		}
		seen[m.Subject] = true
		emails[strings.ToLower(m.Email)]++
		students = append(students, person{
			Subject: string(m.Subject), Name: m.FullName(), Email: m.Email, Login: string(m.Login),
			StudentID: string(m.StudentID), Role: model.Learner,
		})
	}
	for i, student := range students {
		students[i].OwnEmail = student.Email != "" && emails[strings.ToLower(student.Email)] == 1
	}
	return students
}

// absentFrom lists the users, given with their subjects, who are not in a course any more.
func absentFrom(listed []lti.Member, subjects map[int64]string) (userIDs []int64) {
	present := map[string]bool{}
	for _, m := range listed {
		if m.Active() {
			present[string(m.Subject)] = true
		}
	}
	for userID, subject := range subjects {
		if !present[subject] {
			userIDs = append(userIDs, userID)
		}
	}
	slices.Sort(userIDs)
	return userIDs
}

// enrolStudents gives students their accounts and rows, and counts them in roster.
func (s *Service) enrolStudents(
	ctx context.Context, tied classroom.TiedClass, students []person, roster *model.LMSRoster,
) error {
	roster.Listed = len(students)
	for some := range slices.Chunk(students, enrolledAtOnce) {
		counts := *roster
		if err := s.store.Write(ctx, func(tx store.Tx) error {
			for _, student := range some {
				if err := s.enrolStudent(tx, tied, student, &counts); err != nil {
					return err
				}
			}
			return nil
		}); err != nil {
			return err
		}
		*roster = counts
	}
	return nil
}

func (s *Service) enrolStudent(tx store.Tx, tied classroom.TiedClass, student person, counts *model.LMSRoster) error {
	classID := tied.Class.ID
	user, err := tx.UserByIdentity(tied.Platform.Provider(), student.Subject)
	isNew := model.Is(err, model.NotFound)
	if isNew {
		user, err = s.accountOf(tx, tied.Platform, classID, student)
	}
	if err != nil {
		return err
	}
	switch row, err := tx.Member(classID, user.ID); {
	case model.Is(err, model.NotFound):
		if _, err := tx.FormerMember(classID, user.ID); !model.Is(err, model.NotFound) {
			return err // an instructor removed them, and a list does not undo that
		}
		counts.Added++
	case err != nil:
		return err
	case row.Role == model.Instructor: // Moodle lists a non-editing teacher as a learner
		return nil
	case isNew:
		counts.Matched++
	}
	_, err = setRole(tx, classID, user, student)
	return err
}
