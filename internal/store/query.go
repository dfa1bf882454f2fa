package store

import (
	"errors"

	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// one returns the first row of a query, or a NotFound error. The noun names what was looked for.
func one[T any](query *gorm.DB, noun string) (T, error) {
	var row T
	err := query.Take(&row).Error
	if errors.Is(err, gorm.ErrRecordNotFound) {
		return row, model.NoSuch(noun)
	}
	return row, err
}

func all[T any](query *gorm.DB) ([]T, error) {
	var rows []T
	err := query.Find(&rows).Error
	return rows, err
}

// paged returns a page of an ordered query, whose cursors are the ids of rows.
func paged[T any](query *gorm.DB, limit int, id func(T) int64) (model.List[T], error) {
	limit = min(max(limit, 1), model.MaxPageSize)
	rows, err := all[T](query.Limit(limit + 1))
	if len(rows) <= limit {
		return model.List[T]{Items: rows}, err
	}
	return model.List[T]{Items: rows[:limit], Next: id(rows[limit-1])}, err
}

// orConflict turns a violation of a unique index into a Conflict error on a field.
func orConflict(err error, field, message string) error {
	if errors.Is(err, gorm.ErrDuplicatedKey) {
		return model.FieldError(model.Conflict, field, message)
	}
	return err
}

// overwrite writes every field of an existing record, zeros included. Unlike Save, it never inserts.
func (tx Tx) overwrite(record any) error {
	return tx.db.Model(record).Select("*").Omit("id", "created_at").Updates(record).Error
}

// execAll runs statements that share named values, and stops at the first that fails.
func (tx Tx) execAll(values map[string]any, statements ...string) error {
	for _, statement := range statements {
		if err := tx.db.Exec(statement, values).Error; err != nil {
			return err
		}
	}
	return nil
}
