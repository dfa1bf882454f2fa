package practice

import (
	"context"
	"slices"
	"time"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// rememberedNotes is how many of a learner's latest mistake notes are read.
const rememberedNotes = 500

// MistakeHistory is a learner's record with one mistake.
type MistakeHistory struct {
	task.Mistake
	// Times counts the attempts and programs that this mistake explained, with no alternative.
	Times    int
	LastMade time.Time
	// Fixed is set once the mistake is fixed: the learner has since solved a new input on which it would have shown,
	// or has had a program accepted for a task that it applies to.
	Fixed bool
}

// Recurs reports whether the mistake was made more than once and is not yet fixed.
func (h MistakeHistory) Recurs() bool { return h.Times > 1 && !h.Fixed }

// MistakeHistories lists the mistakes that a learner is known to have made, the latest first.
// It is empty for the learner during a quiz.
func (s *Service) MistakeHistories(ctx context.Context, viewer, learner model.User) ([]MistakeHistory, error) {
	db := s.store.Read(ctx)
	if err := db.CheckCanSeeWork(viewer, learner.ID); err != nil {
		return nil, err
	}
	if rule, err := help.For(db, viewer); err != nil || !rule.Over(learner.ID).Study().Offered {
		return nil, err
	}
	notes, err := db.MistakeNotes(learner.ID, rememberedNotes)
	return mistakeHistoriesOf(notes), err
}

// mistakeHistoriesOf sums up notes that come newest first.
func mistakeHistoriesOf(notes []model.MistakeNote) []MistakeHistory {
	type occasion struct {
		mistake string
		attempt int64
	}
	var histories []MistakeHistory
	avoided, counted := map[string]bool{}, map[occasion]bool{}
	for _, note := range notes {
		mistake, known := task.FindMistake(note.Mistake)
		if note.Evidence == model.Avoided {
			avoided[note.Mistake] = true
		}
		if note.Evidence != model.Made || !known {
			continue
		}
		i := slices.IndexFunc(histories, func(h MistakeHistory) bool { return h.ID == mistake.ID })
		if i < 0 {
			i = len(histories)
			histories = append(histories, MistakeHistory{
				Mistake: mistake, LastMade: note.CreatedAt, Fixed: avoided[mistake.ID],
			})
		}
		if note.AttemptID != nil {
			this := occasion{mistake.ID, *note.AttemptID}
			if counted[this] {
				continue
			}
			counted[this] = true
		}
		histories[i].Times++
	}
	return histories
}

// outputEvidence says which mistakes a checked output is evidence about, and what kind of evidence it is.
func outputEvidence(
	db store.Reader, attempt model.Attempt, instance *task.Instance, result task.Result,
) (model.Evidence, []string, error) {
	if result.Verdict != model.Accepted {
		evidence, ids := evidenceOf(result.Mistakes)
		return evidence, ids, nil
	}
	// A right answer proves nothing if the learner has tried this input before, since they were told
	// where it was wrong.
	if tried, err := db.TriedInput(attempt); tried || err != nil {
		return model.Avoided, nil, err
	}
	return avoidedMistakes(db, attempt.UserID, instance.Exposes)
}

// programEvidence is outputEvidence for a judged program. An accepted program has avoided all of its task's mistakes.
func programEvidence(db store.Reader, submission model.Submission) (model.Evidence, []string, error) {
	if submission.Verdict != model.Accepted {
		evidence, ids := evidenceOf(submission.Mistakes)
		return evidence, ids, nil
	}
	problem, err := db.ProblemByID(submission.ProblemID)
	if err != nil || !problem.HasTask() {
		return model.Avoided, nil, err
	}
	exercise, err := task.New(problem.Task, problem.Options)
	if err != nil {
		return "", nil, err
	}
	return avoidedMistakes(db, submission.UserID, func(id string) bool {
		return slices.ContainsFunc(exercise.Mistakes(), func(m task.Mistake) bool { return m.ID == id })
	})
}

// avoidedMistakes lists the learner's unfixed mistakes that would have shown in this submission.
func avoidedMistakes(db store.Reader, userID int64, wouldShow func(id string) bool) (model.Evidence, []string, error) {
	notes, err := db.MistakeNotes(userID, rememberedNotes)
	var avoided []string
	for _, history := range mistakeHistoriesOf(notes) {
		if !history.Fixed && wouldShow(history.ID) {
			avoided = append(avoided, history.ID)
		}
	}
	return model.Avoided, avoided, err
}

// evidenceOf counts a mistake as made only when no alternative to it explains the output.
func evidenceOf(findings []model.NamedMistake) (model.Evidence, []string) {
	ids := make([]string, len(findings))
	for i, finding := range findings {
		ids[i] = finding.ID
	}
	if len(ids) == 1 || model.MadeTogether(findings) {
		return model.Made, ids
	}
	return model.Possible, ids
}

// rebuildMistakeNotes recomputes the mistake notes of a user's programs for a problem.
// It includes all of them, because an accepted program marks the mistakes of earlier ones as fixed.
func rebuildMistakeNotes(tx store.Tx, userID, problemID int64) error {
	programs, err := tx.ProgramsOf(userID, problemID)
	if err != nil {
		return err
	}
	if err := tx.DeleteMistakeNotes(programs); err != nil {
		return err
	}
	for _, program := range programs {
		if err := noteMistakes(tx, program); err != nil {
			return err
		}
	}
	return nil
}
