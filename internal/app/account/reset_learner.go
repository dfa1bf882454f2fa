package account

import (
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// ResetLearner returns a secret with which an instructor's learner can choose a new password, once. It takes the place
// of any earlier one. It is for the transaction of a service that has found the learner in the instructor's class.
func ResetLearner(tx store.Tx, now time.Time, instructor, learner model.User) (secret string, err error) {
	if err := CheckMayReset(tx.Reader, instructor, learner); err != nil {
		return "", err
	}
	if err := tx.DeleteTokens(learner.ID, model.ResetToken); err != nil {
		return "", err
	}
	token := model.Token{Kind: model.ResetToken, UserID: &learner.ID, IssuerID: &instructor.ID}
	return issueAt(tx, now, token, resetLifetime)
}

// CheckMayReset fails with a Conflict if holding a user's account would give an instructor more than they have.
func CheckMayReset(db store.Reader, instructor, user model.User) error {
	taught, err := db.ClassesOf(user.ID, model.Instructor)
	if err != nil {
		return err
	}
	identities, err := db.Identities(user.ID)
	if err != nil {
		return err
	}
	shared, err := db.InClassNotTaughtBy(user.ID, instructor.ID)
	switch {
	case err != nil:
		return err
	case user.Role != model.Learner || len(taught) > 0:
		return model.Errorf(model.Conflict, "The account %s has more rights than a learner. "+
			"Only an admin can make its reset link, on the Admin page.", user.Name)
	case user.Disabled:
		return model.Errorf(model.Conflict, "The account %s is disabled. An admin can enable it.", user.Name)
	case len(identities) > 0:
		return model.Errorf(model.Conflict, "The account %s signs in through an LMS or a university, which needs no "+
			"password here. Only an admin can make its reset link, on the Admin page.", user.Name)
	case shared && !instructor.IsAdmin():
		return model.Errorf(model.Conflict, "The account %s also has a place in a class that you do not teach. "+
			"Someone who teaches all of its classes, or an admin, can make the link.", user.Name)
	}
	return nil
}

// checkIssuer fails if an instructor made a reset link that they could not make now.
func checkIssuer(db store.Reader, secret string, owner model.User) error {
	token, err := db.Token(model.ResetToken, model.Hash(secret))
	if err != nil || token.IssuerID == nil {
		return err
	}
	issuer, err := db.User(*token.IssuerID)
	if err != nil {
		return err
	}
	if err = db.CheckCanSeeWork(issuer, owner.ID); err == nil {
		err = CheckMayReset(db, issuer, owner)
	}
	if issuer.Disabled || model.Is(err, model.NotFound) || model.Is(err, model.Conflict) {
		return model.Errorf(model.NotFound, "This link no longer works, because the instructor who made it "+
			"may no longer reset this account. Please ask an admin for a new link.")
	}
	return err
}
