package api

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humagin"
	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// bodyLimit is the size of the largest body that a route accepts. Its rule is a sentence that gives the limit in the
// sender's terms, without the room that JSON needs.
type bodyLimit struct {
	bytes int64
	rule  string
}

const smallBodyBytes = 64 << 10

var (
	smallBody = bodyLimit{smallBodyBytes,
		fmt.Sprintf("This address takes at most %d KiB.", smallBodyBytes>>10)}
	problemBody = bodyLimit{authoring.MaxProblemBytes,
		fmt.Sprintf("A problem with its tests can have at most %d MiB.", authoring.MaxProblemBytes>>20)}
	// JSON writes a character in up to six bytes, and a trial sends an input with its program.
	programBody = bodyLimit{6*(practice.MaxSourceBytes+practice.MaxTrialInputBytes) + smallBodyBytes,
		fmt.Sprintf("A program can have at most %d KiB.", practice.MaxSourceBytes>>10)}
	// JSON writes a line end or a tab as two bytes.
	outputBody = bodyLimit{2*model.MaxOutputBytes + smallBodyBytes,
		fmt.Sprintf("An output can have at most %d MiB.", model.MaxOutputBytes>>20)}
)

// readBody hands huma a body of bounded size as UTF-8 JSON, whatever Content-Type it came with:
// plain `curl -d` calls it a form, and Windows tools add a byte-order mark.
func readBody(limit bodyLimit) func(huma.Context, func(huma.Context)) {
	return func(ctx huma.Context, next func(huma.Context)) {
		c := humagin.Unwrap(ctx)
		text, refused := limit.read(c)
		if refused != nil {
			c.Header("Connection", "close")
			refused.send(c)
			drain(c)
			return
		}
		c.Request.Body = io.NopCloser(strings.NewReader(text))
		c.Request.Header.Set("Content-Type", "application/json")
		next(ctx)
	}
}

func (limit bodyLimit) read(c *gin.Context) (string, *errorResponse) {
	if c.Request.ContentLength > limit.bytes {
		return "", limit.exceeded()
	}
	raw, err := io.ReadAll(http.MaxBytesReader(c.Writer, c.Request.Body, limit.bytes))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return "", limit.exceeded()
	} else if model.Is(err, model.Unavailable) {
		return "", responseFor(c, err)
	} else if err != nil {
		return "", newErrorResponse(http.StatusBadRequest, "Only part of the request arrived. Please send it again.")
	}
	// The JSON decoder would silently replace bytes that are not UTF-8, which would change an input.
	text, err := plaintext.Decode(raw)
	switch {
	case err == nil:
		return text, nil
	case limit == programBody && isUTF8ExceptSource(raw):
		return plaintext.DecodeLossy(string(raw)), nil
	}
	return "", newErrorResponse(http.StatusBadRequest, fmt.Sprintf("The body cannot be read: %v.", err))
}

// isUTF8ExceptSource allows for a program whose comments and strings were saved in an old code page.
func isUTF8ExceptSource(body []byte) bool {
	var fields map[string]json.RawMessage
	if json.Unmarshal(body, &fields) != nil {
		return false
	}
	for name, value := range fields {
		if name != "source" && !utf8.Valid(value) {
			return false
		}
	}
	return true
}

func (limit bodyLimit) exceeded() *errorResponse {
	return newErrorResponse(http.StatusRequestEntityTooLarge, "The request is too large. "+limit.rule)
}

// These limit how much of a refused body is read and discarded, and for how long.
const (
	drainBytes = 128 << 20
	drainTime  = 5 * time.Second
)

// drain sends the error response at once, and then reads and discards the rest of the body. Some clients, such as
// Python's urllib, read nothing until they have sent everything, and would otherwise see only a broken connection.
func drain(c *gin.Context) {
	connection := http.NewResponseController(c.Writer)
	if connection.EnableFullDuplex() != nil || connection.SetReadDeadline(time.Now().Add(drainTime)) != nil {
		return
	}
	c.Writer.Flush()
	_, _ = io.CopyN(io.Discard, c.Request.Body, drainBytes) // the connection closes either way
}
