package lms

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/exchange/remote"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// maxSeenOrigins is how many of a platform's unregistered origins are kept. The latest are.
const maxSeenOrigins = 10

// admit finds or makes the class and the account of a verified launch, and puts the one in the other.
func (s *Service) admit(tx store.Tx, l *Launched) (err error) {
	var class model.Class
	if l.Launch.Course.ID != "" {
		if l.Course, err = saveCourse(tx, l.Platform, l.Launch); err != nil {
			return err
		}
		if class, err = tx.Class(l.Course.ClassID); err != nil {
			return err
		}
	}
	p := launchPerson(l.Launch)
	l.Archived, l.Ungraded = class.Archived, p.Role == ""
	switch l.User, err = s.accountOf(tx, l.Platform, class.ID, p); {
	case err != nil:
		return err
	case l.User.Disabled:
		return errAccountDisabled
	case l.User.IsAdmin():
		return errAdminAccount
	case class.ID == 0:
		return nil
	}
	if _, err := tx.Member(class.ID, l.User.ID); class.Archived && p.Role == model.Learner && err != nil {
		p.Role = "" // no learner can join it
	}
	l.User, err = setRole(tx, class.ID, l.User, p)
	return err
}

// saveCourse records what a launch says of its course. What the launch leaves out stays as it was,
// because a platform names its services only on some links.
func saveCourse(tx store.Tx, platform model.Platform, launch lti.Launch) (model.LMSCourse, error) {
	course, err := tx.LMSCourseByContext(platform.ID, string(launch.Course.ID))
	if model.Is(err, model.NotFound) {
		var class model.Class
		name := cmp.Or(strings.TrimSpace(launch.Course.Title), launch.Course.Label)
		class, err = classroom.AddForCourse(tx, name, launch.Custom.Get("time_zone"))
		course = model.LMSCourse{ClassID: class.ID, PlatformID: platform.ID, Context: string(launch.Course.ID)}
	}
	if err != nil {
		return course, err
	}
	course.RosterURL = cmp.Or(launch.Roster.URL, course.RosterURL)
	course.LineItems = cmp.Or(launch.Grades.LineItems, course.LineItems)
	if len(launch.Grades.Scopes) > 0 {
		course.Scopes = launch.Grades.Scopes
	}
	return course, tx.SaveLMSCourse(course)
}

func launchPerson(launch lti.Launch) person {
	p := person{
		Subject: launch.Subject, Name: launch.FullName(), Email: strings.TrimSpace(launch.Email),
		Login: launch.Custom.Get("login"), Section: sectionNames(launch.Custom.Get("sections")),
		StudentID: launch.Custom.Get("student_id"),
	}
	// Canvas sends the variable's own name in place of an ID that it does not have.
	if id := string(launch.LIS.StudentID); p.StudentID == "" && !strings.HasPrefix(id, "$") {
		p.StudentID = id
	}
	switch {
	case launch.Roles.Teaches():
		p.Role = model.Instructor
	case launch.Roles.Learns() && !launch.Roles.IsTestUser():
		p.Role = model.Learner
	}
	return p
}

// sectionNames reads the custom parameter "sections", which Canvas sends as the text of a JSON list.
func sectionNames(parameter string) string {
	var names []string
	if json.Unmarshal([]byte(parameter), &names) != nil {
		return parameter
	}
	return strings.Join(names, " and ")
}

// noteOrigins records the origins that a verified launch names and that are not the platform's, for an admin to see.
func (s *Service) noteOrigins(ctx context.Context, platform model.Platform, launch lti.Launch) (model.Platform, error) {
	if len(unseenOrigins(platform, launch)) == 0 {
		return platform, nil
	}
	err := s.store.Write(ctx, func(tx store.Tx) (err error) {
		if platform, err = tx.Platform(platform.ID); err != nil {
			return err
		}
		seen := slices.Concat(platform.SeenOrigins, unseenOrigins(platform, launch))
		platform.SeenOrigins = seen[max(0, len(seen)-maxSeenOrigins):]
		return tx.SavePlatform(&platform)
	})
	return platform, err
}

func unseenOrigins(platform model.Platform, launch lti.Launch) (unseen []string) {
	known := slices.Concat(lti.Origins(platform), platform.SeenOrigins)
	for _, address := range []string{
		launch.Presentation.ReturnURL, launch.DeepLinking.ReturnURL,
		launch.Roster.URL, launch.Grades.LineItems, launch.Grades.LineItem,
	} {
		origin, err := remote.Origin(address)
		if err == nil && !slices.Contains(known, origin) && !slices.Contains(unseen, origin) {
			unseen = append(unseen, origin)
		}
	}
	return unseen
}
