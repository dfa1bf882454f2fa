package cluster

import (
	"errors"
	"net"
	"testing"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/cluster/natstest"
	"kmpjudge/internal/model"
)

func TestProgressAndTheEarlyVerdictReachTheLearner(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	id := f.send("pass")
	job := nextJob(t, fake, "pass")
	if len(job.Tests) != 2 || job.Tests[1].Input != apptest.SearchSecret || !job.Tests[0].Sample {
		t.Errorf("the worker got the tests %+v", job.Tests)
	}
	job.Notify(judge.Update{Stage: judge.Testing, Done: 1, Total: 2})
	f.await(id, "one test done", func(status practice.SubmissionStatus) bool { return status.TestsDone == 1 })
	job.Explain()
	f.await(id, "the verdict", func(status practice.SubmissionStatus) bool {
		return status.Verdict == model.WrongAnswer && !status.Done()
	})
	job.End(apptest.SkipsOverlapsReport())
	if got := f.Judged(t, f.ada, id).Details.Counterexample; got == nil || *got != *apptest.SkipsOverlapsReport().Counterexample {
		t.Errorf("the counterexample is %+v", got)
	}
}

func TestAWorkerCountsTestsAndReturnsTheTally(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	ended, want := make(chan judge.Report, 1), model.Tally{Right: 7, Total: 10}
	go func() {
		report, _ := f.client.Judge(t.Context(), judge.Job{Language: "python", Source: "half", CountTests: true}, nil)
		ended <- report
	}()
	job := nextJob(t, fake, "half")
	job.End(judge.Report{Verdict: model.WrongAnswer, Tally: want})
	if got := (<-ended).Tally; !job.CountTests || got != want {
		t.Errorf("counting is %t, and the tally is %v", job.CountTests, got)
	}
}

func TestAProgramThatIsJudgedAgainDoesNotGetItsOldResult(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	id := f.send("unlucky")
	nextJob(t, fake, "unlucky").End(judge.Report{Verdict: model.JudgeError})
	f.Judged(t, f.ada, id)
	apptest.OK(t, f.Programs.JudgeAgain(t.Context(), f.ada, id))
	nextJob(t, fake, "unlucky").Accept()
	f.wantAccepted(id)
}

func TestLearnersTakeTurnsAndNoLanguageHoldsUpAnother(t *testing.T) {
	f := newFixture(t)
	python, _ := f.worker("python", 1, "python")
	f.send("a1")
	job := nextJob(t, python, "a1")
	f.send("a2")
	last := f.send("a3")
	bob := f.Member(t, "bob", model.Learner)
	f.Send(t, bob, "search", "b1")
	f.await(last, "third place", func(status practice.SubmissionStatus) bool { return status.Waiting() && status.Ahead == 2 })

	c, _ := f.worker("c", 2, "c")
	apptest.Must(f.Programs.Submit(t.Context(), f.ada, practice.Program{Problem: "search", Language: "c", Source: "in C"}))(t)
	nextJob(t, c, "in C").Accept()
	for _, source := range []string{"b1", "a2", "a3"} {
		job.Accept()
		job = nextJob(t, python, source)
	}
}

func TestAJobIsResumedAfterARestart(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 2, "python")
	running := f.send("running")
	job := nextJob(t, fake, "running")
	job.Notify(judge.Update{Stage: judge.Testing, Done: 1, Total: 2})
	finished := f.send("finished")
	meanwhile := nextJob(t, fake, "finished")
	f.stopSite()
	meanwhile.Accept()
	natstest.Await(t, "the result", func() bool { return f.messages(resultStream) == 1 })

	// The worker is never told what to make of a second copy, so either would hang if it were sent again.
	f.restartSite()
	f.wantAccepted(finished)
	f.await(running, "its progress", func(status practice.SubmissionStatus) bool { return status.TestsDone == 1 })
	job.Accept()
	f.wantAccepted(running)
}

func TestTheSameIDOnAnotherSiteIsAnotherJob(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	id := f.send("pass")
	fake.Next(t).Accept()
	f.wantAccepted(id)

	other := apptest.WithJudge(t, open(t, f.config))
	other.Clock.Advance(time.Second)
	ada := other.Member(t, "ada", model.Learner)
	other.Problem(t, other.Member(t, "author", model.Instructor), apptest.SearchDraft("search"))
	other.RunQueue(t, practice.FollowMachines)
	natstest.Await(t, "the worker", func() bool { _, err := other.Programs.Languages(t.Context()); return err == nil })
	same := other.Send(t, ada, "search", "pass").ID
	fake.Next(t).End(apptest.SkipsOverlapsReport())
	if got := other.Judged(t, ada, same); same != id || got.Verdict != model.WrongAnswer {
		t.Errorf("submission %d got %s", same, got.Verdict)
	}
}

