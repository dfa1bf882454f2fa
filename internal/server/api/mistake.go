package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

type mistake struct {
	ID             string `json:"id" example:"search-skips-overlaps"`
	Title          string `json:"title"`
	Summary        string `json:"summary" doc:"Plain text."`
	LessonPath     string `json:"lesson_path,omitempty" doc:"The path, on this server, of the paragraph of the lesson that teaches it. It is absent while that topic is not published."`
	VisualiserPath string `json:"visualiser_path" doc:"The path, on this server, of the page that shows the mistake happening."`
}

// mistakeHistory is how often a learner has made a mistake, and whether they have fixed it.
type mistakeHistory struct {
	ID         string    `json:"id" doc:"The mistake's id."`
	Times      int       `json:"times" doc:"The number of attempts in which the mistake was made."`
	LastMadeAt time.Time `json:"last_made_at"`
	LeftBehind bool      `json:"left_behind" doc:"True if the learner has fixed the mistake: they have since solved, at the first try, a new input on which it would have shown."`
}

func (h handlers) listMistakes(ctx context.Context, me model.User, in *Paging) (list[mistake], error) {
	if err := h.app.Course.CheckStudy(ctx, me); err != nil {
		return list[mistake]{}, err
	}
	page, err := pageOfFixed(task.Mistakes(), in.page(), func(m task.Mistake) string { return m.ID })
	lessons := make(map[string]string, len(page.Items))
	for i := 0; err == nil && i < len(page.Items); i++ {
		lessons[page.Items[i].ID], err = h.app.Course.LessonPath(ctx, page.Items[i])
	}
	return listOf(page, func(m task.Mistake) mistake {
		return mistake{
			ID: m.ID, Title: m.Title, Summary: m.Summary,
			LessonPath: lessons[m.ID], VisualiserPath: "/visualiser?mistake=" + m.ID,
		}
	}), err
}

func mistakeHistoryOf(h practice.MistakeHistory) mistakeHistory {
	return mistakeHistory{ID: h.ID, Times: h.Times, LastMadeAt: h.LastMade.UTC(), LeftBehind: h.Fixed}
}
