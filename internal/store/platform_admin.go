package store

import "kmpjudge/internal/model"

// PlatformByClient finds the platform that gave kmpjudge a client id.
func (r Reader) PlatformByClient(issuer, clientID string) (model.Platform, error) {
	return one[model.Platform](r.db.Where("issuer = ? AND client_id = ?", issuer, clientID), "platform")
}
