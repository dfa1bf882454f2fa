package cluster

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"sync"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// forgetAfter is how long a silent worker stays listed, with its languages on offer. A worker is forgotten only when
// another one announces itself, so a total outage forgets none.
const forgetAfter = 10 * time.Minute

// workerSet is what a server knows of the workers.
type workerSet struct {
	mu      sync.Mutex
	workers map[string]announcement
	// load counts this server's jobs in each queue.
	load map[string]int
}

func newWorkerSet() *workerSet {
	return &workerSet{workers: map[string]announcement{}, load: map[string]int{}}
}

// record notes an announcement, and reports whether it is the worker's first.
func (s *workerSet) record(announced announcement, now time.Time) (isNew bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	_, known := s.workers[announced.ID]
	announced.LastSeen = now
	s.workers[announced.ID] = announced
	maps.DeleteFunc(s.workers, func(_ string, worker announcement) bool {
		return now.Sub(worker.LastSeen) > forgetAfter
	})
	return !known
}

// lowestLimit is the lowest max_payload among the workers that offer languages.
func (s *workerSet) lowestLimit() messageLimit {
	s.mu.Lock()
	defer s.mu.Unlock()
	lowest := messageLimit(math.MaxInt)
	for _, worker := range s.workers {
		if len(worker.Languages) > 0 {
			lowest = min(lowest, worker.MaxPayload)
		}
	}
	return lowest
}

func (s *workerSet) machines() []judge.Machine {
	s.mu.Lock()
	defer s.mu.Unlock()
	var machines []judge.Machine
	for _, worker := range s.workers {
		if time.Since(worker.LastSeen) > worker.Lease {
			worker.Busy = 0
			if worker.WhyNot != stopped {
				worker.WhyNot = "It is not responding."
			}
		}
		machines = append(machines, worker.Machine)
	}
	slices.SortFunc(machines, func(a, b judge.Machine) int { return cmp.Compare(a.Name, b.Name) })
	return machines
}

// languages lists the languages of every known worker. Each has the version that was announced most recently.
func (s *workerSet) languages() model.Languages {
	machines := s.machines()
	slices.SortFunc(machines, func(a, b judge.Machine) int { return b.LastSeen.Compare(a.LastSeen) })
	var all, offered model.Languages
	for _, machine := range machines {
		all = append(all, machine.Languages...)
	}
	for _, known := range toolchain.Languages() {
		if i := slices.IndexFunc(all, func(qt model.Language) bool { return qt.ID == known.ID }); i >= 0 {
			offered = append(offered, all[i])
		}
	}
	return offered
}

// hasWorker reports whether a queue has a worker that takes jobs, or is finishing some.
func (s *workerSet) hasWorker(queue string, qt queueType) bool {
	return slices.ContainsFunc(s.machines(), func(m judge.Machine) bool {
		return queueOf(m, qt) == queue && (m.WhyNot == "" || m.Busy > 0)
	})
}

// assign chooses the queue for a job and adds it to that queue's load. It returns "" if no worker can take it.
// The least loaded pool gets the job. Among equals, the pool with the fewest languages gets it, which keeps the other
// pools free for the jobs that only they can do.
func (s *workerSet) assign(needs []string, qt queueType) string {
	capacity, languages := map[string]int{}, map[string]int{}
	for _, machine := range s.machines() {
		if machine.WhyNot == "" && machine.Offers(needs...) {
			queue := queueOf(machine, qt)
			capacity[queue] += machine.Jobs
			languages[queue] = len(machine.Languages)
		}
	}
	if len(capacity) == 0 {
		return ""
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	// rounds is how many times the queue's load fills its pool.
	rounds := func(queue string) int { return s.load[queue] / capacity[queue] }
	best := slices.MinFunc(slices.Sorted(maps.Keys(capacity)), func(a, b string) int {
		return cmp.Or(rounds(a)-rounds(b), languages[a]-languages[b])
	})
	s.load[best]++
	return best
}

// addLoad records that a job has entered a queue (1) or left it (-1). It does nothing if queue is empty.
func (s *workerSet) addLoad(queue string, change int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if queue != "" {
		s.load[queue] += change
	}
}
