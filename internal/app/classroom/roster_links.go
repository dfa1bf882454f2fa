package classroom

import (
	"context"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// NewLink makes an invitation link for a member who has never chosen a password, and returns its secret.
// Any earlier link stops working.
func (s *Service) NewLink(
	ctx context.Context, instructor model.User, classID, userID int64,
) (member model.Member, secret string, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, _ model.Class) (err error) {
		if member, err = tx.Member(classID, userID); err != nil {
			return err
		}
		secret, err = linkFor(tx, account.NewInviter(tx, s.store.Now()), instructor, userID)
		return err
	})
	return member, secret, err
}

// NewResetLink makes a link with which a learner can choose a new password, and returns its secret.
func (s *Service) NewResetLink(
	ctx context.Context, instructor model.User, classID, userID int64,
) (secret string, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, _ model.Class) error {
		if s.passwordsOff {
			return account.ErrPasswordsOff
		}
		if _, err := learnerOf(tx.Reader, classID, userID); err != nil {
			return err
		}
		learner, err := tx.User(userID)
		if err == nil {
			secret, err = account.ResetLearner(tx, s.store.Now(), instructor, learner)
		}
		return err
	})
	return secret, err
}

// linkFor makes an invitation link. Whoever has the link can take over the account, so it fails with a Conflict if the
// user is also in a class that the instructor does not teach.
func linkFor(tx store.Tx, inviter account.Inviter, instructor model.User, userID int64) (secret string, err error) {
	user, err := tx.User(userID)
	if err != nil {
		return "", err
	}
	shared, err := tx.InClassNotTaughtBy(userID, instructor.ID)
	if err != nil {
		return "", err
	}
	if shared && account.Invited(user) && !instructor.IsAdmin() {
		return "", model.Errorf(model.Conflict,
			"%s is also in a class that you do not teach. Someone who teaches both, or an admin, can make the link.",
			user.Name)
	}
	return inviter.Link(user)
}

// InvitedClasses lists the classes that an invitation link is for.
func (s *Service) InvitedClasses(ctx context.Context, secret string) ([]ClassSummary, error) {
	db := s.store.Read(ctx)
	invitee, err := account.Invitee(db, secret)
	if err != nil {
		return nil, err
	}
	return db.ClassesOf(invitee.ID, model.Learner)
}

// AcceptInvitation uses up an invitation link to join its classes with the user's existing account.
// The account that the roster import made for them is deleted.
func (s *Service) AcceptInvitation(ctx context.Context, user model.User, secret string) error {
	if err := user.NeedAccount(); err != nil {
		return err
	}
	return s.store.Write(ctx, func(tx store.Tx) error {
		invitee, err := account.Invitee(tx.Reader, secret)
		if err != nil {
			return err
		}
		classes, err := tx.ClassesOf(invitee.ID, model.Learner)
		if err != nil {
			return err
		}
		if len(classes) == 0 || invitee.ID == user.ID {
			return model.Errorf(model.Conflict,
				"This link cannot add your account to a class. Please ask your instructor.")
		}
		for _, class := range classes {
			if err := takeOverMembership(tx, class.Class, invitee, user); err != nil {
				return err
			}
		}
		return tx.MergeUser(invitee.ID, user.ID)
	})
}

func takeOverMembership(tx store.Tx, class model.Class, invitee, user model.User) error {
	invited, err := tx.Member(class.ID, invitee.ID)
	if err != nil {
		return err
	}
	existing, err := tx.Member(class.ID, user.ID)
	if err != nil && !model.Is(err, model.NotFound) {
		return err
	}
	if existing.Role == model.Instructor {
		return model.Errorf(model.Conflict,
			"You teach %s. This link is for %s, and still works.", class.Name, invited.Name())
	}
	// Using a classmate's link as well would export one person's grades under the other's ids.
	bothNamed := existing.FullName != "" && invited.FullName != ""
	if bothNamed && foldName(existing.FullName) != foldName(invited.FullName) {
		return model.Errorf(model.Conflict,
			"You are in %s already, as %s. This link is for someone else.", class.Name, existing.FullName)
	}
	existing.ClassID, existing.UserID, existing.Role = class.ID, user.ID, model.Learner
	existing.Claim, existing.ClaimRejected = "", false
	return tx.MoveMember(invitee.ID, withDetails(existing, personOf(invited)))
}
