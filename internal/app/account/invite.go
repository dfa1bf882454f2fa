package account

import (
	"cmp"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// InviteDays is how long the link to an invited account works.
const InviteDays = 28

// Invited reports whether an account was made for a learner who has not yet chosen a password.
// Nobody can have signed in to it.
func Invited(user model.User) bool { return user.Role == model.Learner && user.PasswordHash == "" }

// Inviter makes invited accounts and their links, within the transaction of a service that has checked who asks.
type Inviter struct {
	tx  store.Tx
	now time.Time
	// tried counts the numbers used up for each name, so that people of the same name do not each start from 1.
	tried map[string]int
}

// NewInviter makes an Inviter for one transaction.
func NewInviter(tx store.Tx, now time.Time) Inviter { return Inviter{tx, now, map[string]int{}} }

// Add makes an account with the preferred name, with a number after it if that is taken.
func (in Inviter) Add(preferred string) (model.User, error) {
	base := usableName(preferred)
	gap := ""
	if last, _ := utf8.DecodeLastRuneInString(base); unicode.IsDigit(last) {
		gap = "-" // s123 must not become s1232, which may be a classmate's login
	}
	for key := nameKey(base); ; {
		in.tried[key]++
		name := base
		if number := in.tried[key]; number > 1 {
			name += gap + strconv.Itoa(number)
		}
		user := model.User{Name: name, NameKey: nameKey(name), Role: model.Learner, ActiveAt: in.now}
		if err := in.tx.AddUser(&user); !model.Is(err, model.Conflict) {
			return user, err
		}
	}
}

// usableName turns any text into a name that passes checkName and has room for a number.
func usableName(preferred string) string {
	const room = 8
	letters := []rune(cleanName(strings.Map(func(r rune) rune {
		if r == utf8.RuneError || !unicode.IsPrint(r) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}, preferred)))
	// In a spreadsheet, a name that begins with one of these signs must be escaped so that it is not a formula.
	// A mail merge would then send the escaped name, which does not sign in.
	name := strings.TrimLeft(string(letters[:min(len(letters), maxNameLetters-room)]), "=+-@ ")
	return cmp.Or(strings.TrimSpace(name), "learner")
}

// Link returns a secret with which an invited account gets its password. It takes the place of any earlier one.
func (in Inviter) Link(user model.User) (secret string, err error) {
	switch {
	case user.PasswordHash != "" && !HasPassword(user):
		return "", model.Errorf(model.Conflict,
			"%s signs in through an LMS or a university, and needs no link or password here.", user.Name)
	case !Invited(user):
		return "", model.Errorf(model.Conflict,
			"%s has an account of their own. If they have forgotten its password, make a reset link instead.", user.Name)
	case user.Disabled:
		return "", model.Errorf(model.Conflict, "The account %s is disabled. An admin can enable it.", user.Name)
	}
	if err := in.tx.DeleteTokens(user.ID, model.ResetToken); err != nil {
		return "", err
	}
	return issueAt(in.tx, in.now, model.Token{Kind: model.ResetToken, UserID: &user.ID}, InviteDays*24*time.Hour)
}

// Invitee finds the invited account that a link's secret opens.
func Invitee(db store.Reader, secret string) (model.User, error) {
	user, err := resetOwner(db, secret)
	if err == nil && !Invited(user) {
		return model.User{}, model.Errorf(model.Conflict,
			"This link is for resetting a password. It is not an invitation to a class.")
	}
	return user, err
}
