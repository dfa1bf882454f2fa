package ltitest

import (
	"encoding/base64"
	"encoding/json"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

// Claim begins the name of each of LTI's core claims, as in Claim+"roles".
const Claim = "https://purl.imsglobal.org/spec/lti/claim/"

// Token is a launch's ID token before it is signed. Objects in its claims have the type map[string]any.
type Token struct {
	Claims map[string]any

	key      jose.JSONWebKey
	issued   time.Time
	unsigned bool
}

// Change alters a token, most often to spoil it.
type Change func(*Token)

// Set gives a claim a value.
func Set(claim string, value any) Change { return func(t *Token) { t.Claims[claim] = value } }

// Without leaves a claim out.
func Without(claim string) Change { return func(t *Token) { delete(t.Claims, claim) } }

// Unsigned sends the token with the algorithm "none".
func Unsigned(t *Token) { t.unsigned = true }

// Expired makes the token an hour too old.
func Expired(t *Token) {
	t.Claims["iat"], t.Claims["exp"] = t.issued.Add(-2*time.Hour).Unix(), t.issued.Add(-time.Hour).Unix()
}

// OtherAudience addresses the token to another tool.
func OtherAudience(t *Token) {
	t.Claims["aud"] = "another-tool"
	delete(t.Claims, "azp")
}

// OtherIssuer names another platform as the issuer.
func OtherIssuer(t *Token) { t.Claims["iss"] = "https://another-platform.invalid" }

// OtherNonce replaces the nonce that the tool sent.
func OtherNonce(t *Token) { t.Claims["nonce"] = opaqueID() }

// OtherDeployment names a deployment that the tool was never told of.
func OtherDeployment(t *Token) { t.Claims[Claim+"deployment_id"] = "another-deployment" }

// OtherKey signs with a stranger's key, under the ID of the platform's key.
func OtherKey(t *Token) { t.key.Key = strangerKey() }

// UnknownKey signs with a stranger's key, under an ID that the platform does not publish.
func UnknownKey(t *Token) { t.key.Key, t.key.KeyID = strangerKey(), opaqueID() }

func (t *Token) serialize() (string, error) {
	if t.unsigned {
		payload, err := json.Marshal(t.Claims)
		encode := base64.RawURLEncoding.EncodeToString
		return encode([]byte(`{"alg":"none","typ":"JWT"}`)) + "." + encode(payload) + ".", err
	}
	options := new(jose.SignerOptions).WithType("JWT")
	signer, err := jose.NewSigner(jose.SigningKey{Algorithm: jose.RS256, Key: t.key}, options)
	if err != nil {
		return "", err
	}
	return jwt.Signed(signer).Claims(t.Claims).Serialize()
}
