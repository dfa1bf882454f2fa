package api_test

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/iotest"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

// spaces is an endless body that counts what is read of it.
type spaces struct{ read int64 }

func (s *spaces) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = ' '
	}
	s.read += int64(len(p))
	return len(p), nil
}

func TestBodyIsJSONWhateverItIsCalled(t *testing.T) {
	_, learner := class(t)
	const body = `{"mode": "answer"}`
	for _, contentType := range []string{"", "application/x-www-form-urlencoded", "text/plain", "application/json; charset=utf-8"} {
		for _, mark := range []string{"", "\uFEFF"} {
			r := learner.request(http.MethodPost, "/problems/abab/attempts", strings.NewReader(mark+body))
			r.Header.Set("Content-Type", contentType)
			r.Header.Set("Accept", "text/html")
			learner.serve(r).is(http.StatusCreated).has(`"answer"`, "mode")
		}
	}
}

func TestUnreadableBodies(t *testing.T) {
	_, learner := class(t)
	path := learner.attempt("abab") + "/submissions"
	learner.post(path, "").fails(http.StatusBadRequest, "JSON")
	learner.post(path, "output=0").fails(http.StatusBadRequest, "JSON", "body")
	learner.post(path, "{\"output\": \"caf\xe9\"}").fails(http.StatusBadRequest, "UTF-8")
	learner.post(path, "null").fails(http.StatusUnprocessableEntity, "object", "body")
	learner.post(path, "{}").fails(http.StatusUnprocessableEntity, "output", "body")
	learner.post(path, `{"output": null}`).fails(http.StatusUnprocessableEntity, "string", "body.output")
	learner.post(path, `{"output": [0, 0, 1, 2, 0]}`).fails(http.StatusUnprocessableEntity, "string", "body.output")
	learner.serve(learner.request(http.MethodPost, path, iotest.ErrReader(io.ErrUnexpectedEOF))).
		fails(http.StatusBadRequest, "Only part of the request")
	learner.get("/me/submissions").has("[]", "items")
}

func TestLargeBodiesAreRefusedEarly(t *testing.T) {
	instructor, _ := class(t)
	for _, c := range []struct {
		path, words string
		limit       int64
	}{
		{"/problems/abab/attempts", "64 KiB", 64 << 10},
		{instructor.attempt("abab") + "/submissions", "4 MiB", 2*model.MaxOutputBytes + 64<<10},
		{"/problems", "32 MiB", authoring.MaxProblemBytes},
	} {
		// A length of -1 is a chunked body.
		for length, mayRead := range map[int64]int64{c.limit + 1: 0, -1: c.limit + 1} {
			body := &spaces{}
			r := instructor.request(http.MethodPost, c.path, body)
			r.ContentLength = length
			instructor.serve(r).fails(http.StatusRequestEntityTooLarge, c.words)
			if body.read > mayRead {
				t.Errorf("%s with length %d: read %d bytes, want at most %d", c.path, length, body.read, mayRead)
			}
		}
	}
}

func TestBodiesUpToTheLimitAreTaken(t *testing.T) {
	instructor, learner := class(t)
	attempt := learner.attempt("abab")
	const answer = "0 0 1 2 0"
	largest := answer + strings.Repeat("\n", model.MaxOutputBytes-len(answer))
	learner.submit(attempt, largest+" ").fails(http.StatusRequestEntityTooLarge, "4 MiB")
	learner.submit(attempt, largest).is(http.StatusCreated).has(`"accepted"`, "verdict")

	instructor.post("/problems", `{"title": "Long", "task": "find-all", "modes": ["dataset"],
		"tests": [{"input": "AB\n`+strings.Repeat("A", 1<<20)+`"}]}`).is(http.StatusCreated)
}

func TestNoBodyIsReadFromThoseWhoMayNotSendIt(t *testing.T) {
	_, learner := class(t)
	for status, c := range map[int]client{http.StatusForbidden: learner, http.StatusUnauthorized: {site: learner.site}} {
		body := &spaces{}
		c.serve(c.request(http.MethodPost, "/problems", body)).is(status)
		if body.read != 0 {
			t.Errorf("read %d bytes before a %d", body.read, status)
		}
	}
}

func TestRefusalReachesAClientThatIsStillSending(t *testing.T) {
	_, learner := class(t)
	server := httptest.NewServer(learner.router)
	defer server.Close()
	const declared = 32 << 20 // more than the sockets' buffers hold
	for _, sent := range []int64{0, declared} {
		conn, err := net.Dial("tcp", server.Listener.Addr().String())
		if err != nil {
			t.Fatal(err)
		}
		head := fmt.Sprintf("POST /api/v1/attempts/1/submissions HTTP/1.1\r\nHost: localhost\r\n"+
			"Authorization: Bearer %s\r\nContent-Length: %d\r\n\r\n", learner.token, declared)
		if _, err := io.Copy(conn, io.MultiReader(strings.NewReader(head), io.LimitReader(&spaces{}, sent))); err != nil {
			t.Fatalf("sending %d bytes: %v", sent, err)
		}
		response, err := http.ReadResponse(bufio.NewReader(conn), nil)
		if err != nil {
			t.Fatal(err)
		}
		body, err := io.ReadAll(response.Body)
		if err != nil || response.StatusCode != http.StatusRequestEntityTooLarge || !strings.Contains(string(body), "4 MiB") {
			t.Errorf("after %d bytes: %s %s (%v)", sent, response.Status, body, err)
		}
		_, _ = response.Body.Close(), conn.Close()
	}
}
