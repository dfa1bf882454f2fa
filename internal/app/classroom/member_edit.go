package classroom

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// maxDetailLetters is the most that a detail may have, as in a roster.
const maxDetailLetters = 200

var emailAddress = regexp.MustCompile(`^[^\s@<>,;]+@[^\s@<>,;]+$`)

// Details is a change to a learner's row. A nil field stays as it is, and an empty one is erased.
type Details struct {
	Name, Email, Login, StudentID, CanvasID, Section *string
}

func checkDetail(errs model.FieldErrors, field, typed string) string {
	return checkLine(errs, field, typed, maxDetailLetters)
}

func (d Details) apply(member *model.Member, classmates []model.Member) error {
	errs := model.FieldErrors{}
	set := func(field string, detail, typed *string) (changed bool) {
		if before := *detail; typed != nil {
			*detail = checkDetail(errs, field, *typed)
			return *detail != before && *detail != ""
		}
		return false
	}
	setID := func(field string, typed *string, id func(*model.Member) *string) {
		if !set(field, id(member), typed) {
			return
		}
		for _, other := range classmates {
			if other.UserID != member.UserID && strings.EqualFold(*id(&other), *id(member)) {
				errs[field] = fmt.Sprintf("%s has this already. If they are the same person, merge the two rows.",
					other.Name())
			}
		}
	}
	set("name", &member.FullName, d.Name)
	set("section", &member.Section, d.Section)
	if set("email", &member.Email, d.Email) && !emailAddress.MatchString(member.Email) {
		errs["email"] = "Please type one email address, such as ada@example.edu, or leave this empty."
	}
	setID("login", d.Login, func(m *model.Member) *string { return &m.Login })
	setID("student_id", d.StudentID, func(m *model.Member) *string { return &m.StudentID })
	setID("canvas_id", d.CanvasID, func(m *model.Member) *string { return &m.CanvasID })
	return errs.Err()
}

// EditLearner changes a learner's name, IDs or section in one class.
func (s *Service) EditLearner(
	ctx context.Context, instructor model.User, classID, userID int64, details Details,
) (member model.Member, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, _ model.Class) (err error) {
		if member, err = learnerOf(tx.Reader, classID, userID); err != nil {
			return err
		}
		classmates, err := tx.Members(classID, model.Learner)
		if err != nil {
			return err
		}
		if err := details.apply(&member, classmates); err != nil {
			return err
		}
		member = withoutSettledClaim(member)
		return tx.SaveMember(member)
	})
	return member, err
}

// withoutSettledClaim drops the claim of a member who has an ID, since it is then known who they are.
func withoutSettledClaim(member model.Member) model.Member {
	if personOf(member).HasID() {
		member.Claim, member.ClaimRejected = "", false
	}
	return member
}
