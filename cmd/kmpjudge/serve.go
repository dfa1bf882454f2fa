package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"os"
	"strconv"
	"sync"
	"time"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/proxy"
	"kmpjudge/internal/server"
	"kmpjudge/internal/store"
	"kmpjudge/problems"
)

const (
	cleanUpEvery = time.Hour
	// drainTime is how long requests in progress get to finish at shutdown.
	drainTime = 10 * time.Second
)

type serveCmd struct {
	dataFlag
	judgeFlags
	logFlags
	metricsFlag
	signInFlags
	Addr         string          `default:"127.0.0.1:8080" env:"KMPJUDGE_ADDR" help:"The address to listen on. Use 0.0.0.0:8080 to accept connections from other machines."`
	NoRateLimit  bool            `env:"KMPJUDGE_NO_RATE_LIMIT" help:"Turn every rate limit off, for scripts and load tests."`
	NoSignup     bool            `env:"KMPJUDGE_NO_SIGNUP" help:"Do not let visitors create accounts. Accounts then come only from class lists, an LMS, single sign-on and \"kmpjudge user add\"."`
	PublicURL    proxy.Origin    `env:"KMPJUDGE_PUBLIC_URL" placeholder:"URL" help:"The address that people use to reach the server, such as https://kmp.example.edu. It is used for links and cookies."`
	TrustedProxy []proxy.Network `env:"KMPJUDGE_TRUSTED_PROXY" placeholder:"CIDR" help:"The IP address or range of a reverse proxy whose X-Forwarded-* headers are trusted. May be repeated."`
}

func (c serveCmd) Run(con *console) (err error) {
	ctx, stop := untilInterrupted()
	defer stop()
	log := c.logger(con.err)
	singleSignOn, err := c.singleSignOn()
	if err != nil {
		return exitError{exitUsage, err}
	}

	listener, err := net.Listen("tcp", c.Addr)
	if err != nil {
		return fmt.Errorf("%w\nChoose another address with --addr, such as --addr 127.0.0.1:8081", err)
	}
	defer func() { _ = listener.Close() }() // the server has closed it, if it got that far

	// The sandbox can hide the folder from programs only once it exists.
	if err := os.MkdirAll(c.Data, 0o700); err != nil {
		return fmt.Errorf("make the data folder: %w", err)
	}
	release, err := store.Lock(c.Data)
	if err != nil {
		return err
	}
	defer release()
	// Through a proxy, other machines reach even a loopback address.
	behindProxy := len(c.TrustedProxy) > 0 || c.PublicURL.Host != ""
	onLoopback := listener.Addr().(*net.TCPAddr).IP.IsLoopback() && !behindProxy
	judge, workers, err := c.openJudge(ctx, c.Data, onLoopback, log)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, judge.Close()) }()

	a, err := app.Open(ctx, app.Config{
		DataDir: c.Data, NoRateLimit: c.NoRateLimit, NoSignUp: c.NoSignup, Now: time.Now, Judge: judge,
		Version: version, Proxy: proxy.Settings{Public: c.PublicURL, Trusted: c.TrustedProxy},
		SSO: singleSignOn, NoPasswords: c.NoPasswords,
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	if err := a.Authoring.Sync(ctx, problems.Files); ctx.Err() != nil {
		return nil // told to stop while starting
	} else if err != nil {
		return fmt.Errorf("store the built-in course: %w", err)
	}
	observers, stopMetrics, err := c.serveMetrics(ctx, a, log)
	if err != nil {
		return err
	}
	defer stopMetrics()
	if err := announce(ctx, con, a, listener); err != nil {
		return err
	}

	var background sync.WaitGroup
	defer background.Wait()
	defer stop()
	background.Go(func() { cleanUpPeriodically(ctx, a, log) })
	background.Go(func() { releaseIdleMemory(ctx) })
	background.Go(func() { a.Programs.RunQueue(ctx, workers, log) })
	background.Go(func() { a.LMS.Run(ctx, log) })
	web := server.HTTPServer(server.New(a, log, version, observers...), log)
	return serveUntilDone(ctx, web, server.LimitConnections(listener))
}

// announce prints where the server is, and the link that makes the first admin while there is none.
func announce(ctx context.Context, con *console, a *app.App, listener net.Listener) error {
	secret, err := a.Accounts.NewSetupToken(ctx)
	if err != nil {
		return err
	}
	address := listener.Addr().(*net.TCPAddr)
	host := address.IP.String()
	if address.IP.IsUnspecified() {
		host = "localhost"
	}
	url := "http://" + net.JoinHostPort(host, strconv.Itoa(address.Port))
	message := "kmpjudge is running at " + url + "\n"
	if public := a.Proxy.Public.String(); public != "" {
		url, message = public, message+"People reach it at "+public+"\n"
	}
	note, err := signInNote(ctx, a, url)
	if err != nil {
		return err
	}
	message += note
	if secret != "" {
		message += fmt.Sprintf("\nThere is no admin yet. Open this link to create the first admin account. "+
			"It works only once:\n\n    %s/setup/%s\n\n", url, secret)
	}
	_, err = fmt.Fprint(con.out, message)
	return err
}

func serveUntilDone(ctx context.Context, web *http.Server, listener net.Listener) error {
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), drainTime)
	defer cancel()
	return web.Shutdown(drain)
}

func cleanUpPeriodically(ctx context.Context, a *app.App, log *slog.Logger) {
	for {
		if err := a.Accounts.CleanUp(ctx); err != nil && ctx.Err() == nil {
			log.Error("clean-up failed", "error", err)
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(cleanUpEvery):
		}
	}
}
