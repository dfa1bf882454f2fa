package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// isUncounted is model.Submission.Uncounted in SQL, spelled as in the index submissions_uncounted.
const isUncounted = "mode = 'code' AND verdict NOT IN ('', 'accepted', 'judge_error', 'compile_error') " +
	"AND total_count = 0"

// assignedPrograms selects, through an index, the programs that assignments' learners have sent to their problems since
// the opening. It covers only assignments that accept programs.
func (r Reader) assignedPrograms(index string) *gorm.DB {
	return r.db.Table("assignments").Joins(`
		CROSS JOIN assigned_problems ON assignment_id = assignments.id
		CROSS JOIN submissions INDEXED BY `+index+`
			ON submissions.problem_id = assigned_problems.problem_id AND submissions.created_at >= opens_at
		CROSS JOIN members
			ON members.class_id = assignments.class_id AND members.user_id = submissions.user_id AND role = 'learner'`).
		Where("mode = 'code' AND instr(assignments.modes, ?)", `"code"`)
}

// uncountedPrograms selects those whose tests an assignment of a current class needs to have counted.
func (r Reader) uncountedPrograms() *gorm.DB {
	return r.assignedPrograms("submissions_uncounted").Where(isUncounted).
		Where("partial_credit AND NOT (SELECT archived FROM classes WHERE id = assignments.class_id)")
}

// CountUncounted counts an assignment's failed programs that earn no partial credit until they are judged again.
func (r Reader) CountUncounted(assignmentID int64) (int, error) {
	var count int64
	err := r.uncountedPrograms().Where("assignments.id = ? AND turn IS NULL", assignmentID).Count(&count).Error
	return int(count), err
}

// ProgramsToJudgeAgain lists the programs of an assignment that the judge failed on, and then the uncounted ones,
// each the newest first. They have only their ID, user and verdict. None of them is in the queue.
func (r Reader) ProgramsToJudgeAgain(assignmentID int64) (programs []model.Submission, err error) {
	judgeErrors := r.assignedPrograms("submissions_judge_errors").Where("verdict = 'judge_error'")
	for _, query := range []*gorm.DB{judgeErrors, r.uncountedPrograms()} {
		found, err := all[model.Submission](query.Select("submissions.id, submissions.user_id, verdict").
			Where("assignments.id = ? AND turn IS NULL", assignmentID).Order("submissions.id DESC"))
		if err != nil {
			return nil, err
		}
		programs = append(programs, found...)
	}
	return programs, nil
}

// Requeue gives a program that is done a turn again. Any verdict but JudgeError is kept. That one moves to the earlier
// verdicts, and the program leaves any rejudge that is not yet applied, whose result would overwrite the new one.
func (tx Tx) Requeue(program model.Submission, turn int64) error {
	statements := []string{`UPDATE submissions SET turn = @turn WHERE id = @id`}
	if program.Verdict == model.JudgeError {
		statements = []string{
			`INSERT INTO earlier_verdicts (submission_id, problem_version, verdict, message, replaced_at)
				SELECT id, problem_version, verdict, message, @now FROM submissions WHERE id = @id`,
			`UPDATE submissions SET turn = @turn, verdict = '', message = '', details = '{}', free_try = TRUE
				WHERE id = @id`,
			`DELETE FROM rejudge_items
				WHERE submission_id = @id AND (SELECT applied_at FROM rejudges WHERE id = rejudge_id) IS NULL`,
		}
	}
	return tx.execAll(map[string]any{"id": program.ID, "turn": turn, "now": tx.db.NowFunc()}, statements...)
}

// FinishCounting stores the tally of a program that has its verdict already, and takes it out of the queue.
func (tx Tx) FinishCounting(id int64, tally model.Tally) error {
	return tx.db.Exec("UPDATE submissions SET turn = NULL, right_count = ?, total_count = ? WHERE id = ?",
		tally.Right, tally.Total, id).Error
}

// ProgramsOf lists a user's programs for a problem that are done, oldest first and without their sources and details.
func (r Reader) ProgramsOf(userID, problemID int64) ([]model.Submission, error) {
	return all[model.Submission](r.db.Select("id, user_id, problem_id, mode, verdict, mistakes").
		Where("user_id = ? AND problem_id = ? AND mode = ? AND turn IS NULL", userID, problemID, model.CodeMode).
		Order("id"))
}
