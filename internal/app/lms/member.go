package lms

import (
	"cmp"
	"slices"
	"strings"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// person is someone as a platform describes them. Any field but Subject may be empty.
type person struct {
	Subject, Name, Email, Login, StudentID, Section string
	// Role is model.Instructor or model.Learner. It is empty for someone who is neither, such as an observer.
	Role model.Role
	// OwnEmail is set if the course's list shows that nobody else in it has the address.
	OwnEmail bool
}

// accountOf finds or makes the account that a person signs in to.
func (s *Service) accountOf(tx store.Tx, platform model.Platform, classID int64, p person) (model.User, error) {
	user, err := tx.UserByIdentity(platform.Provider(), p.Subject)
	if !model.Is(err, model.NotFound) {
		return user, err
	}
	if user, err = importedAccount(tx.Reader, classID, p); err == nil {
		return account.Link(tx, user, platform.Provider(), p.Subject)
	} else if !model.Is(err, model.NotFound) {
		return user, err
	}
	// A name that is made from the subject stays the same, and seldom needs a number after it.
	anonymous := string(cmp.Or(p.Role, "visitor")) + "-" + model.Hash(p.Subject)[:6]
	mailbox, _, _ := strings.Cut(p.Email, "@")
	name := cmp.Or(p.Login, p.Name, mailbox, anonymous)
	return account.NewInviter(tx, s.store.Now()).AddWithIdentity(name, platform.Provider(), p.Subject)
}

// importedAccount finds the account that an imported class list made for a person, if nobody has used it and it is in
// no other class. It goes by student ID or login. Some platforms let people choose their email address,
// so that counts only if no classmate has it too.
func importedAccount(db store.Reader, classID int64, p person) (model.User, error) {
	if p.Role != model.Learner || p.StudentID == "" && p.Login == "" && !p.OwnEmail {
		return model.User{}, model.NoSuch("person")
	}
	learners, err := db.InvitedLearners(classID, p.StudentID, p.Login, p.Email)
	if err != nil {
		return model.User{}, err
	}
	learners = slices.DeleteFunc(learners, func(m model.Member) bool {
		if m.StudentID != "" && p.StudentID != "" {
			return !strings.EqualFold(m.StudentID, p.StudentID)
		}
		sameLogin := m.Login != "" && strings.EqualFold(m.Login, p.Login)
		return !sameLogin && (!p.OwnEmail || !strings.EqualFold(m.Email, p.Email))
	})
	if len(learners) != 1 {
		return model.User{}, model.NoSuch("person")
	}
	use, err := db.AccountUse(classID, learners[0].UserID)
	if err != nil {
		return model.User{}, err
	}
	user, err := db.User(learners[0].UserID)
	if err == nil && (!account.Invited(user) || use != store.AccountUse{}) {
		return model.User{}, model.NoSuch("person")
	}
	return user, err
}

// setRole gives an account a person's role and details in a class, and returns the account as it then is.
// That can demote an instructor. Someone with no role gets no row.
func setRole(tx store.Tx, classID int64, user model.User, p person) (model.User, error) {
	before, err := tx.Member(classID, user.ID)
	if err != nil && !model.Is(err, model.NotFound) {
		return user, err
	}
	demoted := before.Role == model.Instructor && p.Role != model.Instructor
	switch {
	case p.Role != "":
		_, err = classroom.Enrol(tx, classID, user.ID, p.Role, spreadsheet.Person{
			Name: p.Name, Email: p.Email, Login: p.Login, StudentID: p.StudentID, Section: p.Section,
		})
	case demoted:
		err = tx.DeleteMember(classID, user.ID)
	default:
		return user, nil
	}
	switch {
	case err != nil:
		return user, err
	case demoted:
		return dropInstructorRole(tx, user)
	case p.Role == model.Instructor && !user.Teaches():
		user.Role = model.Instructor
		return user, tx.UpdateUser(user)
	}
	return user, nil
}

// dropInstructorRole takes the site's role from an account that had it only to teach a class.
func dropInstructorRole(tx store.Tx, user model.User) (model.User, error) {
	if only, err := onlyLaunches(tx.Reader, user); err != nil || !only || user.Role != model.Instructor {
		return user, err
	}
	if taught, err := tx.ClassesOf(user.ID, model.Instructor); err != nil || len(taught) > 0 {
		return user, err
	}
	if author, err := tx.IsAuthor(user.ID); err != nil || author {
		return user, err
	}
	user.Role = model.Learner
	return user, tx.UpdateUser(user)
}

// onlyLaunches reports whether an account that has a platform's identity has no other way to sign in.
func onlyLaunches(db store.Reader, user model.User) (bool, error) {
	identities, err := db.Identities(user.ID)
	return len(identities) == 1 && !account.HasPassword(user), err
}
