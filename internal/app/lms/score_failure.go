package lms

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strings"
	"time"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
)

// backoff is a wait that grows by half with each failure.
type backoff struct{ first, longest time.Duration }

var (
	whileDown    = backoff{time.Second, 3 * time.Minute}
	whileRefused = backoff{5 * time.Minute, 6 * time.Hour}
)

// after is the wait after some failures in a row, less up to a fifth so that retries spread out.
func (b backoff) after(failures int) time.Duration {
	wait := min(float64(b.first)*math.Pow(1.5, float64(failures-1)), float64(b.longest))
	return time.Duration(wait * (1 - rand.Float64()/5))
}

// quickConflicts is how often a score that is called stale is tried with a later stamp before that counts as a refusal.
const quickConflicts = 3

// isOutage reports whether an error says nothing of one score, but that its platform takes none now.
func isOutage(err error) bool {
	if answer, ok := errors.AsType[*lti.StatusError](err); ok {
		switch answer.Status {
		case http.StatusRequestTimeout, http.StatusTooManyRequests:
			return true
		case http.StatusForbidden: // how older versions of Canvas throttle
			return answer.NoToken || strings.Contains(strings.ToLower(answer.Body), "rate limit")
		}
		// A redirect is most often to a page that says the LMS is being upgraded.
		return answer.NoToken || answer.Status/100 != 4
	}
	_, foreign := errors.AsType[*lti.ForeignHostError](err)
	return err != nil && !foreign && !errors.Is(err, errNoLineItem)
}

// explain says why a request to a platform failed.
func explain(err error) string {
	failure, ok := errors.AsType[*url.Error](err)
	if !ok {
		return err.Error()
	} else if foreign, ok := errors.AsType[*lti.ForeignHostError](err); ok {
		return foreign.Error()
	} else if failure.Timeout() {
		return "The LMS did not answer in time."
	}
	return fmt.Sprintf("The LMS could not be reached (%v).", failure.Err)
}

// failed records a try that failed, and when to make the next.
func (o *outgoing) failed(err error, now time.Time) {
	row := &o.row
	row.Failures++
	row.Reason, row.Remedy = explain(err), ""
	var answer lti.StatusError
	if found, ok := errors.AsType[*lti.StatusError](err); ok {
		answer = *found
	}
	// Canvas takes the points without a new submission even when the learner has no attempts left.
	noAttempts := answer.Status == http.StatusUnprocessableEntity && o.message().NewWork &&
		strings.Contains(answer.Body, "attempts")
	if noAttempts {
		row.SentWork = o.workHash()
	}
	if isOutage(err) || noAttempts || answer.Status == http.StatusConflict && row.Failures <= quickConflicts {
		row.State, row.DueAt = model.ScoreWaiting, new(now.Add(whileDown.after(row.Failures)))
		row.WaitingSince = cmp.Or(row.WaitingSince, &now)
		return
	}
	remedy, mends := remedyFor(err, answer.Status, row.LineItem)
	row.State, row.Remedy, row.WaitingSince, row.DueAt = model.ScoreRefused, remedy, nil, nil
	if mends {
		row.DueAt = new(now.Add(whileRefused.after(row.Failures)))
	}
}

// remedyFor says what to do about a refusal, and whether it is worth trying again unasked.
func remedyFor(err error, status int, lineItem string) (remedy string, mends bool) {
	switch _, foreign := errors.AsType[*lti.ForeignHostError](err); {
	case foreign:
		return "Ask the admin of kmpjudge to check the platform's addresses.", true
	case lineItem == "":
		return "If this link is only for practice, there is nothing to do. To get grades, make it an assignment " +
			"in Canvas, or let it accept grades in Moodle. Then open it once.", false
	}
	switch status {
	case http.StatusUnprocessableEntity:
		return "Check in the LMS that the assignment is published, and that this person is a student " +
			"to whom it is assigned.", true
	case http.StatusNotFound, http.StatusGone:
		return "The column was deleted in the LMS, or the course has ended. " +
			"Restore it there, open its link once, and then send again.", false
	case http.StatusConflict:
		return "The LMS holds a grade with a later time. " +
			"If this goes on, ask the admin of kmpjudge to check the server's clock.", true
	case http.StatusUnauthorized, http.StatusForbidden:
		return "Ask the admin of the LMS to let kmpjudge send grades in this course.", true
	}
	return "Check in the LMS that this person is a student of the course and can be graded. Then send again.", false
}
