package classroom

import (
	"kmpjudge/internal/app/account"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// planIdentity has the row that is kept take over the other's identity in the class's LMS, if it has none of its own.
// Otherwise the merged learner would get no grades there. That identity signs in to the account,
// so it moves only if the instructor could also reset the account's password.
func (m *Merge) planIdentity(db store.Reader, instructor model.User) error {
	if !m.Class.InLMS {
		return nil
	}
	tied, err := FindTiedClass(db, m.Class.ID)
	if err != nil {
		return err
	}
	provider := tied.Platform.Provider()
	subjects, err := db.SubjectsInClass(m.Class.ID, provider)
	if err != nil || subjects[m.Keep.UserID] != "" || subjects[m.Other.UserID] == "" {
		return err
	}
	kept, err := db.User(m.Keep.UserID)
	if err == nil {
		err = account.CheckMayReset(db, instructor, kept)
	}
	if m.Outcome == KeepsAccount || model.Is(err, model.Conflict) {
		return model.Errorf(model.Conflict, "The LMS signs in to %[1]s. A merge cannot change that to %[2]s, because "+
			"one of the two is used outside this class. Keep %[1]s instead, or ask the learner to open a link in the "+
			"course and to link their account there.", m.Other.AccountName, m.Keep.AccountName)
	}
	m.Identity = &model.Identity{Provider: provider, Subject: subjects[m.Other.UserID]}
	return err
}

// checkNoIdentityIsLost fails if the other account would be deleted with an identity that does not move.
func (m Merge) checkNoIdentityIsLost(db store.Reader) error {
	identities, err := db.Identities(m.Other.UserID)
	for _, identity := range identities {
		if m.Outcome != KeepsAccount && (m.Identity == nil || identity.Provider != m.Identity.Provider) {
			return model.Errorf(model.Conflict, "Someone signs in to %[1]s through an LMS or a university, and a merge "+
				"would end that. Keep %[1]s instead, or remove the row that is not needed.", m.Other.AccountName)
		}
	}
	return err
}