func TestProgramsWaitForAWorkerAndMoveToAnotherPool(t *testing.T) {
	f := newFixture(t)
	_, err := f.Programs.Submit(t.Context(), f.ada, practice.Program{Problem: "search", Language: "python", Source: "pass"})
	if !model.Is(err, model.Unavailable) {
		t.Errorf("before any worker, a program got %v", err)
	}
	fake, stop := f.worker("first", 1, "python")
	begun := f.send("begun")
	nextJob(t, fake, "begun")
	stop()
	later := f.send("later")
	f.await(begun, "a place in the queue", practice.SubmissionStatus.Waiting)

	fake, _ = f.worker("second", 1, "python", "c")
	fake.Next(t).Accept()
	fake.Next(t).Accept()
	f.wantAccepted(begun)
	f.wantAccepted(later)
	natstest.Await(t, "an empty queue", func() bool { return f.messages(jobStream) == 0 })
}

func TestAStoppingWorkerFinishesItsJob(t *testing.T) {
	f := newFixture(t)
	fake := apptest.NewJudge()
	stop := startWorker(t, f.client, machineWith("one", 1, "python"), fake, time.Minute)
	id := f.send("pass")
	job := fake.Next(t)
	go stop()
	awaitMachine(t, f.client, "one", func(m judge.Machine) bool { return m.WhyNot == "It is stopping." })
	job.Accept()
	f.wantAccepted(id)
}

func TestAllRecoversWhenNATSComesBackEmpty(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	options := natstest.Options(t)
	options.Port = f.node.Addr().(*net.TCPAddr).Port
	natstest.Stop(f.node)
	id := f.send("pass")
	awaitMachine(t, f.client, "one", func(m judge.Machine) bool { return m.WhyNot != "" })
	f.await(id, "a place in the queue", practice.SubmissionStatus.Waiting)
	if _, err := f.Programs.Try(t.Context(), f.ada, practice.Program{Problem: "search", Language: "python", Source: "pass"}, ""); !model.Is(err, model.Unavailable) {
		t.Errorf("a trial got %v", err)
	}
	natstest.Start(t, options)
	fake.Next(t).Accept()
	f.wantAccepted(id)
}

func TestAWorkersFailureIsTriedAgain(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	id := f.send("pass")
	fake.Next(t).Fail(errors.New("the box broke"))
	fake.Next(t).Panic()
	fake.Next(t).Accept()
	f.wantAccepted(id)
}

func TestAJobThatNoWorkerFinishesIsAbandoned(t *testing.T) {
	f := newFixture(t)
	// This one keeps the pool alive, and is too busy to take the job.
	fake, _ := f.worker("busy", 1, "python")
	f.send("long")
	long := nextJob(t, fake, "long")
	ended := make(chan judge.Report, 1)
	go func() {
		report, _ := f.client.Judge(t.Context(), judge.Job{Language: "python", Source: "deadly"}, nil)
		ended <- report
	}()
	consumer := apptest.Must(f.client.js().Consumer(t.Context(), jobStream, queueOf(machineWith("", 1, "python"), submissionQueue)))(t)
	for range maxDeliveries {
		apptest.OK(t, apptest.Must(consumer.Next(jetstream.FetchMaxWait(time.Minute)))(t).Nak())
	}
	long.Accept()
	if report := <-ended; report.Verdict != model.JudgeError {
		t.Errorf("got %+v", report)
	}
}

func TestARejudgeWaitsForAWorkerAndGivesWayToLiveWork(t *testing.T) {
	f := newFixture(t)
	fake, stop := f.worker("first", 1, "python")
	old := f.send("old")
	fake.Next(t).Accept()
	f.wantAccepted(old)
	stop()
	admin := f.Member(t, "root", model.Admin)
	f.Revise(t, admin, "search", apptest.MoreTime)
	apptest.OK(t, f.Programs.StartRejudge(t.Context(), admin, "search"))

	fake, _ = f.worker("second", 1, "python")
	nextJob(t, fake, "old") // and never ends
	f.send("live")
	nextJob(t, fake, "live").Accept()
	nextJob(t, fake, "old").End(apptest.SkipsOverlapsReport())
	if report := f.Rejudged(t, admin, "search"); report.State != practice.RejudgeReady {
		t.Errorf("got %+v", report)
	}
}
