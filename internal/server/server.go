package server

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"strings"
	"time"

	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server/api"
	"kmpjudge/internal/server/pages"
)

func init() { gin.SetMode(gin.ReleaseMode) }

// contentSecurityPolicy lets a page load only this server's own files: no inline script or style.
const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; " +
	"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// New returns the handler for every route.
func New(a *app.App, log *slog.Logger, version string, observers ...Observer) *gin.Engine {
	router := gin.New()
	router.RemoteIPHeaders = []string{"X-Forwarded-For"}
	_ = router.SetTrustedProxies(a.Proxy.Networks()) // fails only for a range that does not parse
	router.HandleMethodNotAllowed = true

	site := pages.New(a)
	fail := func(c *gin.Context, err error) {
		if strings.HasPrefix(c.Request.URL.Path, "/api/") {
			api.Fail(c, err)
		} else {
			site.Fail(c, err)
		}
	}
	restore := func(c *gin.Context) {
		if pages.TakesCrossSitePosts(c) {
			a.Proxy.RestoreCrossSite(c.Request)
		} else {
			a.Proxy.Restore(c.Request)
		}
	}
	router.Use(observe(a.Proxy, log, observers), recoverPanics(fail), restore, secureHeaders)
	router.Use(defaultCapacity.guard(fail))
	router.NoRoute(func(c *gin.Context) { fail(c, model.Errorf(model.NotFound, "There is nothing at this address.")) })
	router.NoMethod(func(c *gin.Context) {
		fail(c, model.Errorf(model.WrongMethod, "This address does not take a %s request.", c.Request.Method))
	})

	router.GET("/healthz", func(c *gin.Context) { c.String(http.StatusOK, "ok\n") })
	site.Mount(router)
	api.Mount(router, a, version)
	return router
}

// HTTPServer serves a handler with limits on how long a slow client may hold a connection.
func HTTPServer(handler http.Handler, log *slog.Logger) *http.Server {
	return &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       2 * time.Minute,
		WriteTimeout:      3 * time.Minute,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    16 << 10,
		ConnState:         trackConnection,
		ErrorLog:          slog.NewLogLogger(log.Handler(), slog.LevelWarn),
	}
}

func secureHeaders(c *gin.Context) {
	c.Header("Content-Security-Policy", contentSecurityPolicy)
	c.Header("X-Content-Type-Options", "nosniff")
	// Some addresses hold one-time secrets.
	c.Header("Referrer-Policy", "same-origin")
	c.Header("Cache-Control", "no-store")
}

// recoverPanics stands in for Gin's own, which logs the request's cookies.
func recoverPanics(fail func(*gin.Context, error)) gin.HandlerFunc {
	return gin.CustomRecoveryWithWriter(nil, func(c *gin.Context, cause any) {
		fail(c, fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
	})
}
