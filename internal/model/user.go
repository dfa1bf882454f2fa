package model

import (
	"cmp"
	"time"
)

// Role says what a person may do.
type Role string

// The roles, from least to most trusted. A guest has no name or password, only a session.
const (
	Guest      Role = "guest"
	Learner    Role = "learner"
	Instructor Role = "instructor"
	Admin      Role = "admin"
)

// AccountRoles lists the roles that an account can be given.
func AccountRoles() []Role { return []Role{Learner, Instructor, Admin} }

// User is an account or a guest. The zero User is a visitor of whom nothing is stored.
type User struct {
	ID   int64
	Name string
	// NameKey is Name with case and look-alike forms folded; it is unique among accounts.
	NameKey      string
	Role         Role
	PasswordHash string
	Disabled     bool
	// StoredBytes is roughly the disk space that a guest's work takes. It is 0 for accounts.
	StoredBytes int64
	CreatedAt   time.Time
	// ActiveAt is when the user last started an attempt or submitted.
	ActiveAt time.Time

	// FullName is their name on a class list, or "". It is never written, and is read only for the signed-in user
	// and for those who teach them.
	FullName string `gorm:"->"`
}

// DisplayName is what pages call u.
func (u User) DisplayName() string { return cmp.Or(u.FullName, u.Name) }

// IsGuest reports whether u practises without an account.
func (u User) IsGuest() bool { return u.Role == Guest }

// HasAccount reports whether u has an account, and so is neither a guest nor an unknown visitor.
func (u User) HasAccount() bool { return u.ID != 0 && !u.IsGuest() }

// Teaches reports whether u may write problems and run classes.
func (u User) Teaches() bool { return u.Role == Instructor || u.IsAdmin() }

// IsAdmin reports whether u may manage accounts.
func (u User) IsAdmin() bool { return u.Role == Admin }

// owns reports whether u may change what an author made. A nil author is kmpjudge itself.
func (u User) owns(authorID *int64) bool {
	return u.IsAdmin() || u.Teaches() && authorID != nil && *authorID == u.ID
}

// NeedAccount fails unless u is signed in.
func (u User) NeedAccount() error {
	if !u.HasAccount() {
		return Errorf(Unauthenticated, "Please sign in first.")
	}
	return nil
}

// NeedInstructor fails unless u is an instructor or an admin.
func (u User) NeedInstructor() error {
	if u.HasAccount() && !u.Teaches() {
		return Errorf(Forbidden, "This is for instructors. An admin can give your account the instructor role.")
	}
	return u.NeedAccount()
}

// NeedAdmin fails unless u is an admin.
func (u User) NeedAdmin() error {
	if u.HasAccount() && !u.IsAdmin() {
		return Errorf(Forbidden, "This is for admins.")
	}
	return u.NeedAccount()
}

// TokenKind says what a token opens. A token of one kind is useless as another.
type TokenKind string

// The kinds of token.
const (
	SessionToken TokenKind = "session"
	APIToken     TokenKind = "api"
	SetupToken   TokenKind = "setup"
	// BrowserToken opens nothing. It only shows that a browser has signed in to an account before.
	BrowserToken TokenKind = "browser"
	ResetToken   TokenKind = "reset"
	// A WindowToken carries a launch's session from a frame to a new window.
	WindowToken TokenKind = "window"
	// A LinkToken lets the account that a launch made be linked to one that its owner already had.
	LinkToken TokenKind = "link"
)

// Token is the stored record of a secret. It holds the hash, never the secret itself.
type Token struct {
	ID   int64
	Kind TokenKind
	Hash string
	// UserID is nil only for a setup token.
	UserID *int64
	// IssuerID is the instructor who made a reset link for their learner, or nil.
	IssuerID *int64
	// PlatformID is set if the token comes from a launch. ReturnOrigin is then that of the launch's return_url, or "".
	PlatformID   *int64
	ReturnOrigin string
	Label        string
	CreatedAt    time.Time
	// ExpiresAt is nil for a token that lasts until it is revoked.
	ExpiresAt *time.Time
}
