package pages

import (
	"fmt"
	"html/template"

	"kmpjudge/internal/app/lesson"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
	"kmpjudge/internal/text/markup"
)

// richText is an author's Markdown with its examples, visualisers, listings and pitfalls drawn.
// It is shared between requests and never changed.
type richText struct {
	Parts         []richPart
	HasVisualiser bool
}

// richPart has at most one of its pointers set. With none it is prose, a heading or an Error.
type richPart struct {
	markup.Part
	Example    *exampleView
	Visualiser *visualiserView
	Listing    *listingView
	Pitfall    *pitfallView
	Question   *questionView
	// Optional marks the note of a step that can be skipped. Its words are in HTML.
	Optional bool
	// Error says why a block could not be drawn, and Withheld why the viewer may not have it.
	Error, Withheld string
}

// rich draws Markdown. The name keeps the ids of two texts on one page apart.
func (s *Site) rich(name, markdown string) richText {
	return s.drawParts(name, markdown, func() []markup.Part { return markup.Parts(markdown, lesson.DrawnBlocks()...) })
}

// richLesson draws a lesson, with its questions as its author previews them.
func (s *Site) richLesson(topic model.Topic) richText {
	return s.drawParts("lesson", topic.Lesson, func() []markup.Part { return s.app.Course.Lesson(topic).Parts })
}

// drawParts calls parse only if the text is not drawn already.
func (s *Site) drawParts(name, markdown string, parse func() []markup.Part) richText {
	key := model.Hash(name, markdown)
	text, cached := s.richTexts.Get(key)
	if cached {
		return text
	}
	blocks := 0
	for i, part := range parse() {
		drawn := richPart{Part: part}
		if part.Block != nil {
			err := lesson.ErrTooManyBlocks
			if blocks++; blocks <= lesson.MaxBlocks {
				err = drawn.draw(fmt.Sprintf("%s-%d", name, i), *part.Block)
			}
			if err != nil {
				drawn = richPart{Error: lesson.BlockError(*part.Block, err)}
			}
		}
		text.Parts = append(text.Parts, drawn)
		text.HasVisualiser = text.HasVisualiser || drawn.Visualiser != nil
	}
	s.richTexts.Add(key, text)
	return text
}

func (p *richPart) draw(id string, block markup.Block) (err error) {
	switch block.Name {
	case "example":
		p.Example, err = drawExample(id, block)
	case "visualiser":
		p.Visualiser, err = drawVisualiser(id, block)
	case "listing":
		p.Listing, err = drawListing(id, block)
	case "pitfall":
		p.Pitfall = &pitfallView{HTML: markup.HTML(block.Body)}
		p.Pitfall.Mistakes, err = lesson.ReadPitfall(block)
	case lesson.QuestionBlock:
		p.Question, err = drawQuestion(block)
	case lesson.OptionalBlock:
		p.Optional, p.HTML = true, markup.HTML(block.Body)
	}
	return err
}

func drawVisualiser(id string, block markup.Block) (*visualiserView, error) {
	input, err := lesson.ReadVisualiser(block)
	if err != nil {
		return nil, err
	}
	view, err := newVisualiser(id, input.View, input.Pattern, input.Text)
	return &view, err
}

// exampleView is a small input with the reference solver's answer.
type exampleView struct {
	// Worksheet keeps the rows of boxes. Any other part of the answer is in Answers, as text.
	Worksheet worksheetView
	Answers   []fieldView
}

func drawExample(id string, block markup.Block) (*exampleView, error) {
	instance, err := lesson.ReadExample(block)
	if err != nil {
		return nil, err
	}
	worksheet := drawWorksheet(instance.Worksheet(), id, instance.Solve(), nil)
	example := &exampleView{Worksheet: worksheet}
	example.Worksheet.Fields, example.Worksheet.Locked = nil, true
	for _, field := range worksheet.Fields {
		if field.Kind == task.Cells {
			example.Worksheet.Fields = append(example.Worksheet.Fields, field)
		} else {
			example.Answers = append(example.Answers, field)
		}
	}
	return example, nil
}

// pitfallView is the paragraph that teaches some mistakes.
type pitfallView struct {
	Mistakes []task.Mistake
	HTML     template.HTML
}
