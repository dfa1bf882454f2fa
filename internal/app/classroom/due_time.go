package classroom

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/model"
)

// clockLayout is the format in which a browser's date and time field sends a local time.
const clockLayout = "2006-01-02T15:04"

const dueTooEarly = "The due time must come after the opening time."

// When the clocks go back, one hour of the day occurs twice. These choose the first or the second occurrence.
// Callers choose the one that gives the learner more time.
const (
	earlier = -time.Hour
	later   = time.Hour
)

// SectionField names the field under which an error in one section's due time is reported.
func SectionField(section string) string { return "section_due." + section }

// checkTimes sets the opening and due times of an assignment, which still has its old ones.
func (d Draft) checkTimes(errs model.FieldErrors, a *model.Assignment, now time.Time) {
	if strings.TrimSpace(d.Opens) != "" {
		a.OpensAt = checkEditedTime(errs, "opens", d.Opens, a.Local(a.OpensAt), earlier)
	} else if a.ID == 0 {
		a.OpensAt = now.Truncate(time.Minute)
	}
	if d.NoDue {
		a.DueAt = time.Time{}
	} else {
		a.DueAt = checkEditedTime(errs, "due", d.Due, a.Due(), later)
		if errs["opens"]+errs["due"] == "" && !a.DueAt.After(a.OpensAt) {
			errs["due"] = dueTooEarly
		}
	}
	if d.TimeZone != "" && d.TimeZone != a.TimeZone {
		errs["due"] = fmt.Sprintf(
			"The class's time zone became %s after you opened this form. Please check both times, and save again.",
			a.TimeZone)
	}
}

// checkSectionDue checks the sections' due times. The assignment a must have its new opening time and still its old
// sections. A section that has lost all its learners may keep its time, because they may return.
func (d Draft) checkSectionDue(errs model.FieldErrors, a model.Assignment, sections []string) map[string]time.Time {
	times := map[string]time.Time{}
	for section, typed := range d.SectionDue {
		if strings.TrimSpace(typed) == "" {
			continue
		}
		field := SectionField(section)
		old, stored := a.SectionDue[section]
		if !stored && !slices.Contains(sections, section) {
			errs[field] = fmt.Sprintf("No learner of this class is in a section named %.80q.", section)
			continue
		}
		times[section] = checkEditedTime(errs, field, typed, a.Local(old), later).UTC()
		if errs["opens"]+errs[field] == "" && !times[section].After(a.OpensAt) {
			errs[field] = dueTooEarly
		}
	}
	if len(times) == 0 {
		return nil
	}
	return times
}

// checkEditedTime is checkTime in the zone of a stored time. A time that was not edited stays as it is, even in the
// hour that occurs twice.
func checkEditedTime(errs model.FieldErrors, field, typed string, stored time.Time, prefer time.Duration) time.Time {
	if !stored.IsZero() && typed == stored.Format(clockLayout) {
		return stored
	}
	return checkTime(errs, field, typed, stored.Location(), prefer)
}

// checkTime parses a local time in zone, or an RFC 3339 time with its own offset, and drops the
// seconds. prefer is earlier or later.
func checkTime(errs model.FieldErrors, field, typed string, zone *time.Location, prefer time.Duration) time.Time {
	typed = strings.Join(strings.Fields(typed), "T")
	t, err := time.Parse(time.RFC3339, typed)
	for _, layout := range []string{clockLayout, clockLayout + ":05"} {
		if err == nil {
			break
		}
		if t, err = time.ParseInLocation(layout, typed, zone); err != nil {
			continue
		}
		if plain, _ := time.Parse(layout, typed); plain.Format(layout) != t.Format(layout) {
			errs[field] = "The clocks go forward then, so that time does not exist. Please choose another."
		} else if other := t.Add(prefer); other.Format(layout) == t.Format(layout) {
			t = other
		}
	}
	// Times are compared as text, which needs a year of four digits in any zone.
	if err != nil || t.Year() < 2000 || t.Year() > 2999 {
		errs[field] = "Please give a date and a time, such as 2026-10-31 20:00."
	}
	return t.Truncate(time.Minute)
}
