package store

import (
	"time"

	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// These are spelled out, and not bound as values, so that SQLite can use the partial indexes.
const (
	isGuest   = "role = 'guest'"
	isAccount = "role <> 'guest'"
)

const nameTaken = "Someone already has that name. Please choose another."

// User finds an account or a guest.
func (r Reader) User(id int64) (model.User, error) {
	return one[model.User](r.db.Where("id = ?", id), "person")
}

// UserByName finds an account by its folded name.
func (r Reader) UserByName(nameKey string) (model.User, error) {
	return one[model.User](r.db.Where(isAccount).Where("name_key = ?", nameKey), "account")
}

// Accounts lists, by name, the accounts whose folded names or full names contain a text.
func (r Reader) Accounts(nameKeyPart string, page model.Page) (model.List[model.User], error) {
	query := r.db.Select("users.*, "+anyFullName).Where(isAccount).Order("name_key").
		Where("instr(name_key, ?) > 0 OR instr(lower(full_name), ?) > 0", nameKeyPart, nameKeyPart)
	if page.Cursor != 0 {
		query = query.Where("name_key > (SELECT name_key FROM users WHERE id = ?)", page.Cursor)
	}
	return paged(query, page.Limit, func(u model.User) int64 { return u.ID })
}

// CountAdmins counts the admins who can sign in.
func (r Reader) CountAdmins() (int64, error) {
	var count int64
	err := r.db.Model(&model.User{}).Where("role = ? AND NOT disabled", model.Admin).Count(&count).Error
	return count, err
}

// GuestBytes is the space that all guests' work takes together.
func (r Reader) GuestBytes() (int64, error) {
	var total int64
	err := r.db.Model(&model.User{}).Where(isGuest).Select("coalesce(sum(stored_bytes), 0)").Scan(&total).Error
	return total, err
}

// AddUser stores a new user and sets its ID.
func (tx Tx) AddUser(user *model.User) error {
	return orConflict(tx.db.Create(user).Error, "name", nameTaken)
}

// UpdateUser overwrites a user that was read in the same transaction.
func (tx Tx) UpdateUser(user model.User) error {
	return orConflict(tx.overwrite(&user), "name", nameTaken)
}

// MarkActive records when a user last started an attempt, submitted, or worked in a lesson.
func (tx Tx) MarkActive(userID int64, now time.Time) error {
	result, err := tx.exec("UPDATE users SET active_at = ? WHERE id = ?", now, userID)
	if err != nil {
		return err
	}
	marked, err := result.RowsAffected()
	if err == nil && marked == 0 {
		return model.NoSuch("person")
	}
	return err
}

// DeleteGuests deletes the guests who have been idle since idleSince, with all their work.
// Guests who never submitted, and did nothing in a lesson, are deleted if they have been idle since emptySince.
func (tx Tx) DeleteGuests(idleSince, emptySince time.Time) error {
	empty := gorm.Expr(`NOT EXISTS (SELECT 1 FROM submissions WHERE user_id = users.id)
		AND NOT EXISTS (SELECT 1 FROM lesson_marks WHERE user_id = users.id)`)
	return tx.db.Where(isGuest).Where("active_at < ? OR (active_at < ? AND ?)", idleSince, emptySince, empty).
		Delete(&model.User{}).Error
}
