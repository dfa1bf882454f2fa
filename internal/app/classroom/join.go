package classroom

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"path"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// A code is read off a projector, so it has none of 0, O, 1 and I. Its 8 letters hold 40 bits.
const (
	codeAlphabet = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"
	codeLetters  = 8
)

func newCode() string {
	code := make([]byte, codeLetters)
	_, _ = rand.Read(code) // never fails
	for i, random := range code {
		code[i] = codeAlphabet[int(random)%len(codeAlphabet)]
	}
	return string(code)
}

// readCode accepts a join code in any case and with any spacing, or a whole link that ends in one.
func readCode(typed string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToUpper(r)
		}
		return -1
	}, path.Base(strings.TrimSpace(norm.NFKC.String(typed))))
}

// Invitation is what someone who has a code may know of its class.
type Invitation struct {
	model.Class
	Instructors []model.Member
	// Role is the role that the user already has in the class, or empty.
	Role model.Role
	// HasRoster is set if the class has a list, on which the user may be.
	HasRoster bool
}

// Invitation finds the class that has a join code. It fails unless the user is a member or may join.
func (s *Service) Invitation(ctx context.Context, user model.User, code string) (Invitation, error) {
	if err := s.mayTryCode(user); err != nil {
		return Invitation{}, err
	}
	return invitation(s.store.Read(ctx), user, code)
}

func (s *Service) mayTryCode(user model.User) error {
	if err := user.NeedAccount(); err != nil {
		return err
	}
	return s.joins.TakeFor(user)
}

func invitation(db store.Reader, user model.User, code string) (Invitation, error) {
	class, err := db.ClassByCode(readCode(code))
	if model.Is(err, model.NotFound) {
		return Invitation{}, model.FieldError(model.NotFound, "code",
			"No class has that code. Please check it with your instructor.")
	} else if err != nil {
		return Invitation{}, err
	}
	member, err := db.Member(class.ID, user.ID)
	if err != nil && !model.Is(err, model.NotFound) {
		return Invitation{}, err
	}
	if member.Role == "" && (!class.Joinable || class.Archived) {
		return Invitation{}, model.FieldError(model.Forbidden, "code",
			"This class is not taking new learners. Please ask your instructor.")
	}
	instructors, instructorsErr := sortedMembers(db, class.ID, model.Instructor)
	hasRoster, rosterErr := db.HasRoster(class.ID)
	return Invitation{class, instructors, member.Role, hasRoster}, errors.Join(instructorsErr, rosterErr)
}

// Join makes the user a learner of the class that has a join code. Joining again changes nothing.
func (s *Service) Join(ctx context.Context, user model.User, code string) (Invitation, error) {
	return s.JoinAndClaim(ctx, user, code, "")
}

// JoinAndClaim is Join with a Claim, which may be empty. The claim is ignored if it is known who the user is.
func (s *Service) JoinAndClaim(
	ctx context.Context, user model.User, code, claim string,
) (joined Invitation, err error) {
	if err := s.mayTryCode(user); err != nil {
		return joined, err
	}
	if claim, err = checkClaim(claim); err != nil {
		return joined, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) (err error) {
		if joined, err = invitation(tx.Reader, user, code); err != nil || joined.Role == model.Instructor {
			return err
		}
		member, err := tx.Member(joined.ID, user.ID)
		if model.Is(err, model.NotFound) {
			member, err = newLearner(tx.Reader, joined.ID, user.ID)
		}
		if err != nil {
			return err
		}
		if claim != "" {
			member.Claim, member.ClaimRejected = claim, false
		}
		joined.Role = model.Learner
		return tx.SaveMember(withoutSettledClaim(member))
	})
	return joined, err
}

// newLearner makes the row of someone who joins by code. If they were removed, they get their old row back.
func newLearner(db store.Reader, classID, userID int64) (model.Member, error) {
	member := model.Member{ClassID: classID, UserID: userID, Role: model.Learner}
	if learners, err := db.CountMembers(classID, model.Learner); err != nil {
		return member, err
	} else if learners >= MaxLearners {
		return member, model.Errorf(model.Conflict, "This class is full: it has %d learners.", MaxLearners)
	}
	former, err := db.FormerMember(classID, userID)
	if model.Is(err, model.NotFound) {
		return member, nil
	} else if err != nil {
		return member, err
	}
	classmates, err := db.Members(classID, model.Learner)
	for _, classmate := range classmates {
		// Someone else has their IDs now, so an instructor must decide between the two.
		if same, _ := personOf(classmate).Compare(personOf(former)); same {
			member.Claim = cmp.Or(former.StudentID, former.CanvasID, former.Login, former.Email)
			return member, nil
		}
	}
	return former, err
}
