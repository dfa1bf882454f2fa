package classroom

import (
	"context"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// OwnRow is what a learner may know of their own row in a class. It says nothing of anyone else on the list.
type OwnRow struct {
	model.Member
	// Asked is set if the class has a list and the learner has not been matched to a row of it.
	Asked bool
}

// OwnRow finds a learner's own row in one of their classes.
func (s *Service) OwnRow(ctx context.Context, user model.User, classID int64) (OwnRow, error) {
	db := s.store.Read(ctx)
	member, err := ownRow(db, user, classID)
	if err != nil || isListed(member) && member.Claim == "" {
		return OwnRow{Member: member}, err
	}
	hasList, err := db.HasRoster(classID)
	return OwnRow{member, hasList}, err
}

func ownRow(db store.Reader, user model.User, classID int64) (model.Member, error) {
	if err := user.NeedAccount(); err != nil {
		return model.Member{}, err
	}
	member, err := learnerOf(db, classID, user.ID)
	if model.Is(err, model.NotFound) {
		return model.Member{}, model.NoSuch("class")
	}
	return member, err
}

// isListed reports whether a roster or an instructor has said who a member is.
func isListed(member model.Member) bool { return member.FullName != "" || personOf(member).HasID() }

func checkClaim(typed string) (string, error) {
	errs := model.FieldErrors{}
	claim := checkDetail(errs, "claim", typed)
	return claim, errs.Err()
}

// Claim records who a learner says they are on the class list, in place of any earlier claim. An empty one withdraws
// it. The list is not consulted, so the answer cannot show who is on it. An instructor confirms a claim with Merge.
func (s *Service) Claim(ctx context.Context, user model.User, classID int64, typed string) (model.Member, error) {
	var member model.Member
	err := s.store.Write(ctx, func(tx store.Tx) (err error) {
		if member, err = ownRow(tx.Reader, user, classID); err != nil {
			return err
		}
		if personOf(member).HasID() {
			return model.Errorf(model.Conflict,
				"You are on the class list already, as %s. If that is wrong, please tell your instructor.",
				member.Name())
		}
		if member.Claim, err = checkClaim(typed); err != nil {
			return err
		}
		member.ClaimRejected = false
		return tx.SaveMember(member)
	})
	return member, err
}

// Claim is a learner who waits for an instructor to confirm who they are.
type Claim struct {
	model.Member
	// Rows are the rows of the list that the claim fits.
	Rows []model.Member
	// Contested is set if another learner claims one of those rows too.
	Contested bool
}

// Claims lists, by name, the claims that wait in a class.
func (s *Service) Claims(ctx context.Context, instructor model.User, classID int64) ([]Claim, error) {
	learners, err := s.Members(ctx, instructor, classID, model.Learner)
	return ClaimsAmong(learners), err
}

// ClaimsAmong lists the claims that wait among all of a class's learners.
func ClaimsAmong(learners []model.Member) (claims []Claim) {
	if !slices.ContainsFunc(learners, model.Member.ClaimWaits) {
		return nil
	}
	rowsByKey := map[string][]model.Member{}
	for _, row := range learners {
		for _, key := range claimKeys(row) {
			if len(rowsByKey[key]) < maxAlike {
				rowsByKey[key] = append(rowsByKey[key], row)
			}
		}
	}
	claimants := map[int64]int{}
	for _, learner := range learners {
		if !learner.ClaimWaits() {
			continue
		}
		rows := slices.DeleteFunc(slices.Clone(rowsByKey[claimKey(learner.Claim)]),
			func(row model.Member) bool { return row.UserID == learner.UserID })
		for _, row := range rows {
			claimants[row.UserID]++
		}
		claims = append(claims, Claim{Member: learner, Rows: rows})
	}
	for i, claim := range claims {
		claims[i].Contested = slices.ContainsFunc(claim.Rows,
			func(row model.Member) bool { return claimants[row.UserID] > 1 })
	}
	return claims
}

// claimKey ignores case, accents, punctuation, the order of words, and the zeros that an ID may begin with.
func claimKey(text string) string {
	words := nameWords(text)
	if !strings.ContainsAny(text, "@0123456789") {
		slices.Sort(words)
	}
	return strings.TrimLeft(strings.Join(words, ""), "0")
}

// claimKeys lists the keys of the claims that fit a row.
func claimKeys(row model.Member) (keys []string) {
	for _, detail := range []string{
		row.StudentID, row.CanvasID, row.Email, row.Login, localPart(row.Email), localPart(row.Login), row.FullName,
	} {
		if key := claimKey(detail); key != "" && !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

// RejectClaim tells a learner that they are not who they said. They stay in the class, and may claim again.
func (s *Service) RejectClaim(
	ctx context.Context, instructor model.User, classID, userID int64,
) (member model.Member, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, _ model.Class) (err error) {
		if member, err = tx.Member(classID, userID); err != nil {
			return err
		}
		if member.Claim == "" {
			return model.Errorf(model.Conflict, "%s has no claim that waits for an answer.", member.Name())
		}
		member.ClaimRejected = true
		return tx.SaveMember(member)
	})
	return member, err
}
