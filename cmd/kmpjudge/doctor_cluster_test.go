package main

import (
	"testing"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/cluster"
	"kmpjudge/internal/judge/cluster/natstest"
)

func TestDoctorExaminesNATS(t *testing.T) {
	t.Parallel()
	for limit, want := range map[int32][]string{
		4096:     {`warn +NATS +NATS accepts messages of only 4096 bytes.* Set max_payload`},
		64 << 10: {`ok +NATS .* 65536 bytes`, `warn +server +No server answered`, `warn +worker +No worker answered`},
	} {
		options := natstest.Options(t)
		options.MaxPayload = limit
		flags := natsFlags{NATS: natstest.Start(t, options).ClientURL(), NATSAckWait: 6 * time.Second}
		var findings doctorReport
		doctorCmd{natsFlags: flags}.examineCluster(&findings)
		wantLines(t, findings.String(), want...)
	}
}

func TestDoctorNamesABuildThatDiffers(t *testing.T) {
	var findings doctorReport
	findings.describeCluster(cluster.Inspection{Server: "f00d", Workers: []judge.Machine{{Name: "lab/7", WhyNot: "Why."}}})
	wantLines(t, findings.String(), `warn +server +The server has the fingerprint f00d, and this binary has [0-9a-f]{16}`,
		`warn +worker +lab/7 takes no programs.\n +Why.`)
}
