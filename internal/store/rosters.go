package store

import "kmpjudge/internal/model"

const classesTaught = "SELECT class_id FROM members WHERE user_id = ? AND role = 'instructor'"

// LearnersElsewhere lists the learners of an instructor's classes other than one, the newest class first.
func (r Reader) LearnersElsewhere(instructorID, classID int64) ([]model.Member, error) {
	return all[model.Member](r.members().Where("members.role = 'learner' AND class_id <> ?", classID).
		Where("class_id IN ("+classesTaught+")", instructorID).Order("class_id DESC"))
}

// InClassNotTaughtBy reports whether a user is in, or was removed from, any class that an instructor does not teach.
func (r Reader) InClassNotTaughtBy(userID, instructorID int64) (found bool, err error) {
	err = r.db.Raw("SELECT EXISTS (SELECT 1 FROM (?) WHERE class_id NOT IN ("+classesTaught+"))",
		placesOf(userID), instructorID).Scan(&found).Error
	return found, err
}

// HasRoster reports whether any member of a class has a name or an ID from a roster.
func (r Reader) HasRoster(classID int64) (found bool, err error) {
	err = r.db.Raw(`SELECT EXISTS (SELECT 1 FROM members
		WHERE class_id = ? AND full_name || email || login || canvas_id || student_id <> '')`,
		classID).Scan(&found).Error
	return found, err
}
