package app

import (
	"context"
	"time"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/app/health"
	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/app/proxy"
	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/app/throttle"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Config says how to open an App.
type Config struct {
	Version string
	// DataDir is made if it does not exist.
	DataDir     string
	NoRateLimit bool
	NoSignUp    bool
	NoPasswords bool
	SSO         sso.Config
	Proxy       proxy.Settings
	Now         func() time.Time
	// Judge runs programs. Without one, none is run.
	Judge practice.Judge
}

// App is all that kmpjudge can do. Pages, the API and the commands only call it,
// so they cannot disagree on who may do what.
type App struct {
	Accounts  *account.Service
	SSO       *sso.Service
	Course    *course.Service
	Practice  *practice.Service
	Programs  *practice.Programs
	Authoring *authoring.Service
	Classroom *classroom.Service
	LMS       *lms.Service
	Health    *health.Service
	Proxy     proxy.Settings
	Now       func() time.Time

	store *store.Store
}

// Open opens the database, migrating it if need be.
func Open(ctx context.Context, config Config) (*App, error) {
	db, err := store.Open(ctx, config.DataDir, config.Now)
	if err != nil {
		return nil, err
	}
	if config.Judge == nil {
		config.Judge = DisabledJudge()
	}
	limits := throttle.Policy{Off: config.NoRateLimit, Now: config.Now}
	programs := practice.NewPrograms(db, config.Judge, limits)
	signUpOpen := !config.NoSignUp && !config.NoPasswords
	setup := health.Setup{
		Version: config.Version, DataDir: config.DataDir,
		SignUpOpen: signUpOpen, RateLimits: !config.NoRateLimit, Proxy: config.Proxy,
	}
	accounts := account.New(db, limits, signUpOpen, config.NoPasswords)
	return &App{
		Accounts:  accounts,
		SSO:       sso.New(db, accounts, config.SSO),
		Course:    course.New(db, limits),
		Practice:  practice.New(db, config.Judge, limits),
		Programs:  programs,
		Authoring: authoring.New(db, config.Judge),
		Classroom: classroom.New(db, limits, config.NoPasswords),
		LMS:       lms.New(db, accounts),
		Health:    health.New(db, programs, setup),
		Proxy:     config.Proxy,
		Now:       db.Now,
		store:     db,
	}, nil
}

// AddInstructor finds an instructor by name, and adds them to the instructors of a class.
func (a *App) AddInstructor(
	ctx context.Context, instructor model.User, classID int64, name string,
) (model.Member, error) {
	// An unknown name is refused like a learner's, so that the answer tells nobody which accounts exist.
	colleague, err := a.Accounts.Named(ctx, name)
	if err != nil && !model.Is(err, model.NotFound) {
		return model.Member{}, err
	}
	return a.Classroom.AddInstructor(ctx, instructor, classID, colleague)
}

// Close closes the database.
func (a *App) Close() error { return a.store.Close() }
