package store

import (
	"database/sql"
	"errors"
	"time"

	"kmpjudge/internal/model"
)

// ComparedProgram is the one program of a learner's that is compared with their classmates'.
type ComparedProgram struct {
	SubmissionID, UserID int64
	Language, Source     string
	Verdict              model.Verdict
	SentAt               time.Time
}

// learnersPrograms selects the programs that a row of members sent to a problem since an assignment opened.
const learnersPrograms = `FROM submissions INDEXED BY submissions_by_effort
	WHERE user_id = members.user_id AND problem_id = @problem AND created_at >= @opens AND mode = 'code'`

func programScope(assignment model.Assignment, problemID int64) []any {
	return []any{
		sql.Named("class", assignment.ClassID), sql.Named("problem", problemID),
		sql.Named("opens", assignment.OpensAt.UTC()),
	}
}

// EachComparedProgram visits each learner's first accepted program for a problem of an assignment, or their last if
// none was accepted. It goes in the order in which they were sent, and holds only one source at a time.
func (r Reader) EachComparedProgram(
	assignment model.Assignment, problemID int64, visit func(ComparedProgram),
) (err error) {
	rows, err := r.db.Raw(`
		SELECT id, user_id, language, source, verdict, created_at FROM submissions WHERE id IN (
			SELECT (SELECT coalesce(min(id) FILTER (WHERE verdict = 'accepted'), max(id)) `+learnersPrograms+`)
			FROM members WHERE class_id = @class AND role = 'learner')
		ORDER BY id`, programScope(assignment, problemID)...).Rows()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	for rows.Next() {
		var p ComparedProgram
		if err := rows.Scan(&p.SubmissionID, &p.UserID, &p.Language, &p.Source, &p.Verdict, &p.SentAt); err != nil {
			return err
		}
		visit(p)
	}
	return rows.Err()
}

// WrongOutput is what a learner's program printed on its counterexample.
type WrongOutput struct {
	UserID     int64
	Input, Got string
}

// UnexplainedOutputs lists the wrong outputs that no known mistake explains, from each learner's last ten wrong
// programs for a problem of an assignment. It leaves out empty outputs, which have too many causes, and long ones.
func (r Reader) UnexplainedOutputs(assignment model.Assignment, problemID int64) ([]WrongOutput, error) {
	var outputs []WrongOutput
	err := r.db.Raw(`
		SELECT DISTINCT members.user_id,
			details ->> '$.counterexample.input' AS input, details ->> '$.counterexample.got' AS got
		FROM members CROSS JOIN submissions AS wrong ON wrong.id IN (
			SELECT id `+learnersPrograms+` AND verdict = 'wrong_answer' ORDER BY created_at DESC LIMIT 10)
		WHERE class_id = @class AND role = 'learner' AND coalesce(json_array_length(mistakes), 0) = 0
			AND trim(got, char(9, 10, 13, 32)) <> '' AND length(input) + length(got) <= 500`,
		programScope(assignment, problemID)...).Scan(&outputs).Error
	return outputs, err
}
