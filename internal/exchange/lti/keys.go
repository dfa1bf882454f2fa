package lti

import (
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"fmt"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"

	"kmpjudge/internal/model"
)

const keyBits = 2048

// NewKey makes a signing key.
func NewKey() (model.ToolKey, error) {
	private, err := rsa.GenerateKey(rand.Reader, keyBits)
	if err != nil {
		return model.ToolKey{}, err
	}
	encoded, err := x509.MarshalPKCS8PrivateKey(private)
	return model.ToolKey{ID: rand.Text(), Private: encoded}, err
}

func webKey(key model.ToolKey) (jose.JSONWebKey, error) {
	private, err := x509.ParsePKCS8PrivateKey(key.Private)
	if err != nil {
		return jose.JSONWebKey{}, fmt.Errorf("reading the LTI key %s: %w", key.ID, err)
	}
	// Moodle needs both kid and alg.
	return jose.JSONWebKey{Key: private, KeyID: key.ID, Algorithm: string(jose.RS256), Use: "sig"}, nil
}

// PublicKeys is what platforms fetch to check our signatures.
func PublicKeys(keys []model.ToolKey) (set jose.JSONWebKeySet, err error) {
	for _, key := range keys {
		private, err := webKey(key)
		if err != nil {
			return set, err
		}
		set.Keys = append(set.Keys, private.Public())
	}
	return set, nil
}

// sign makes a token that holds all the claims.
func sign(key model.ToolKey, claims map[string]any) (string, error) {
	private, err := webKey(key)
	if err != nil {
		return "", err
	}
	signer, err := jose.NewSigner(
		jose.SigningKey{Algorithm: jose.RS256, Key: private}, new(jose.SignerOptions).WithType("JWT"))
	if err != nil {
		return "", err
	}
	return jwt.Signed(signer).Claims(claims).Serialize()
}
