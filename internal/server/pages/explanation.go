package pages

import (
	"fmt"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// partsPrefix begins the field names of the form in which a learner's working is checked.
const partsPrefix = "parts"

// comparedRow is one of the two runs of letters that an explanation compares.
type comparedRow struct {
	Label string
	Cells []cellView // Wrong marks a letter that differs from the other row's.
}

func drawComparison(c *model.LetterComparison) []comparedRow {
	draw := func(row, other model.Excerpt) comparedRow {
		drawn, others := comparedRow{Label: row.Label}, []rune(other.Letters)
		for i, r := range []rune(row.Letters) {
			differs := i >= len(others) || r != others[i]
			cell := cellView{Index: row.Start + i, Letter: drawLetter(r), Wrong: differs && !c.Unmarked}
			drawn.Cells = append(drawn.Cells, cell)
		}
		return drawn
	}
	return []comparedRow{draw(c.Top, c.Bottom), draw(c.Bottom, c.Top)}
}

// partsView is the form in which a learner's working is checked.
type partsView struct {
	practice.PartsView
	Form worksheetView
}

// Parts is nil unless the attempt's latest answer is a wrong number.
func (v attemptView) Parts() *partsView {
	parts := v.Attempt.Parts
	// During a quiz, the verdict already has the sentence that stands for all the help.
	if parts == nil || !parts.Offered && parts.WhyWithheld == v.Study.WhyWithheld {
		return nil
	}
	form := drawWorksheet(parts.Worksheet, partsPrefix, parts.Typed, parts.Place)
	form.Locked = parts.Checked != nil
	return &partsView{PartsView: *parts, Form: form}
}

func (s *Site) checkParts(r *request) error {
	values := r.PostFormArray(fieldName(partsPrefix, 0))
	refusal := s.app.Practice.CheckParts(r.ctx, r.User, r.id(), values)
	attempt, err := s.app.Practice.AttemptView(r.ctx, r.User, r.id())
	switch {
	case err != nil:
		return err
	case refusal == nil:
		return r.redirect(fmt.Sprintf("/attempts/%d#parts", attempt.ID))
	case attempt.Parts == nil || !attempt.Parts.Offered:
		return refusal
	}
	if attempt.Parts.Checked == nil {
		attempt.Parts.Typed = attempt.Parts.Worksheet.Join([][]string{values})
	}
	view, err := s.viewAttempt(r, attempt, attempt.Last.Output)
	if err != nil {
		return err
	}
	view.PartsRefused = true
	return s.renderRefusal(r, "attempt", view, refusal)
}
