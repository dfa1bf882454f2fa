package account

import (
	"context"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Delete removes an account with all its work. The confirmation is its password, or its name if it uses no password.
// The problems and topics that they wrote carry other people's work, so those pass to an admin.
func (s *Service) Delete(ctx context.Context, user model.User, confirmation string) error {
	if err := user.NeedAccount(); err != nil {
		return err
	}
	// This is also checked before the password, so that nobody types it again only to be refused.
	if _, err := newOwnerFor(s.store.Read(ctx), user.ID); err != nil {
		return err
	}
	verified, err := s.confirmDeletion(ctx, user.ID, confirmation)
	if err != nil {
		return err
	}
	return s.store.Write(ctx, func(tx store.Tx) error {
		if err := stillVerified(tx, verified); err != nil {
			return err
		}
		newOwner, err := newOwnerFor(tx.Reader, user.ID)
		if err != nil {
			return err
		}
		if err := tx.TransferAuthorship(user.ID, newOwner.ID); err != nil {
			return err
		}
		return tx.DeleteUser(user.ID)
	})
}

func (s *Service) confirmDeletion(ctx context.Context, userID int64, confirmation string) (model.User, error) {
	user, err := s.store.Read(ctx).User(userID)
	if err != nil {
		return user, err
	}
	if !s.UsesPassword(user) {
		if nameKey(confirmation) != user.NameKey {
			return user, model.FieldError(model.Invalid, "name", "That is not your account's name. Nothing was deleted.")
		}
		return user, nil
	}
	verified, err := s.verify(ctx, Credentials{user.Name, confirmation})
	if model.Is(err, model.Invalid) {
		err = model.FieldError(model.Invalid, "password", "That is not your password. Nothing was deleted.")
	}
	return verified, err
}

// newOwnerFor finds the admin who will own the problems and topics that a user wrote, or says what the user must do
// before they can leave. If there is no admin and nothing to hand over, it returns the zero User.
func newOwnerFor(db store.Reader, userID int64) (model.User, error) {
	user, err := db.User(userID)
	if err != nil {
		return model.User{}, err
	}
	if err := checkClasses(db, userID); err != nil {
		return model.User{}, err
	}
	newOwner, err := db.OtherAdmin(userID)
	if !model.Is(err, model.NotFound) {
		return newOwner, err
	}
	if user.IsAdmin() {
		return newOwner, model.Errorf(model.Conflict, "You are the only admin. Make someone else an admin first.")
	}
	written, err := db.IsAuthor(userID)
	if written {
		return newOwner, model.Errorf(model.Conflict,
			"An admin must take over your problems and topics, but there is none. "+
				"Ask whoever runs the server to add an admin first.")
	}
	return newOwner, err
}

// checkClasses fails if a current class would be left with no instructor. An archived one stays open to the admins.
func checkClasses(db store.Reader, userID int64) error {
	classes, err := db.ClassesOf(userID, model.Instructor)
	for _, class := range classes {
		instructors, err := db.CountMembers(class.ID, model.Instructor)
		if err != nil {
			return err
		}
		if instructors == 1 && !class.Archived {
			return model.Errorf(model.Conflict,
				"You are the only instructor of “%s”. "+
					"First add another instructor to the class or archive it, or ask an admin to do so.", class.Name)
		}
	}
	return err
}
