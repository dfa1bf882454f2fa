package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// The two halves of a subquery for the name that the newest of a user's class lists gave them.
// A further condition on the row "listed" may go between them.
const (
	fullNameFrom = "coalesce((SELECT full_name FROM members AS listed WHERE user_id = users.id AND full_name <> ''"
	fullNameEnd  = " ORDER BY listed.class_id DESC LIMIT 1), '') AS full_name"
	anyFullName  = fullNameFrom + fullNameEnd
)

// namedUsers reads users with their full names. An instructor gets only the names from their own classes' lists.
func (r Reader) namedUsers(viewer model.User) *gorm.DB {
	users := r.db.Table("users")
	if viewer.IsAdmin() {
		return users.Select("users.*, " + anyFullName)
	}
	return users.Select("users.*, "+fullNameFrom+" AND listed.class_id IN ("+classesTaught+")"+fullNameEnd, viewer.ID)
}

// UsersByEmail lists at most limit accounts that have a password, and to which a class list gave an email address.
// Each instructor's learners take turns, so that one who lists the address many times cannot push the others out.
func (r Reader) UsersByEmail(address string, limit int) ([]model.User, error) {
	const listed = ` WHERE email = @address COLLATE NOCASE OR login = @address COLLATE NOCASE`
	var users []model.User
	err := r.db.Raw(`
		WITH listings AS (
			SELECT DISTINCT user_id, (SELECT user_id FROM members WHERE class_id = place.class_id AND role = 'instructor'
				ORDER BY created_at LIMIT 1) AS instructor
			FROM (SELECT class_id, user_id FROM members`+listed+`
				UNION SELECT class_id, user_id FROM former_members`+listed+`) AS place),
		turns AS (
			SELECT user_id,
				row_number() OVER (PARTITION BY instructor ORDER BY disabled, active_at DESC, user_id) AS turn
			FROM listings JOIN users ON users.id = user_id WHERE password_hash <> '')
		SELECT users.* FROM turns JOIN users ON users.id = user_id
		GROUP BY users.id ORDER BY min(turn), users.id LIMIT @limit`,
		map[string]any{"address": address, "limit": limit}).Scan(&users).Error
	return users, err
}
