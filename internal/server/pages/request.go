package pages

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"

	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/model"
)

// rowsPerPage is the length of a page of any list.
const rowsPerPage = 50

// request is an HTTP request and the visitor who made it.
type request struct {
	*gin.Context
	ctx context.Context
	account.Visitor
	frame frameView
}

// A handler answers a request, or returns the error that the error page should show.
type handler func(*request) error

var crossOrigin = http.NewCrossOriginProtection()

func (s *Site) serve(h handler) gin.HandlerFunc {
	return func(c *gin.Context) {
		r, err := s.identify(c)
		if err == nil && !TakesCrossSitePosts(c) && crossOrigin.Check(c.Request) != nil {
			err = model.Errorf(model.Forbidden, "This form was sent from another site, so nothing was changed.")
		}
		if err == nil {
			err = s.inFrame(r, h)
		}
		if err != nil {
			s.fail(r, err)
		}
	}
}

// identify finds the user from the session cookie. The request that it returns is usable even with an error.
func (s *Site) identify(c *gin.Context) (*request, error) {
	r := &request{Context: c, ctx: c.Request.Context(), Visitor: account.Visitor{Address: c.ClientIP()}}
	if r.Request.Method == http.MethodPost {
		r.Browser = cmp.Or(r.cookie(browserCookie), rand.Text())
	}
	if r.Session = cmp.Or(r.cookie(sessionCookie), r.cookie(frameCookie)); r.Session == "" {
		return r, nil
	}
	var err error
	if r.User, err = s.app.Accounts.BySession(r.ctx, r.Session); err != nil {
		return r, err
	}
	return r, s.identifyFrame(r)
}

// withForm reads the body before h runs. Gin alone would turn one that is too large into an empty form.
// Only instructors and admins may send more than outputForm bytes, whatever the limit.
func withForm(limit int64, h handler) handler {
	return func(r *request) error {
		allowed := limit
		if !r.User.Teaches() {
			allowed = min(limit, outputForm)
		}
		tooLarge := model.Errorf(model.TooLarge,
			"You sent more than this form can take. The limit is %s. Nothing was changed.", formatSize(int(allowed)))
		if r.Request.ContentLength > allowed {
			return tooLarge
		}
		r.Request.Body = http.MaxBytesReader(r.Writer, r.Request.Body, allowed)
		err := r.Request.ParseForm()
		if err == nil && r.ContentType() == "multipart/form-data" {
			err = r.Request.ParseMultipartForm(allowed)
		}
		if err == nil {
			// The overload limiter makes a request wait when its body ends, and a parser may stop before the end.
			_, err = io.Copy(io.Discard, r.Request.Body)
		}
		if _, over := errors.AsType[*http.MaxBytesError](err); over {
			return tooLarge
		} else if model.Is(err, model.Unavailable) {
			return err
		} else if err != nil {
			return model.Errorf(model.Invalid, "Part of the form did not arrive. Please go back and send it again.")
		}
		return h(r)
	}
}

// parseID returns 0 for text that is empty or not a number. No record has that id.
func parseID(text string) int64 {
	id, _ := strconv.ParseInt(text, 10, 64)
	return id
}

// id is the :id in the path.
func (r *request) id() int64 { return parseID(r.Param("id")) }

// userID is the :user in the path.
func (r *request) userID() int64 { return parseID(r.Param("user")) }

// page is the page of a list that ?cursor= asks for.
func (r *request) page() model.Page {
	return model.Page{Cursor: parseID(r.Query("cursor")), Limit: rowsPerPage}
}

// readNumber reads a number that was typed in a form. An empty field gives 0, which means the default.
// Text that is not a number gives -1, so that validation reports it.
func readNumber(typed string) int {
	limit, err := strconv.Atoi(cmp.Or(strings.TrimSpace(typed), "0"))
	if err != nil {
		return -1
	}
	return limit
}

// redirect answers a form by sending the browser on to a page.
func (r *request) redirect(path string) error {
	r.Redirect(http.StatusSeeOther, path)
	return nil
}
