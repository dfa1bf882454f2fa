package model

// Template is what a copy of an assignment keeps: all but its class, its times and its learners.
type Template struct {
	Title, Instructions string
	Late                LatePolicy
	Tries, Minutes      int
	PartialCredit       bool
	Modes               []Mode
	Withheld            Withheld
	Problems            []TemplateProblem
}

// TemplateProblem names a problem by its id, because another problem may come to have its slug.
type TemplateProblem struct {
	ID     int64
	Points int
}

// Template returns what a copy of the assignment keeps.
func (a Assignment) Template() Template {
	template := Template{
		Title: a.Title, Instructions: a.Instructions, Late: a.Late, Tries: a.Tries, Minutes: a.Minutes,
		PartialCredit: a.PartialCredit, Modes: a.Modes, Withheld: a.Withheld,
	}
	for _, problem := range a.Problems {
		template.Problems = append(template.Problems, TemplateProblem{problem.ProblemID, problem.Points})
	}
	return template
}

// LMSTemplate is what a link with the custom parameter assignment=Name stands for, in any course of one platform.
type LMSTemplate struct {
	// Name is random, because whoever knows it can give a class the template's class-only problems.
	Name       string `gorm:"primaryKey"`
	PlatformID int64
	// ClassID is the class in which it was chosen, or nil if that was deleted.
	ClassID  *int64
	Template Template `gorm:"serializer:json"`
}

// LMSAssignment says which assignment a class's links with one Content open.
type LMSAssignment struct {
	ClassID      int64
	Content      string
	AssignmentID int64
}
