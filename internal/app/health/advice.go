package health

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

const (
	// longWait is how long a program may be in the queue before the admin is told.
	longWait = time.Minute
	// A disk is low with less than this many bytes free, or with no room for a copy of the database.
	lowDisk = 1 << 30
)

// Advice is something that is wrong, and what to do about it.
type Advice struct{ Finding, Remedy string }

// Advice lists all that is wrong.
func (s Status) Advice() []Advice {
	return slices.Concat(s.diskAdvice(), s.judgingAdvice(), OutboxAdvice(s.Outbox), s.networkAdvice())
}

// OutboxAdvice is empty unless scores have waited long. A refusal is for the class's instructor to mend.
func OutboxAdvice(outbox model.OutboxSize) []Advice {
	if !outbox.Overdue() {
		return nil
	}
	return []Advice{{"Grades have waited more than five minutes to reach an LMS.",
		"Nothing is lost, and the server keeps trying while it runs. Its log names the LMS and says why."}}
}

func (s Status) diskAdvice() []Advice {
	if s.Disk.Free >= max(lowDisk, s.Disk.Database) {
		return nil
	}
	return []Advice{{"The disk is nearly full.",
		"Free some space on the disk that holds the data folder. " +
			"Nothing can be saved on a full disk, and an upgrade needs room for a backup."}}
}

func (s Status) judgingAdvice() []Advice {
	if finding := s.Judging.LinkError; finding != "" {
		return []Advice{
			{finding, "No program is judged until the connection works again. See the server's log for details."},
		}
	}
	return slices.Concat(s.queueAdvice(), s.machineAdvice())
}

func (s Status) queueAdvice() []Advice {
	switch machines, _, _ := s.Capacity(); {
	case machines == 0 && s.Judging.Remote:
		return []Advice{{"No worker is ready, so programs are not judged.",
			`Run "kmpjudge worker" with the same --nats URL as the server.`}}
	case machines > 0 && s.Judging.Waiting > 0 && s.Judging.Oldest > longWait:
		return []Advice{{"Programs wait more than a minute for a verdict.",
			"If this continues, raise --slots to use more CPU cores, or add workers."}}
	}
	return nil
}

func (s Status) machineAdvice() (advice []Advice) {
	var weak []string
	for _, machine := range s.Judging.Machines {
		if machine.WhyNot != "" {
			finding := fmt.Sprintf("%s takes no programs.", machine.Name)
			advice = append(advice, Advice{finding, strings.TrimSpace(machine.WhyNot)})
		} else if strings.HasPrefix(machine.Sandbox, "weak") {
			weak = append(weak, machine.Name)
		}
	}
	if len(weak) > 0 {
		advice = append(advice, Advice{
			fmt.Sprintf("On %s, the memory of programs is monitored, but has no hard limit.", phrase.And(weak)),
			`Run "kmpjudge doctor" there to see how to give the sandbox a cgroup.`})
	}
	if missing := s.missingLanguages(); len(missing) > 0 {
		advice = append(advice, Advice{fmt.Sprintf("No machine offers %s.", phrase.Or(missing)),
			`Run "kmpjudge doctor" on a machine that judges programs to see what to install.`})
	}
	return advice
}

// missingLanguages is empty if no program runs at all, which has advice of its own.
func (s Status) missingLanguages() (names []string) {
	if machines, _, _ := s.Capacity(); machines == 0 {
		return nil
	}
	for _, language := range toolchain.Languages() {
		offers := func(m judge.Machine) bool { return m.WhyNot == "" && m.Offers(language.ID) }
		if !slices.ContainsFunc(s.Judging.Machines, offers) {
			names = append(names, language.Name)
		}
	}
	return names
}

func (s Status) networkAdvice() (advice []Advice) {
	switch request := s.Request; {
	case request.Forwarded && !request.Trusted:
		advice = append(advice, Advice{
			"This request came through a proxy that is not trusted, so everyone behind it shares one rate limit.",
			fmt.Sprintf("If %s is your proxy, start the server with --trusted-proxy %[1]s.", request.Peer)})
	case request.Trusted && !request.Forwarded:
		advice = append(advice, Advice{
			"This request came from the proxy's address, but it has no X-Forwarded-For header.",
			"If you reached this page through the proxy, configure the proxy to set X-Forwarded-For."})
	}
	if s.Request.Local {
		return advice
	}
	if s.Request.Origin.Scheme != "https" {
		advice = append(advice, Advice{
			"Links start with http://, and without TLS others on the network can read passwords.",
			"Put a TLS proxy in front of the server, and give its https:// address as --public-url."})
	}
	if !s.RateLimits {
		advice = append(advice, Advice{"Rate limits are off, so passwords can be guessed at full speed.",
			"Start the server without --no-rate-limit."})
	}
	return advice
}
