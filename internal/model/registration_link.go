package model

import "time"

// RegistrationLink lets one platform register itself. It is kept afterwards, so that its page can say so.
type RegistrationLink struct {
	// Hash is that of the link's secret.
	Hash      string `gorm:"primaryKey"`
	ExpiresAt time.Time
	// UsedBy is the hash of the request that registered a platform, or empty while the link is unused.
	UsedBy string
	// PlatformID is nil while the link is unused, and once its platform is removed.
	PlatformID *int64
}
