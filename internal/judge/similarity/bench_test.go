//go:build unix

package similarity

import (
	"strings"
	"syscall"
	"testing"
	"time"
)

// BenchmarkSharedWork compares a class in which the last program is a disguised copy of the one before it.
func BenchmarkSharedWork(b *testing.B) {
	for _, size := range []struct {
		name            string
		programs, bytes int
	}{{"1000", 1000, 0}, {"5000", 5000, 0}, {"5000-of-64KiB", 5000, 64 << 10}} {
		b.Run(size.name, func(b *testing.B) {
			programs, copied := largeClass(b, size.programs-2), original(b)
			before := cpuTime(b)
			for b.Loop() {
				class := NewClass(nil)
				for _, program := range programs {
					program.Source = strings.Repeat(program.Source, max(1, size.bytes/len(program.Source)))
					class.Add(program)
				}
				class.Add(copied)
				class.Add(disguise(copied, 1))
				index := class.Index()
				if closest := index.Closest(len(programs))[0]; closest.Program != len(programs)+1 {
					b.Fatalf("the closest is %+v, and not the copy", closest)
				}
				if pairs := index.Report().Pairs; len(pairs) == 0 || pairs[0].First != len(programs) {
					b.Fatalf("the copy is not the first of %d pairs", len(pairs))
				}
			}
			b.ReportMetric((cpuTime(b)-before).Seconds()/float64(b.N), "cpu-s/op")
		})
	}
}

func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
