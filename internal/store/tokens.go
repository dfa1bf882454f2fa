package store

import "kmpjudge/internal/model"

// isLive selects a token by its hash and kind, unless it has expired. Its third parameter is the current time.
const isLive = "hash = ? AND kind = ? AND (expires_at IS NULL OR expires_at > ?)"

// Token finds a token that has not expired.
func (r Reader) Token(kind model.TokenKind, hash string) (model.Token, error) {
	return one[model.Token](r.db.Where(isLive, hash, kind, r.db.NowFunc()), "token")
}

// TokenOwner finds the owner of a token. It fails if the token has expired or the user is disabled,
// and for an admin if the token comes from a launch.
func (r Reader) TokenOwner(kind model.TokenKind, hash string) (u model.User, err error) {
	err = r.row(`SELECT users.id, name, name_key, role, password_hash, stored_bytes, users.created_at, active_at,
			`+anyFullName+`
		FROM tokens JOIN users ON users.id = user_id
		WHERE NOT disabled AND (platform_id IS NULL OR role <> 'admin') AND `+isLive, hash, string(kind), r.db.NowFunc()).
		Scan(&u.ID, &u.Name, &u.NameKey, &u.Role, &u.PasswordHash, &u.StoredBytes, &u.CreatedAt,
			&u.ActiveAt, &u.FullName)
	return u, orNotFound(err, "token")
}

// Tokens lists a user's tokens of one kind, newest first.
func (r Reader) Tokens(userID int64, kind model.TokenKind) ([]model.Token, error) {
	return all[model.Token](r.db.Where("user_id = ? AND kind = ?", userID, kind).Order("id DESC"))
}

// AddToken stores a new token.
func (tx Tx) AddToken(token *model.Token) error { return tx.db.Create(token).Error }

// DeleteToken deletes a token by its hash, if it exists.
func (tx Tx) DeleteToken(hash string) error {
	return tx.db.Where("hash = ?", hash).Delete(&model.Token{}).Error
}

// DeleteTokens deletes all of a user's tokens of the given kinds.
func (tx Tx) DeleteTokens(userID int64, kinds ...model.TokenKind) error {
	return tx.db.Where("user_id = ? AND kind IN ?", userID, kinds).Delete(&model.Token{}).Error
}

// KeepNewestTokens deletes all but the newest few of a user's tokens of one kind.
func (tx Tx) KeepNewestTokens(userID int64, kind model.TokenKind, keep int) error {
	return tx.db.Exec(`DELETE FROM tokens WHERE id IN (
		SELECT id FROM tokens WHERE user_id = ? AND kind = ? ORDER BY id DESC LIMIT -1 OFFSET ?)`, userID, kind, keep).Error
}

// DeleteSetupTokens deletes every link for making the first admin.
func (tx Tx) DeleteSetupTokens() error {
	return tx.db.Where("kind = ?", model.SetupToken).Delete(&model.Token{}).Error
}

// DeleteExpiredTokens deletes the tokens that have expired.
func (tx Tx) DeleteExpiredTokens() error {
	return tx.db.Where("expires_at <= ?", tx.db.NowFunc()).Delete(&model.Token{}).Error
}
