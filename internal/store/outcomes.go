package store

import (
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"kmpjudge/internal/model"
)

// outcomeColumns are those of a submission that a model.Outcome is made from, in the order that appendOutcomes reads.
const outcomeColumns = "created_at, verdict, mode, right_count, total_count, guided, free_try"

// outcomesQuery gives one row for each learner and problem, with all the submissions in one text.
// A class has hundreds of thousands, and a row for each would take several times as long to read.
const outcomesQuery = `
	SELECT user_id, problem_id, group_concat(
		concat_ws(',', ` + outcomeColumns + `), ';')
	FROM submissions INDEXED BY submissions_by_effort
	WHERE user_id IN ? AND problem_id IN ? AND created_at >= ?
	GROUP BY user_id, problem_id ORDER BY user_id, problem_id`

// eachLearnersOutcomes calls visit once for each learner, with their outcomes on each problem of some assignments.
// It leaves out what was sent before the first of them opened. Its argument is overwritten after visit returns.
func (r Reader) eachLearnersOutcomes(
	assignments []model.Assignment, userIDs []int64, visit func(userID int64, byProblem map[int64][]model.Outcome),
) (err error) {
	first := slices.MinFunc(assignments, func(a, b model.Assignment) int { return a.OpensAt.Compare(b.OpensAt) })
	rows, err := r.db.Raw(outcomesQuery, userIDs, problemIDsOf(assignments), first.OpensAt.UTC()).Rows()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()

	pending, byProblem := slices.Sorted(slices.Values(userIDs)), map[int64][]model.Outcome{}
	var outcomes []model.Outcome // all of one learner's
	visitNext := func() {
		visit(pending[0], byProblem)
		pending, outcomes = pending[1:], outcomes[:0]
		clear(byProblem)
	}
	var key workKey
	var packed sql.RawBytes
	for rows.Next() {
		if err := rows.Scan(&key.userID, &key.problemID, &packed); err != nil {
			return err
		}
		for pending[0] != key.userID {
			visitNext()
		}
		start := len(outcomes)
		if outcomes, err = appendOutcomes(outcomes, string(packed)); err != nil {
			return err
		}
		// SQL does not promise the order of group_concat.
		slices.SortStableFunc(outcomes[start:], func(a, b model.Outcome) int { return a.SentAt.Compare(b.SentAt) })
		byProblem[key.problemID] = outcomes[start:]
	}
	for len(pending) > 0 {
		visitNext()
	}
	return rows.Err()
}

func appendOutcomes(outcomes []model.Outcome, packed string) ([]model.Outcome, error) {
	for text := range strings.SplitSeq(packed, ";") {
		next := func() (field string) {
			field, text, _ = strings.Cut(text, ",")
			return field
		}
		sentAt, timeErr := parseStoredTime(next())
		verdict, mode := model.Verdict(next()), model.Mode(next())
		right, rightErr := strconv.Atoi(next())
		total, totalErr := strconv.Atoi(next())
		if err := errors.Join(timeErr, rightErr, totalErr); err != nil {
			return nil, fmt.Errorf("reading a stored submission: %w", err)
		}
		outcomes = append(outcomes, model.Outcome{
			SentAt: sentAt, Verdict: verdict, Mode: mode, Tally: model.Tally{Right: right, Total: total},
			Guided: next() == "1", FreeTry: next() == "1",
		})
	}
	return outcomes, nil
}

// parseStoredTime rewrites a stored time as RFC 3339, which Go parses much faster than any other layout.
// It is faster still with Z than with an offset, for which Go looks up the local zone.
func parseStoredTime(stored string) (at time.Time, err error) {
	date, clock, _ := strings.Cut(stored, " ")
	clock, inUTC := strings.CutSuffix(clock, "+00:00")
	text := append(append(append(make([]byte, 0, 40), date...), 'T'), clock...)
	if inUTC {
		text = append(text, 'Z')
	}
	err = at.UnmarshalText(text)
	return at.UTC(), err
}

func problemIDsOf(assignments []model.Assignment) (ids []int64) {
	for _, assignment := range assignments {
		for _, problem := range assignment.Problems {
			ids = append(ids, problem.ProblemID)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}
