package lms

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
)

// outgoing is a row of the outbox with the score that it should deliver.
type outgoing struct {
	row   model.LMSScore
	score lti.Score
}

// scoreOf is what the platform should hold for a grade. It has no points while the learner is excused, and none until
// they have earned or been given some: a 0 would count against them while they are still working.
// Once the platform may hold points, a grade of 0 is sent as 0.
func scoreOf(row model.LMSScore, grade model.Grade) lti.Score {
	score := lti.Score{
		Subject: row.Subject, Maximum: float64(grade.Assignment.Points()),
		Comment: commentOn(grade), SubmittedAt: grade.SubmittedAt(),
	}
	given := grade.Score > 0 || row.Graded || slices.ContainsFunc(grade.Problems, model.ProblemGrade.Overridden)
	if given && !grade.Excused() && score.Maximum > 0 {
		score.Given = new(grade.Scaled().Float())
	}
	return score
}

// commentOn joins an instructor's comments. LTI cannot excuse anyone, so that is said here too.
func commentOn(grade model.Grade) string {
	var lines []string
	if grade.Excused() {
		lines = append(lines, "You are excused from this work.")
	}
	for i, problem := range grade.Problems {
		if comment := problem.Comment(); comment != "" && len(grade.Problems) > 1 {
			title := grade.Assignment.Problems[i].Title
			if grade.Assignment.Problems[i].Audience == model.Classes { // which the learner may not have seen yet
				title = fmt.Sprintf("Problem %d", i+1)
			}
			lines = append(lines, title+": "+comment)
		} else if comment != "" {
			lines = append(lines, comment)
		}
	}
	return strings.Join(lines, "\n")
}

// hash sums up some values together with where they go, so that all is sent again to a new line item or identity.
func (o outgoing) hash(values ...any) string {
	return model.Hash(o.row.LineItem, o.row.Subject, fmt.Sprintf("%#v", values))[:16]
}

func (o outgoing) commentHash() string { return o.hash(o.score.Comment) }

func (o outgoing) workHash() string { return o.hash(o.score.SubmittedAt.Unix()) }

// review compares the score with the one that the row is about, and reports whether there is a new one to send.
func (o *outgoing) review(now time.Time) bool {
	given := -1.0
	if o.score.Given != nil {
		given = *o.score.Given
	}
	switch content := o.hash(given, o.score.Maximum, o.score.Comment, o.score.SubmittedAt.Unix()); {
	case o.row.State == model.ScoreSent && (content == o.row.Content || o.score.Subject == ""):
	case o.score.Subject == "" || o.score.Given == nil && !o.row.Graded:
		o.row.Enter(model.NothingToSend, now)
		o.row.Content = ""
	case content != o.row.Content:
		o.row.Enter(model.ScoreWaiting, now)
		o.row.Content = content
		return true
	}
	return false
}

// stamp readies a score that is due, and reports whether it may go now. Stamps are a second apart for Moodle,
// and never in the future, so after the clock has stepped back a score waits until it has caught up.
func (o *outgoing) stamp(now time.Time) bool {
	if o.row.DueAt == nil {
		return false
	}
	if o.row.Stamp != nil {
		if earliest := o.row.Stamp.Add(time.Second); now.Before(earliest) {
			o.row.DueAt = &earliest
			return false
		}
	}
	if o.row.LineItem != "" {
		o.row.Stamp, o.score.Stamp = &now, now
		o.row.Graded = o.row.Graded || o.score.Given != nil
	}
	return true
}

// message is the score less what the platform has been told already.
func (o outgoing) message() lti.Score {
	score := o.score
	if o.commentHash() == o.row.SentComment && !lti.ReplacesComments(o.row.LineItem) {
		score.Comment = ""
	}
	score.NewWork = !score.SubmittedAt.IsZero() && o.workHash() != o.row.SentWork
	if score.SubmittedAt.After(score.Stamp) {
		score.SubmittedAt = score.Stamp
	}
	return score
}

// arrived records that the platform took the score.
func (o *outgoing) arrived(now time.Time) {
	o.row.Enter(model.ScoreSent, now)
	o.row.Graded, o.row.SentComment = o.score.Given != nil, o.commentHash()
	if !o.score.SubmittedAt.IsZero() {
		o.row.SentWork = o.workHash()
	}
}
