// Package help is the one rule for what help a learner may have. Every service that gives help asks it.
package help

import (
	"slices"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Rule decides what help one user may have at one moment. The zero Rule allows all help.
type Rule struct {
	userID int64
	now    time.Time
	// terms are for the user's assignments that have not closed, opened or not.
	terms []model.Terms
	// quiz is the refusal of all help while a clock of theirs runs, or empty.
	quiz string
}

// For reads the rule for a user. That takes one query for a learner in no class, and none for a guest.
func For(db store.Reader, user model.User) (Rule, error) {
	terms, err := db.UnclosedTerms(user)
	rule := Rule{userID: user.ID, now: db.Now(), terms: terms}
	var ends time.Time
	for _, own := range terms {
		if own.ClockRunsAt(rule.now) && own.Ends().After(ends) {
			ends = own.Ends()
			rule.quiz = "You are taking a quiz, so help and lessons are closed until " +
				ends.Format("15:04 MST on 2 January") + ". They will open again by themselves."
		}
	}
	return rule, err
}

// Offer says whether one kind of help is allowed.
type Offer struct {
	Offered bool
	// WhyWithheld is a sentence for the learner, if it is not.
	WhyWithheld string
}

// Err is the refusal of help that is withheld, or nil.
func (o Offer) Err() error {
	if o.Offered {
		return nil
	}
	return model.Errorf(model.Forbidden, "%s", o.WhyWithheld)
}

// unless offers help, except during a quiz or when off is set.
func (r Rule) unless(off bool, why string) Offer {
	switch {
	case r.quiz != "":
		return Offer{WhyWithheld: r.quiz}
	case off:
		return Offer{WhyWithheld: why}
	}
	return Offer{Offered: true}
}

// Study is the help that only a quiz withholds: lessons with their questions and comments, the visualiser, the list of
// mistakes, answers that were shown earlier, and what is said of a wrong submission beyond its verdict.
func (r Rule) Study() Offer { return r.unless(false, "") }

// Offers has an Offer for each kind of help with one problem.
type Offers struct {
	// Hints covers the problem's own explanation too.
	Hints, ShowMe Offer
	// Explanation is why a typed answer is wrong, and Playback plays its mistake on the learner's own input.
	Explanation, Playback Offer
	// Parts is any check of an answer that costs no try.
	Parts Offer
	// These are for a failed program.
	Counterexample, Where, Watch, Fix Offer
	// Expected is the expected output and the verdict of Run, and WatchOwn is Watch it, on an input of their own.
	Expected, WatchOwn Offer
}

// On decides what help is offered with a problem. It needs only the problem's ID and task.
func (r Rule) On(problem model.Problem) Offers {
	offers := r.untilClosing(problem)
	undated := r
	undated.terms = slices.DeleteFunc(slices.Clone(r.terms), model.Terms.HasDue)
	if r.quiz != "" || len(undated.terms) == 0 {
		return offers
	}
	// An assignment with no due time never closes, so its refusals must not promise that the help returns.
	lasting := undated.untilClosing(problem)
	for i, offer := range lasting.all() {
		if !offer.Offered {
			offers.all()[i].WhyWithheld = "This help is turned off for one of your assignments. " +
				"That assignment has no due time, so the help stays off unless your instructor turns it on."
		}
	}
	return offers
}

func (o *Offers) all() []*Offer {
	return []*Offer{
		&o.Hints, &o.ShowMe, &o.Explanation, &o.Playback, &o.Parts,
		&o.Counterexample, &o.Where, &o.Watch, &o.Fix, &o.Expected, &o.WatchOwn,
	}
}

// untilClosing is On, worded for assignments that close.
func (r Rule) untilClosing(problem model.Problem) Offers {
	off := r.withheld(func(p model.AssignedProblem) bool { return p.ProblemID == problem.ID })
	// Every problem of a task can solve the inputs of the others, whatever its options.
	noAnswers := off.ShowMe ||
		problem.HasTask() && r.withheld(func(p model.AssignedProblem) bool { return p.Task == problem.Task }).ShowMe
	const (
		noShowMe = "Your instructor has turned “Show me” off until the assignment closes."
		noWatch  = "Your instructor has turned “Watch it” off until the assignment closes."
	)
	noWatchOwn := noWatch
	if !off.Watch {
		noWatchOwn = "Your instructor has turned “Show me” off for this kind of problem. “Watch it” would show the " +
			"answer to your own input, so it is off too until the assignment closes."
	}
	return Offers{
		Hints: r.unless(off.Hints,
			"Your instructor has hidden the hints and the explanation until the assignment closes."),
		ShowMe: r.unless(off.ShowMe, noShowMe),
		Explanation: r.unless(off.Hints, "Your instructor has turned hints off, so the reason why this is wrong will "+
			"appear here when the assignment closes. Until then, the lesson’s examples show each step."),
		Playback: r.unless(off.Hints || off.ShowMe, noShowMe),
		Parts: r.unless(off.Hints || off.ShowMe,
			"Your instructor has turned the checking of your working off until the assignment closes."),
		Counterexample: r.unless(off.Counterexamples, "We found a small input on which your program fails. Your "+
			"instructor has hidden it until the assignment closes, so try some small inputs of your own with Run."),
		Where: r.unless(off.Where, "Your instructor has turned “Where” off until the assignment closes."),
		Watch: r.unless(off.Watch, noWatch),
		Fix:   r.unless(off.Fixes, "This problem is graded work, so fixes are off until the assignment closes."),
		Expected: r.unless(noAnswers, "Your instructor has turned “Show me” off for this kind of problem, so only "+
			"the examples have an expected output until the assignment closes."),
		WatchOwn: r.unless(off.Watch || noAnswers, noWatchOwn),
	}
}

// withheld is what the open assignments withhold, among those that have a matching problem.
func (r Rule) withheld(matches func(model.AssignedProblem) bool) (off model.Withheld) {
	for _, own := range r.terms {
		if own.OpenAt(r.now) && slices.ContainsFunc(own.Assignment.Problems, matches) {
			off = off.Or(own.Assignment.Withheld)
		}
	}
	return off.InEffect()
}
