package classroom

import (
	"cmp"
	"strings"
	"unicode"

	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// The functions here are for the transaction of a service that has an LMS's word on a course and its people.

// AddForCourse makes a class that has no members yet, and that nobody can join with its code.
// If the time zone is not one that a class can have, it is UTC.
func AddForCourse(tx store.Tx, name, timeZone string) (model.Class, error) {
	errs := model.FieldErrors{}
	class := model.Class{
		Name: cmp.Or(fitLine(name, maxNameLetters), "Untitled course"), TimeZone: checkZone(errs, timeZone),
		Code: newCode(), Revision: 1,
	}
	if len(errs) > 0 {
		class.TimeZone = "UTC"
	}
	err := tx.SaveClass(&class)
	return class, err
}

// Enrol gives a user a role in a class, and the details that are not empty. A removed learner gets their row back.
func Enrol(tx store.Tx, classID, userID int64, role model.Role, details spreadsheet.Person) (model.Member, error) {
	before, err := tx.Member(classID, userID)
	member := before
	if model.Is(err, model.NotFound) {
		member, err = model.Member{ClassID: classID, UserID: userID}, nil
		if role == model.Learner {
			member, err = newLearner(tx.Reader, classID, userID)
		}
	}
	if err != nil {
		return member, err
	}
	for _, detail := range []*string{
		&details.Name, &details.Email, &details.Login, &details.CanvasID, &details.StudentID, &details.Section,
	} {
		*detail = fitLine(*detail, maxDetailLetters)
	}
	member = withoutSettledClaim(withDetails(member, details))
	if member.Role = role; member == before {
		return member, nil
	}
	if err := tx.SaveMember(member); err != nil {
		return member, err
	}
	return tx.Member(classID, userID)
}

// fitLine makes any text pass checkLine, for text that nobody here can be asked to type again.
func fitLine(text string, maxLetters int) string {
	text = strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, ""), unicode.IsControl), " ")
	letters := []rune(checkLine(model.FieldErrors{}, "", text, maxLetters))
	return strings.TrimSpace(string(letters[:min(len(letters), maxLetters)]))
}
