package ltitest

import (
	"cmp"
	"encoding/json"
	"net/http"
	"slices"
	"time"
)

const scoreType = "application/vnd.ims.lis.v1.score+json"

// Grade is a cell of the gradebook.
type Grade struct {
	Graded    bool
	Points    float64   // out of the line item's ScoreMaximum
	Timestamp time.Time // of the last score taken
	Comments  []string  // Canvas keeps every one, and Moodle only that of the last score

	// Only Canvas keeps submissions.
	Attempts    int
	SubmittedAt time.Time
	Late        bool
}

// Grade returns a user's cell in the column.
func (item *LineItem) Grade(user *User) Grade {
	item.course.platform.mu.Lock()
	defer item.course.platform.mu.Unlock()
	return item.grades[user.ID]
}

// Grade returns a user's cell in the link's first line item. It is empty if the link has none.
func (l *Link) Grade(user *User) Grade {
	l.course.platform.mu.Lock()
	defer l.course.platform.mu.Unlock()
	if items := l.lineItems(); len(items) > 0 {
		return items[0].grades[user.ID]
	}
	return Grade{}
}

type score struct {
	UserID     string    `json:"userId"`
	Given      *float64  `json:"scoreGiven"`
	Maximum    float64   `json:"scoreMaximum"`
	Comment    string    `json:"comment"`
	Timestamp  time.Time `json:"timestamp"`
	Activity   string    `json:"activityProgress"`
	Grading    string    `json:"gradingProgress"`
	Submission struct {
		At time.Time `json:"submittedAt"`
	} `json:"submission"`
	Canvas struct {
		New      *bool     `json:"new_submission"`
		Preserve bool      `json:"preserve_score"`
		Type     string    `json:"submission_type"`
		At       time.Time `json:"submitted_at"`
	} `json:"https://canvas.instructure.com/lti/submission"`
}

func (p *Platform) postScore(w http.ResponseWriter, r *http.Request, c *Course) *refusal {
	item, refused := c.lineItemOf(r, scoreType)
	if refused != nil {
		return refused
	}
	var s score
	if err := json.NewDecoder(r.Body).Decode(&s); err != nil {
		return refuse(http.StatusBadRequest, "The score could not be read: %v.", err)
	}
	if refused := p.checkScore(c, s); refused != nil {
		return refused
	}
	grade := item.grades[s.UserID]
	if refused := byMode(p, p.applyInCanvas, applyInMoodle)(&grade, s, item); refused != nil {
		return refused
	}
	item.grades[s.UserID] = grade
	if p.Mode == Canvas { // Moodle's answer has no body
		writeJSON(w, http.StatusOK, scoreType, object{"resultUrl": item.ID + "/results/" + s.UserID})
	}
	return nil
}

func (p *Platform) checkScore(c *Course, s score) *refusal {
	unprocessable := byMode(p, http.StatusUnprocessableEntity, http.StatusBadRequest)
	m, enrolled := c.member(s.UserID)
	switch {
	case s.UserID == "" || s.Timestamp.IsZero():
		return refuse(http.StatusBadRequest, "A score needs a userId and a timestamp.")
	case !slices.Contains([]string{"Initialized", "Started", "InProgress", "Submitted", "Completed"}, s.Activity):
		return refuse(http.StatusBadRequest, "The activityProgress is missing or unknown.")
	case !slices.Contains([]string{"NotReady", "Failed", "Pending", "PendingManual", "FullyGraded"}, s.Grading):
		return refuse(http.StatusBadRequest, "The gradingProgress is missing or unknown.")
	case !enrolled || !p.gradable(m.role):
		return refuse(unprocessable, "The user is not a student of the course.")
	case s.Given != nil && (*s.Given < 0 || s.Maximum <= 0):
		return refuse(unprocessable, "A scoreGiven cannot be negative, and needs a scoreMaximum above zero.")
	}
	return nil
}

// setPoints clears the grade unless the score has points that count.
func (g *Grade) setPoints(s score, item *LineItem, counts bool) {
	g.Graded, g.Points = counts && s.Given != nil, 0
	if g.Graded {
		g.Points = *s.Given * item.ScoreMaximum / s.Maximum
	}
}

func (p *Platform) applyInCanvas(g *Grade, s score, item *LineItem) *refusal {
	link := cmp.Or(item.course.link(item.LinkID), &Link{})
	submitted := cmp.Or(s.Submission.At, s.Canvas.At, p.now())
	isNew := (s.Canvas.New == nil || *s.Canvas.New) && s.Canvas.Type != "none"
	switch {
	case s.Timestamp.Before(g.Timestamp):
		return refuse(http.StatusBadRequest, "The timestamp is before that of the last score.")
	case submitted.After(p.now().Add(time.Minute)):
		return refuse(http.StatusBadRequest, "The submittedAt is in the future.")
	case link.Unpublished:
		return refuse(http.StatusUnprocessableEntity, "The assignment is unpublished.")
	case isNew && link.Attempts > 0 && g.Attempts >= link.Attempts:
		return refuse(http.StatusUnprocessableEntity, "The student has no attempts left.")
	}
	if isNew && s.Activity != "Initialized" { // otherwise submittedAt is ignored
		g.Attempts++
		g.SubmittedAt, g.Late = submitted, !link.DueAt.IsZero() && submitted.After(link.DueAt)
	}
	if !s.Canvas.Preserve {
		g.setPoints(s, item, s.Grading == "FullyGraded" || s.Grading == "PendingManual")
	}
	if s.Comment != "" {
		g.Comments = append(g.Comments, s.Comment)
	}
	g.Timestamp = s.Timestamp
	return nil
}

func applyInMoodle(g *Grade, s score, item *LineItem) *refusal {
	if s.Timestamp.Unix() <= g.Timestamp.Unix() {
		return refuse(http.StatusConflict, "The timestamp is not in a later second than that of the last score.")
	}
	*g = Grade{Timestamp: s.Timestamp}
	g.setPoints(s, item, s.Grading == "FullyGraded")
	if s.Comment != "" {
		g.Comments = []string{s.Comment}
	}
	return nil
}
