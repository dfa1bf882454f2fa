package classroom

import (
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// TiedClass is a class with the course that it is tied to.
type TiedClass struct {
	Class    model.Class
	Course   model.LMSCourse
	Platform model.Platform
}

// TaughtTiedClass finds a class that the user teaches, and that is tied to a course of an LMS.
func TaughtTiedClass(db store.Reader, user model.User, classID int64) (TiedClass, error) {
	if _, err := taughtClass(db, user, classID); err != nil {
		return TiedClass{}, err
	}
	return FindTiedClass(db, classID)
}

// FindTiedClass is TaughtTiedClass for work that nobody has asked for.
func FindTiedClass(db store.Reader, classID int64) (tied TiedClass, err error) {
	if tied.Class, err = db.Class(classID); err != nil {
		return tied, err
	}
	if tied.Course, err = db.LMSCourse(classID); model.Is(err, model.NotFound) {
		return tied, model.Errorf(model.NotFound, "This class is not connected to a course in an LMS.")
	} else if err != nil {
		return tied, err
	}
	tied.Platform, err = db.Platform(tied.Course.PlatformID)
	return tied, err
}

// Unlinked is a learner of a tied class whom the platform does not know, and who therefore gets no grades there.
type Unlinked struct {
	model.Member
	// Likely is a row from the platform that may be the same person, or nil.
	Likely *model.Member
}

// Learners lists the class's learners by name, and again those of them who have no identity of its platform.
func (c TiedClass) Learners(db store.Reader) (learners []model.Member, unlinked []Unlinked, err error) {
	if learners, err = sortedMembers(db, c.Class.ID, model.Learner); err != nil {
		return nil, nil, err
	}
	subjects, err := db.SubjectsInClass(c.Class.ID, c.Platform.Provider())
	lacksIdentity := func(m model.Member) bool { return subjects[m.UserID] == "" }
	if err != nil || !slices.ContainsFunc(learners, lacksIdentity) {
		return learners, nil, err
	}
	likely := map[int64]*model.Member{}
	for _, d := range slices.Backward(findDuplicates(learners)) { // so that the likeliest stays
		if !lacksIdentity(d.Other) {
			likely[d.Keep.UserID] = &d.Other
		} else if !lacksIdentity(d.Keep) {
			likely[d.Other.UserID] = &d.Keep
		}
	}
	for _, learner := range learners {
		if lacksIdentity(learner) {
			unlinked = append(unlinked, Unlinked{learner, likely[learner.UserID]})
		}
	}
	return learners, unlinked, nil
}
