package model

// ShownTexts is what learners see of a taskless sample whose input or answer is not for them to read, such as an answer
// that holds only hints for the checker. A text that is nil is shown as it is.
type ShownTexts struct {
	Input  *string `json:"input,omitempty"`
	Output *string `json:"output,omitempty"`
	// Valid says that the Output is a right output, and not just an illustration of one.
	Valid bool `json:"valid,omitempty"`
}

// Texts returns what learners see of a test with this input and answer. s may be nil.
func (s *ShownTexts) Texts(input, answer string) (shownInput, shownOutput string) {
	if s != nil && s.Input != nil {
		input = *s.Input
	}
	if s != nil && s.Output != nil {
		answer = *s.Output
	}
	return input, answer
}

// HidesInput reports whether learners see another text in place of the input. s may be nil.
func (s *ShownTexts) HidesInput() bool { return s != nil && s.Input != nil }

// HidesAnswer reports whether learners see another text in place of the answer. s may be nil.
func (s *ShownTexts) HidesAnswer() bool { return s != nil && s.Output != nil }
