// Package classroom runs classes: who is in them, their assignments, their grades, and what they find hard.
package classroom

import (
	"context"
	"fmt"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/sync/semaphore"

	"kmpjudge/internal/app/throttle"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/text/plaintext"
)

// Limits on a class.
const (
	MaxLearners    = 5000
	maxNameLetters = 120
)

// Service runs classes.
type Service struct {
	store *store.Store
	joins *throttle.Limiter
	// scores serves sorting, averages and Insight. The rows that are shown are always graded afresh.
	scores *scoreCache
	// comparing is held while programs are compared, since a large class takes seconds and about 100 MB.
	comparing *semaphore.Weighted
	rowChecks *lru.Cache[uint64, rowCheck]
	// passwordsOff says that learners cannot use passwords, and so get no reset links.
	passwordsOff bool
}

// New makes the service.
func New(db *store.Store, limits throttle.Policy, passwordsOff bool) *Service {
	rowChecks, _ := lru.New[uint64, rowCheck](cachedRowChecks) // fails only for a size below 1
	return &Service{
		store: db, comparing: semaphore.NewWeighted(1), rowChecks: rowChecks, scores: newScoreCache(scoreCacheBytes),
		joins: limits.New(30, 10*time.Second, "Too many class codes in a short time."), passwordsOff: passwordsOff,
	}
}

// taughtClass finds a class that the user teaches. An admin counts as teaching every class.
func taughtClass(db store.Reader, user model.User, classID int64) (model.Class, error) {
	if err := user.NeedInstructor(); err != nil {
		return model.Class{}, err
	}
	if !user.IsAdmin() {
		member, err := db.Member(classID, user.ID)
		if err != nil && !model.Is(err, model.NotFound) {
			return model.Class{}, err
		}
		if member.Role != model.Instructor {
			return model.Class{}, model.NoSuch("class")
		}
	}
	return db.Class(classID)
}

// writeClass runs a transaction on a class that the user teaches.
func (s *Service) writeClass(
	ctx context.Context, user model.User, classID int64, act func(store.Tx, model.Class) error,
) error {
	return s.store.Write(ctx, func(tx store.Tx) error {
		class, err := taughtClass(tx.Reader, user, classID)
		if err != nil {
			return err
		}
		return act(tx, class)
	})
}

// checkName returns a name or a title in the form in which it is stored. ifEmpty is the message for an empty one.
func checkName(errs model.FieldErrors, field, typed, ifEmpty string) string {
	name := checkLine(errs, field, typed, maxNameLetters)
	if name == "" {
		errs[field] = ifEmpty
	}
	return name
}

// checkLine returns one line of text in the form in which it is stored. It may be empty.
func checkLine(errs model.FieldErrors, field, typed string, maxLetters int) string {
	line := strings.Join(strings.Fields(plaintext.Clean(typed)), " ")
	switch {
	case !utf8.ValidString(line) || strings.ContainsFunc(line, unicode.IsControl):
		errs[field] = "This has a character that cannot be shown. Please type it again."
	case utf8.RuneCountInString(line) > maxLetters:
		errs[field] = fmt.Sprintf("This can have at most %d characters.", maxLetters)
	}
	return line
}
