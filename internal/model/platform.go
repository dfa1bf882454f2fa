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
	Origins   []string `gorm:"serializer:json"`
	Disabled  bool
	CreatedAt time.Time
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
