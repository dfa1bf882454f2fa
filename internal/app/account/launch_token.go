package account

import (
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// How long the tokens last that continue a launch.
const (
	windowLifetime = 2 * time.Minute
	LinkLifetime   = 15 * time.Minute
)

// IssueForLaunch stores a session, window or link token that comes from a launch, and returns its secret.
// It is for the transaction of a service that has checked the launch. An account has one of each but sessions.
func IssueForLaunch(tx store.Tx, now time.Time, kind model.TokenKind, from model.Token) (secret string, err error) {
	token := model.Token{Kind: kind, UserID: from.UserID, PlatformID: from.PlatformID, ReturnOrigin: from.ReturnOrigin}
	if kind == model.SessionToken {
		return issueAt(tx, now, token, sessionLifetime)
	}
	if err := tx.DeleteTokens(*from.UserID, kind); err != nil {
		return "", err
	}
	if kind == model.LinkToken {
		return issueAt(tx, now, token, LinkLifetime)
	}
	return issueAt(tx, now, token, windowLifetime)
}
