package model

import (
	"strconv"
	"time"
)

// Platform is a registered LMS, such as one school's Canvas. Its issuer and client id identify it together,
// because all hosted Canvas schools share one issuer.
type Platform struct {
	ID                         int64
	Name                       string
	Issuer, ClientID           string
	AuthURL, TokenURL, KeysURL string
	// Deployments lists the deployment ids that may launch. If it is empty, any may.
	Deployments []string `gorm:"serializer:json"`
	// Origins are the platform's addresses other than those above, such as https://canvas.example.edu.
	// They too may frame pages and be sent requests.
	Origins []string `gorm:"serializer:json"`
	// SeenOrigins are other origins that its signed launches have named. No request goes to them.
	SeenOrigins []string `gorm:"serializer:json"`
	Disabled    bool
	CreatedAt   time.Time
}

// Provider is the name under which the platform's identities are stored.
func (p Platform) Provider() string { return "lti:" + strconv.FormatInt(p.ID, 10) }

// ToolKey is a key with which kmpjudge signs what it sends to platforms.
type ToolKey struct {
	// ID is published as the key's kid.
	ID string
	// Private is an RSA key in PKCS #8 form.
	Private   []byte
	CreatedAt time.Time
}

// Identity lets a person sign in to an account through another system.
type Identity struct {
	// Provider is a Platform's, or "oidc:" and an issuer. Subject is the person's id there.
	Provider, Subject string
	UserID            int64
	CreatedAt         time.Time
}

// LMSCourse ties a class to a course of a platform.
type LMSCourse struct {
	ClassID    int64 `gorm:"primaryKey;autoIncrement:false"`
	PlatformID int64
	// Context is the platform's id of the course.
	Context string
	// RosterURL and LineItems are the addresses of its class list and of its gradebook's columns. Either may be empty.
	RosterURL, LineItems string
	// Scopes says what the platform lets kmpjudge do with grades.
	Scopes []string `gorm:"serializer:json"`
}

// LMSLink is a link to kmpjudge in a platform's course.
type LMSLink struct {
	ID      int64
	ClassID int64
	// Resource is the platform's id of the link.
	Resource, Title string
	// Content is the custom parameter that it had at its last launch, such as problem=find-all, or empty.
	Content string
	// AssignmentID names the assignment whose grades go to the platform. It is nil for a link that is not graded.
	AssignmentID *int64
	// LineItem is the address of the link's column in the platform's gradebook. It is empty while none is known.
	LineItem  string
	CreatedAt time.Time
}
