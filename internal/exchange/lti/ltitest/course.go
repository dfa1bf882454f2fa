package ltitest

import (
	"maps"
	"slices"
	"strings"
	"time"
)

// User is a person in the LMS. Any field but ID may be empty.
type User struct {
	ID                      string // the sub claim; AddUser sets it
	GivenName, FamilyName   string
	Email, Login, StudentID string
}

func (u *User) name() string { return strings.TrimSpace(u.GivenName + " " + u.FamilyName) }

// AddUser makes an account.
func (p *Platform) AddUser(user User) *User {
	p.mu.Lock()
	defer p.mu.Unlock()
	user.ID = byMode(p, opaqueID(), p.nextNumber())
	return &user
}

// Course is a course in the LMS.
type Course struct {
	ID, Title string // as in the context claim

	platform  *Platform
	number    string   // as in addresses
	history   []string // the IDs of the courses that it was copied from, with the latest first
	members   []member
	links     []*Link
	items     []*LineItem
	concluded bool
}

type member struct {
	user     *User
	role     Role
	sections []string
}

// AddCourse makes an empty course.
func (p *Platform) AddCourse(title string) *Course {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.addCourse(title)
}

func (p *Platform) addCourse(title string) *Course {
	number := p.nextNumber()
	c := &Course{ID: byMode(p, opaqueID(), number), Title: title, platform: p, number: number}
	p.courses[number] = c
	return c
}

func (c *Course) label() string { return "C" + c.number }

// Enroll puts a user in the course, or changes their role and sections.
func (c *Course) Enroll(user *User, role Role, sections ...string) {
	c.Unenroll(user)
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	c.members = append(c.members, member{user, role, sections})
}

// Unenroll takes a user out of the course.
func (c *Course) Unenroll(user *User) {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	c.members = slices.DeleteFunc(c.members, func(m member) bool { return m.user == user })
}

func (c *Course) member(userID string) (member, bool) {
	i := slices.IndexFunc(c.members, func(m member) bool { return m.user.ID == userID })
	if i < 0 {
		return member{}, false
	}
	return c.members[i], true
}

// Conclude ends the course. Canvas then answers 404 for its services; Moodle carries on.
func (c *Course) Conclude() {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	c.concluded = true
}

// Copy makes a course with copies of the links, which have new IDs and the old custom parameters.
// It has no members or grades.
func (c *Course) Copy(title string) *Course {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	copied := c.platform.addCourse(title)
	copied.history = append([]string{c.ID}, c.history...)
	for _, link := range c.links {
		copied.addLink(*link)
	}
	return copied
}

// Link is a place in a course that launches the tool.
type Link struct {
	ID          string // AddLink sets it
	Title       string
	URL         string // empty for the tool's LaunchURL
	Custom      map[string]string
	Points      float64 // above zero, the link is made with a line item
	ResourceID  string  // of that line item
	Tag         string  // of that line item
	DueAt       time.Time
	Attempts    int  // how many submissions Canvas allows; zero for any number
	Unpublished bool // Canvas then takes no scores

	course *Course
}

// AddLink puts a link in the course, as an instructor does by hand.
func (c *Course) AddLink(link Link) *Link {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	return c.addLink(link)
}

func (c *Course) addLink(link Link) *Link {
	link.ID = byMode(c.platform, opaqueID(), c.platform.nextNumber())
	link.Custom, link.course = maps.Clone(link.Custom), c
	c.links = append(c.links, &link)
	if link.Points > 0 {
		c.addLineItem(LineItem{
			Label: link.Title, ScoreMaximum: link.Points, ResourceID: link.ResourceID, Tag: link.Tag, LinkID: link.ID,
		})
	}
	return &link
}

// Links returns the course's links, with the oldest first.
func (c *Course) Links() []*Link {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	return slices.Clone(c.links)
}

// link returns nil if the course has no such link.
func (c *Course) link(id string) *Link {
	if i := slices.IndexFunc(c.links, func(l *Link) bool { return l.ID == id }); i >= 0 {
		return c.links[i]
	}
	return nil
}

// Edit changes a link while the platform is serving. Its line items stay as they are.
func (l *Link) Edit(change func(*Link)) {
	l.course.platform.mu.Lock()
	defer l.course.platform.mu.Unlock()
	change(l)
}

// Delete takes the link and its line items out of the course.
func (l *Link) Delete() {
	c := l.course
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	c.links = slices.DeleteFunc(c.links, func(other *Link) bool { return other == l })
	c.items = slices.DeleteFunc(c.items, func(item *LineItem) bool { return item.LinkID == l.ID })
}
