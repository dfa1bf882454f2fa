package main

import (
	"context"
	"fmt"
	"strings"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

type problemAttachCmd struct {
	dataFlag
	sandboxFlags
	Slug    string            `arg:"" help:"The problem, named as in its address /problems/SLUG."`
	Task    string            `arg:"" optional:"" help:"The task to attach. Without it, the tasks that fit are listed and nothing changes."`
	Set     map[string]string `placeholder:"KEY=VALUE" help:"An option of the task, where several choices fit."`
	NoSweep bool              `help:"Judge programs on the problem's own tests only, with no sweep of small inputs."`
}

func (c problemAttachCmd) Run(con *console) error {
	return c.withCourse(c.sandboxFlags, func(ctx context.Context, a *app.App, _ *app.LocalJudge) error {
		operator := model.User{ID: -1, Role: model.Admin} // whoever can run this can write the database
		if c.Task == "" {
			offer, err := a.Authoring.TaskOffer(ctx, operator, c.Slug)
			if err == nil && len(offer.Choices) == 0 {
				_, err = fmt.Fprintf(con.out, "There is no task to attach to %s. It has one already, or no task gives "+
					"all of its answers, or its tests are too few or too alike to show that one does.\n", c.Slug)
			} else if err == nil {
				_, err = fmt.Fprint(con.out, describeOffer(offer))
			}
			return err
		}
		request := authoring.AttachRequest{Slug: c.Slug, Task: c.Task, Options: c.Set, NoSweep: c.NoSweep}
		problem, err := a.Authoring.AttachTask(ctx, operator, request)
		if err != nil {
			return err
		}
		_, err = fmt.Fprintf(con.out, "%s now has the task %s, and a sweep of %d inputs. "+
			"If it has submissions, rejudge them at /teach/problems/%[1]s/rejudge.\n",
			problem.Slug, problem.Task, len(problem.Sweep))
		return err
	})
}

// describeOffer is empty if no task is offered.
func describeOffer(offer authoring.TaskOffer) string {
	var text strings.Builder
	list := func(heading string, items ...string) {
		if len(items) > 0 {
			fmt.Fprintf(&text, "  %s\n", heading)
		}
		for _, item := range items { // A task's rule can have several paragraphs.
			fmt.Fprintf(&text, "    - %s\n", printable(strings.ReplaceAll(item, "\n\n", "\n      ")))
		}
	}
	titles := func(mistakes []task.Mistake) (all []string) {
		for _, mistake := range mistakes {
			all = append(all, mistake.Title)
		}
		return all
	}
	for _, choice := range offer.Choices {
		fmt.Fprintf(&text, "\nEvery answer of %s agrees with the task %s. Its tests catch %d of %d known mistakes.\n",
			offer.Slug, choice.Label(), choice.Caught, choice.Known())
		if note := choice.CoverageNote(); note != "" {
			fmt.Fprintln(&text, note)
		}
		list("Check that your statement says the same:",
			append([]string{choice.Format.Input, choice.Format.Output}, choice.Unsettled...)...)
		list("The tests let these through, and the sweep would catch them:", titles(choice.CaughtBySweep)...)
		list("Both the tests and the sweep let these through:", titles(choice.Missed)...)
		list("To attach it, run:", "kmpjudge problem attach "+offer.Slug+" "+choice.Arguments())
	}
	list("What attaching changes:", offer.Changes...)
	return text.String()
}
