package practice

import (
	"context"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Quiz is a quiz with its topic and its questions. The questions are loaded without their inputs.
type Quiz struct {
	model.Quiz
	Topic     model.Topic
	Questions []model.Attempt
}

// Current is the first question that is not yet solved, or the last if all are.
func (q Quiz) Current() model.Attempt {
	if i := slices.IndexFunc(q.Questions, unsolved); i >= 0 {
		return q.Questions[i]
	}
	return q.Questions[len(q.Questions)-1]
}

// Number says which question an attempt is, counting from 1.
func (q Quiz) Number(attemptID int64) int {
	return 1 + slices.IndexFunc(q.Questions, func(a model.Attempt) bool { return a.ID == attemptID })
}

func unsolved(attempt model.Attempt) bool { return attempt.State != model.Solved }

// Quiz finds one of the user's own quizzes.
func (s *Service) Quiz(ctx context.Context, user model.User, id int64) (Quiz, error) {
	db := s.store.Read(ctx)
	quiz, err := db.Quiz(user.ID, id)
	if err != nil {
		return Quiz{}, err
	}
	loaded, err := loadQuiz(db, quiz)
	if err == nil && !loaded.Topic.VisibleTo(user) {
		return Quiz{}, model.Errorf(model.NotFound, "The topic of this quiz is not published at the moment.")
	}
	return loaded, err
}

func loadQuiz(db store.Reader, quiz model.Quiz) (Quiz, error) {
	topic, err := db.TopicByID(quiz.TopicID)
	if err != nil {
		return Quiz{}, err
	}
	questions, err := db.QuizAttempts(quiz.ID)
	return Quiz{quiz, topic, questions}, err
}

// QuizOffered fails unless the viewer can take this kind of quiz on a topic now.
func (s *Service) QuizOffered(
	ctx context.Context, viewer model.User, slug string, kind model.QuizKind,
) (model.Topic, error) {
	db := s.store.Read(ctx)
	topic, err := db.TopicFor(viewer, slug)
	if err != nil {
		return topic, err
	}
	completions, err := db.Completions(viewer.ID)
	if err != nil {
		return topic, err
	}
	quizzes, err := db.Quizzes(viewer.ID)
	if err != nil {
		return topic, err
	}
	done := slices.IndexFunc(completions, func(c model.Completion) bool { return c.TopicID == topic.ID })
	switch {
	case kind != model.SkipQuiz && kind != model.ReviewQuiz:
		return topic, model.FieldError(model.Invalid, "kind", "The kind of a quiz must be skip or review.")
	case kind == model.SkipQuiz && done >= 0:
		return topic, model.Errorf(model.Conflict, "You have already completed this topic.")
	case kind == model.ReviewQuiz && (done < 0 || !completions[done].Schedule(quizzes).IsDue(s.store.Now())):
		return topic, model.Errorf(model.Conflict, "No review of this topic is due yet.")
	}
	_, err = quizProblems(db, topic)
	return topic, err
}

// StartQuiz begins a quiz on fresh inputs, or returns the one that the user has under way.
func (s *Service) StartQuiz(ctx context.Context, user model.User, slug string, kind model.QuizKind) (Quiz, error) {
	topic, err := s.QuizOffered(ctx, user, slug, kind)
	if err != nil {
		return Quiz{}, err
	}
	if err := s.attempts.TakeFor(user); err != nil {
		return Quiz{}, err
	}
	questions, err := chooseQuestions(s.store.Read(ctx), user, topic, kind)
	if err != nil {
		return Quiz{}, err
	}
	quiz := Quiz{model.Quiz{UserID: user.ID, TopicID: topic.ID, Kind: kind, State: model.Running}, topic, questions}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if running, found, err := runningQuiz(tx.Reader, user, quiz.Quiz); found || err != nil {
			quiz = running
			return err
		}
		if err := tx.AddQuiz(&quiz.Quiz); err != nil {
			return err
		}
		for i := range questions {
			questions[i].QuizID = &quiz.ID
			if err := recordActivity(tx, user, len(questions[i].Input), s.store.Now()); err != nil {
				return err
			}
			if err := tx.AddAttempt(&questions[i]); err != nil {
				return err
			}
		}
		return nil
	})
	return quiz, err
}

// runningQuiz finds the user's latest quiz of this topic and kind, if it can still be finished.
func runningQuiz(db store.Reader, user model.User, like model.Quiz) (quiz Quiz, found bool, err error) {
	quizzes, err := db.Quizzes(user.ID)
	quizzes = slices.DeleteFunc(quizzes, func(q model.Quiz) bool {
		return q.TopicID != like.TopicID || q.Kind != like.Kind
	})
	if err != nil || len(quizzes) == 0 || quizzes[len(quizzes)-1].State != model.Running {
		return Quiz{}, false, err
	}
	if quiz, err = loadQuiz(db, quizzes[len(quizzes)-1]); err != nil {
		return Quiz{}, false, err
	}
	for _, question := range quiz.Questions {
		problem, err := db.ProblemByID(question.ProblemID)
		if err != nil || unsolved(question) && (!problem.Public() || question.State != model.Open) {
			return Quiz{}, false, err
		}
	}
	return quiz, true, nil
}

// endQuizIfDecided ends the quiz that an attempt is a question of, if this answer decides it.
func (s *Service) endQuizIfDecided(tx store.Tx, attempt model.Attempt, right bool) error {
	if attempt.QuizID == nil {
		return nil
	}
	quiz, err := tx.Quiz(attempt.UserID, *attempt.QuizID)
	if err != nil || quiz.State != model.Running {
		return err
	}
	quiz.State, quiz.EndedAt = model.Missed, new(s.store.Now())
	if right {
		questions, err := tx.QuizAttempts(quiz.ID)
		if err != nil || slices.ContainsFunc(questions, unsolved) {
			return err
		}
		quiz.State = model.Passed
	}
	if err := tx.UpdateQuiz(quiz); err != nil || quiz.State != model.Passed || quiz.Kind != model.SkipQuiz {
		return err
	}
	return tx.AddCompletion(model.Completion{UserID: quiz.UserID, TopicID: quiz.TopicID, CompletedAt: *quiz.EndedAt})
}
