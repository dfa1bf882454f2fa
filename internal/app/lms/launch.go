package lms

import (
	"cmp"
	"context"
	"crypto/hmac"
	"net/url"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/exchange/remote"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

var (
	errStateUnknown = model.Errorf(model.Unauthenticated, "This launch was not begun here, or kmpjudge has restarted "+
		"since it began. Please open the link in your course again.")
	errStateExpired = model.Errorf(model.Unauthenticated,
		"This launch has expired. Please open the link in your course again.")
	errReplayed = model.Errorf(model.Unauthenticated, "This launch has already been used, perhaps because you went "+
		"back or reloaded the page. Please open the link in your course again.")
	errOtherBrowser = model.Errorf(model.Unauthenticated, "Your browser did not send back the cookie for this launch, "+
		"so you were not signed in. Please open the link in your course again. If this comes back, allow cookies "+
		"for this site, or ask your instructor to make the link open in a new window.")
	errAccountDisabled = model.Errorf(model.Forbidden,
		"Your kmpjudge account is disabled. Please tell your instructor, who can ask an admin to enable it.")
	errAdminAccount = model.Errorf(model.Forbidden, "Your kmpjudge account is an admin's, and a link in a course never "+
		"signs in to one of those. Please open kmpjudge in a new window and sign in there. To use the links in your "+
		"course, make another account the admin, and give this one the instructor role.")
)

// LaunchRequest is the second half of a launch, as the browser posted it.
type LaunchRequest struct {
	Form url.Values
	// Secret returns the secret of the Binding that the browser has under a name, or "".
	Secret func(name string) string
}

// Launched is a launch that was accepted.
type Launched struct {
	Platform model.Platform
	// Course is zero for a launch from outside any course.
	Course model.LMSCourse
	User   model.User
	Launch lti.Launch
	// Binding is the name of the Binding that has now been used.
	Binding string
	// Session is empty for Deep Linking, which signs nobody in.
	Session, Path string
	// Archived is set if the class is archived, and Ungraded if the person neither learns nor teaches in the course.
	Archived, Ungraded bool
}

// Launch checks a launch, and makes its account and class if they are new. For a link, it also signs the visitor in.
func (s *Service) Launch(ctx context.Context, visitor account.Visitor, request LaunchRequest) (Launched, error) {
	l, err := s.verifyLaunch(ctx, request)
	if err != nil {
		return l, err
	}
	// This is kept even if the launch fails below, since a missing origin may be the cause.
	if l.Platform, err = s.noteOrigins(ctx, l.Platform, l.Launch); err != nil {
		return l, err
	}
	// So is a change of role, even if the link cannot be opened.
	if err := s.store.Write(ctx, func(tx store.Tx) error { return s.admit(tx, &l) }); err != nil {
		return l, err
	}
	if l.Launch.MessageType == lti.DeepLinkingRequest {
		l.Path, err = s.beginChoice(l.Course, l.User, l.Launch)
		return l, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) (err error) {
		if err := account.EndSession(tx, visitor, l.User.ID); err != nil {
			return err
		}
		if l.Path, err = s.openLink(tx, l.Platform, l.Course, l.User, l.Launch); err != nil {
			return err
		}
		returnOrigin, _ := remote.Origin(l.Launch.Presentation.ReturnURL) // it is optional
		l.Session, err = account.IssueForLaunch(tx, s.store.Now(), model.SessionToken,
			model.Token{UserID: &l.User.ID, PlatformID: &l.Platform.ID, ReturnOrigin: returnOrigin})
		return err
	})
	if err == nil && l.Course.RosterURL != "" && l.Launch.Roles.Teaches() {
		s.requestRoster(l.Course.ClassID)
	}
	return l, err
}

func (s *Service) verifyLaunch(ctx context.Context, request LaunchRequest) (l Launched, err error) {
	form := request.Form
	st, known := s.states.decode(form.Get("state"))
	switch {
	case !known:
		return l, errStateUnknown
	case form.Get("error") != "":
		return l, model.Errorf(model.Unauthenticated, "Your LMS refused this launch, and said: %.200q. Please sign in to "+
			"your LMS, reload the course page, and open the link again. If this comes back, tell your instructor.",
			cmp.Or(form.Get("error_description"), form.Get("error")))
	case s.states.isUsed(st):
		return l, errReplayed
	case s.store.Now().Unix() >= st.Expires:
		return l, errStateExpired
	}
	l.Platform, err = s.store.Read(ctx).Platform(st.Platform)
	if model.Is(err, model.NotFound) || l.Platform.Disabled {
		return l, errPlatformDisabled
	} else if err != nil {
		return l, err
	}
	binding := s.states.binding(st)
	bound := hmac.Equal([]byte(request.Secret(binding.Name)), []byte(binding.Secret))
	if !bound && !st.Choosing {
		return l, errOtherBrowser
	}
	l.Launch, err = s.client(l.Platform).Verify(ctx, form.Get("id_token"), st.Nonce)
	switch {
	case err != nil:
		return l, err
	case !bound && l.Launch.MessageType != lti.DeepLinkingRequest:
		return l, errOtherBrowser
	case !s.states.use(st, s.store.Now()):
		return l, errReplayed
	}
	l.Binding = binding.Name
	return l, nil
}
