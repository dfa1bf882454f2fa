package app

import (
	"cmp"
	"context"

	"kmpjudge/internal/app/personal"
	"kmpjudge/internal/model"
)

// PersonalData is all that is stored about a user who has an account, for them to download.
// It is refused during a quiz, because it names the mistakes in their answers.
func (a *App) PersonalData(ctx context.Context, user model.User) (personal.Export, error) {
	return personal.Export{
		Store: a.store, Practice: a.Practice, Programs: a.Programs, Classroom: a.Classroom, User: user,
	}, cmp.Or(user.NeedAccount(), a.Course.CheckStudy(ctx, user))
}
