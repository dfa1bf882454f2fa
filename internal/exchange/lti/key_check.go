package lti

import (
	"context"
	"crypto/rsa"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/go-jose/go-jose/v4"
)

// CountKeys fetches the platform's keys, and says how many could sign a launch. It fails if none could.
func (c *Client) CountKeys(ctx context.Context) (count int, err error) {
	request, err := newJSONRequest(ctx, http.MethodGet, c.platform.KeysURL, "application/json", nil)
	if err != nil {
		return 0, err
	}
	var set struct{ Keys []json.RawMessage }
	_, err = exchange(c.http, request, &set)
	if foreign, ok := errors.AsType[*ForeignHostError](err); ok {
		return 0, foreign
	} else if err != nil {
		return 0, explain(request.URL.Host, err)
	}
	for _, raw := range set.Keys {
		var key jose.JSONWebKey
		if key.UnmarshalJSON(raw) != nil {
			continue // a kind of key that LTI does not use
		}
		if _, ok := key.Key.(*rsa.PublicKey); ok {
			count++
		}
	}
	if count == 0 {
		return 0, errors.New("The address answers, but it holds no RSA key.")
	}
	return count, nil
}
