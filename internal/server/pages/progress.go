package pages

import (
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// progressView is one learner's progress, as they and their instructors see it.
type progressView struct {
	Outline  course.Outline
	Mistakes []practice.MistakeHistory
	Activity activityChart
}

func (s *Site) progress(r *request) error {
	outline, _, err := s.outlineWithHomework(r)
	if err != nil {
		return err
	}
	view, err := s.viewProgress(r, r.User, outline)
	if err != nil {
		return err
	}
	return s.render(r, "progress", view)
}

func (s *Site) viewProgress(r *request, learner model.User, outline course.Outline) (progressView, error) {
	mistakes, err := s.app.Practice.MistakeHistories(r.ctx, r.User, learner)
	if err != nil {
		return progressView{}, err
	}
	days, err := s.app.Practice.Activity(r.ctx, r.User, learner)
	return progressView{outline, mistakes, drawActivity(days)}, err
}

// activityChart is a bar per day. Its heights are in hundredths of the chart's.
type activityChart struct {
	Bars                        []activityBar
	Tries, Accepted, ActiveDays int
}

type activityBar struct {
	practice.DayActivity
	TriesHeight, AcceptedHeight int
}

func drawActivity(days []practice.DayActivity) activityChart {
	var chart activityChart
	tallest := 8 // so that one try does not fill the chart
	for _, day := range days {
		tallest = max(tallest, day.Tries)
		chart.Tries, chart.Accepted = chart.Tries+day.Tries, chart.Accepted+day.Accepted
		chart.ActiveDays += min(day.Tries, 1)
	}
	height := func(count int) int { return (100*count + tallest - 1) / tallest }
	for _, day := range days {
		chart.Bars = append(chart.Bars, activityBar{day, height(day.Tries), height(day.Accepted)})
	}
	return chart
}
