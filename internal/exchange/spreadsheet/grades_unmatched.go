package spreadsheet

// Mismatch says why Canvas or Moodle would not get a learner's grades.
type Mismatch struct {
	// NoID is set if the files would have only their name.
	NoID bool
	// NotInCanvas and NotInMoodle are set if that file leaves them out.
	NotInCanvas, NotInMoodle bool
}

// Mismatches gives, by sign-in name, the learners whose grades Canvas or Moodle may not get.
func Mismatches(learners []Learner) map[string]Mismatch {
	found := map[string]Mismatch{}
	_, byName, notInCanvas := canvasMatches(learners)
	for _, l := range byName {
		if l.id(Email) == "" {
			found[l.Account] = Mismatch{NoID: true}
		}
	}
	for _, l := range notInCanvas {
		found[l.Account] = Mismatch{NoID: l.id(Email) == "", NotInCanvas: true}
	}
	_, inMoodle, notInMoodle := moodleMatches(learners)
	for _, l := range notInMoodle {
		// A Moodle file that would be empty is refused, which is warning enough for a class that has Canvas IDs.
		if mismatch, already := found[l.Account]; already || len(inMoodle) > 0 {
			mismatch.NotInMoodle = true
			found[l.Account] = mismatch
		}
	}
	return found
}
