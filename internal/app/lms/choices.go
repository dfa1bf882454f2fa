package lms

import (
	"context"
	"errors"
	"slices"
	"time"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/exchange/remote"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Limits on Deep Linking requests that wait for an instructor's choice.
const (
	choosingTime = 30 * time.Minute
	maxChoosers  = 1000
)

// chooser is an instructor's verified Deep Linking request. It is kept only in memory, because its return address
// can hold a secret of their session in the LMS.
type chooser struct {
	platformID, classID, userID int64
	launch                      lti.Launch
	returnOrigin                string
}

var errChoiceExpired = model.Errorf(model.NotFound,
	"This page has expired, and no link was added. Please close it, and choose kmpjudge in your LMS again.")

// beginChoice takes a Deep Linking request, and returns the path of the page on which its instructor chooses.
// The path holds a token that is good for nothing else, so the page needs no cookie.
func (s *Service) beginChoice(course model.LMSCourse, user model.User, launch lti.Launch) (path string, err error) {
	settings := launch.DeepLinking
	origin, err := remote.Origin(settings.ReturnURL)
	switch {
	case course.ClassID == 0 || !launch.Roles.Teaches():
		return "", model.Errorf(model.Forbidden,
			"Only an instructor can add links to kmpjudge, and only from inside a course that they teach.")
	case err != nil:
		return "", model.Errorf(model.Invalid,
			"Your LMS gave no HTTPS address to send your choice to. Please ask its admin to check its settings.")
	case !slices.Contains(settings.AcceptTypes, "ltiResourceLink"):
		return "", model.Errorf(model.Invalid, "This place in your LMS does not take links to a tool. "+
			"Please add kmpjudge as an assignment, or as an item of a module or a section.")
	}
	token := s.choosers.Add(chooser{course.PlatformID, course.ClassID, user.ID, launch, origin})
	return "/lti/choose/" + token, nil
}

// Choices is what an instructor can link to.
type Choices struct {
	// ReturnURL is the page of the platform that takes the choice, and ReturnOrigin is its origin.
	ReturnURL, ReturnOrigin string
	// Framers are the origins that may frame the pages of the choice.
	Framers []string
	// Several is set if the platform takes more than one link. Graded is set if it may give a link a column.
	Several, Graded bool
	Assignments     []model.Assignment
	Topics          []model.Topic
	Problems        []model.Problem

	chooser
	platform model.Platform
}

// Choices lists what the holder of a token can link to.
func (s *Service) Choices(ctx context.Context, token string) (Choices, error) {
	return s.choices(s.store.Read(ctx), token)
}

func (s *Service) choices(db store.Reader, token string) (Choices, error) {
	c, valid := s.choosers.Get(token)
	if !valid {
		return Choices{}, errChoiceExpired
	}
	platform, platformErr := db.Platform(c.platformID)
	user, userErr := db.User(c.userID)
	member, memberErr := db.Member(c.classID, c.userID)
	if err := errors.Join(platformErr, userErr, memberErr); err != nil && !model.Is(err, model.NotFound) {
		return Choices{}, err
	} else if err != nil || platform.Disabled || user.Disabled || member.Role != model.Instructor {
		return Choices{}, errChoiceExpired
	}
	assignments, assignmentsErr := db.Assignments(c.classID)
	topics, topicsErr := db.Topics()
	problems, problemsErr := db.AssignableProblems(user)
	settings := c.launch.DeepLinking
	return Choices{
		ReturnURL: settings.ReturnURL, ReturnOrigin: c.returnOrigin, Several: settings.AcceptMultiple,
		Framers:     append(lti.Origins(platform), c.returnOrigin),
		Graded:      settings.AcceptLineItem == nil || *settings.AcceptLineItem,
		Assignments: assignments,
		Topics:      slices.DeleteFunc(topics, func(t model.Topic) bool { return !t.Published }),
		Problems:    slices.DeleteFunc(problems, func(p model.Problem) bool { return !p.Published }),
		chooser:     c, platform: platform,
	}, errors.Join(assignmentsErr, topicsErr, problemsErr)
}

// Selection is an instructor's choice.
type Selection struct {
	Assignments      []int64
	Topics, Problems []string
	// Separate gives each problem a link of its own. Otherwise they are one assignment, whose title may be given.
	Separate bool
	Title    string
}

// Empty reports whether nothing was chosen.
func (s Selection) Empty() bool { return len(s.Assignments)+len(s.Topics)+len(s.Problems) == 0 }

// Choose returns the signed answer that the browser must post to the ReturnURL. Its links lead to launchURL.
// No assignment is made yet, because the instructor can still cancel in the LMS.
func (s *Service) Choose(ctx context.Context, token string, selection Selection, launchURL string) (string, error) {
	var (
		choices Choices
		items   []lti.Item
	)
	err := s.store.Write(ctx, func(tx store.Tx) (err error) {
		if choices, err = s.choices(tx.Reader, token); err != nil {
			return err
		}
		if items, err = choices.items(tx, selection); err == nil && len(items) > 1 && !choices.Several {
			return model.Errorf(model.Invalid, "Your LMS takes only one link here. "+
				"Please choose one assignment, or one topic, or any number of problems.")
		}
		return err
	})
	if err != nil {
		return "", err
	}
	for i := range items {
		items[i].URL = launchURL
		if !choices.Graded {
			items[i].Points = 0
		}
	}
	return s.client(choices.platform).DeepLinkingResponse(ctx, choices.launch, items)
}
