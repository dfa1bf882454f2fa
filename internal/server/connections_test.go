package server

import (
	"bufio"
	"io"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"
)

const wholeRequest = "GET / HTTP/1.1\r\nHost: x\r\n\r\n"

// dialer serves with some limits, and returns a function that connects and sends some text.
func dialer(t *testing.T, limits connectionLimits, handler http.HandlerFunc) func(text string) net.Conn {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	web := HTTPServer(handler, slog.New(slog.DiscardHandler))
	web.ReadHeaderTimeout = time.Hour // so that only the limits can close a connection
	go func() { _ = web.Serve(limits.apply(listener)) }()
	t.Cleanup(func() { _ = web.Close() })
	return func(text string) net.Conn {
		conn, err := net.Dial("tcp", listener.Addr().String())
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = conn.Close() })
		_ = conn.SetDeadline(time.Now().Add(time.Minute))
		_, _ = io.WriteString(conn, text)
		return conn
	}
}

func wantAnswer(t *testing.T, conn net.Conn) {
	t.Helper()
	response, err := http.ReadResponse(bufio.NewReader(conn), nil)
	if err != nil || response.StatusCode != http.StatusOK {
		t.Fatalf("got %v, %v", response, err)
	}
	_ = response.Body.Close()
}

func TestConnectionsWithNoWholeRequestMakeRoomForOthers(t *testing.T) {
	t.Parallel()
	unfinished := "GET / HTTP/1.1\r\n" + strings.Repeat("A: "+strings.Repeat("b", 15)+"\r\n", 190)
	for name, text := range map[string]string{
		"silent": "", "unfinished": unfinished, "unfinished after a whole request": wholeRequest + unfinished,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			begun, finish := make(chan bool), make(chan bool)
			limits := connectionLimits{total: 100, silent: 4, silentTime: 200 * time.Millisecond, waitingBytes: 300 << 10}
			dial := dialer(t, limits, func(_ http.ResponseWriter, r *http.Request) {
				if r.URL.Path == "/slow" {
					begun <- true
					<-finish
				}
			})
			slow := dial("GET /slow HTTP/1.1\r\nHost: x\r\n\r\n")
			<-begun

			const stalled, room = 12, 4
			closed := make(chan bool, stalled)
			for range stalled {
				conn := dial(text)
				go func() {
					_, err := io.ReadAll(conn)
					timeout, ok := err.(net.Error) //nolint:errorlint // It is not wrapped.
					closed <- !ok || !timeout.Timeout()
				}()
			}
			for range stalled - room {
				if !<-closed {
					t.Fatal("a stalled connection was left open")
				}
			}
			wantAnswer(t, dial(wholeRequest))
			close(finish)
			wantAnswer(t, slow)
		})
	}
}

func TestAConnectionThatIsUsedAgainAndAgainStaysOpen(t *testing.T) {
	t.Parallel()
	limits := connectionLimits{total: 10, silent: 1, silentTime: time.Hour, waitingBytes: 2 * connectionBytes}
	conn := dialer(t, limits, func(http.ResponseWriter, *http.Request) {})("")
	for range 200 {
		_, _ = io.WriteString(conn, wholeRequest)
		wantAnswer(t, conn)
	}
}

func TestAHeaderOfTooManyLinesIsNotWaitedFor(t *testing.T) {
	t.Parallel()
	dial := dialer(t, defaultConnectionLimits, func(_ http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
	})
	answer, err := io.ReadAll(dial("GET / HTTP/1.1\r\n" + strings.Repeat("A: b\r\n", maxHeaderLines)))
	if len(answer) > 0 || err != nil {
		t.Errorf("got %q, %v", answer, err)
	}

	// The lines of a body are not those of its header, nor of the next one.
	conn := dial("POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 9000\r\n\r\n" + strings.Repeat("\n", 9000))
	wantAnswer(t, conn)
	_, _ = io.WriteString(conn, wholeRequest)
	wantAnswer(t, conn)
}
